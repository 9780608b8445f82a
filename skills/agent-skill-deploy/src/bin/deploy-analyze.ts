import { analyze } from "../analyze.ts";
import { main } from "../cli.ts";

main(analyze);

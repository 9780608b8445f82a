import { main } from "../cli.ts";
import { execute } from "../execute.ts";

main(execute);

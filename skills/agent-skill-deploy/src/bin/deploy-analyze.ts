import { analyze } from "../analyze/analyze.ts";
import { main } from "../common/cli.ts";

main(analyze);

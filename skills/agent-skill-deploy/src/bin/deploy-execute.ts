import { main } from "../common/cli.ts";
import { execute } from "../execute/execute.ts";

main(execute);

import { main } from "../cli.ts";
import { preflight } from "../preflight.ts";

main(preflight);

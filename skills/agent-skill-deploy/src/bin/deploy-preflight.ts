import { main } from "../common/cli.ts";
import { preflight } from "../preflight/preflight.ts";

main(preflight);

// What the three generated entries in scripts/ import from the shared bundle.
export { analyze } from "./analyze/analyze.ts";
export { main } from "./common/cli.ts";
export { execute } from "./execute/execute.ts";
export { preflight } from "./preflight/preflight.ts";

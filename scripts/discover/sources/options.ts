/** What a source is told of the command line. */

import type { Scope } from "../plan/scope.ts";
import type { Request } from "../request.ts";

export interface SourceOptions extends Request, Pick<Scope, "edits"> {
  from: string[];
  /** The arguments as they were written, since a plan file has ids of its own. */
  ids: string[];
  tag?: string;
  /** The most seconds to wait for rate limits in all. */
  maxWait: number;
}

/** Notes a text's checkboxes: they tell of work that has no issue, and of issues that cannot be read. */

import type { Key } from "../references.ts";
import { clip, MAX_QUOTE } from "../text.ts";
import type { Box } from "./claims.ts";

const REFERENCE = /\(?(?:\b(?:PR|issue) )?(?:(?:[\w.-]{1,39}\/[\w.-]{1,100})?#|\bGH-)\d+\)?/gi;

/** A checkbox's line as a box. `keys` are the issues that the line stands for. */
export function boxOf(text: string, checked: boolean, keys: Key[] = []): Box {
  const line = clip(text, MAX_QUOTE).replaceAll("‹", "<");
  const own = (reference: string) => keys.some((key) => key.endsWith(`#${/(\d+)\)?$/.exec(reference)?.[1]}`));
  const title = line
    .replace(REFERENCE, (reference) => (own(reference) ? "" : reference))
    .replace(/^[\s:,|→—–-]+|[\s:,|→—–-]+$/g, "")
    .replace(/ {2,}/g, " ");
  return { keys, checked, title: /[\p{L}\d]/u.test(title) ? title : "" };
}

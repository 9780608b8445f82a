/** The renderer's input, and its text. */

import { MAX_LABEL, MAX_PLAN_BYTES, refuseOver } from "../limits.ts";
import { type Key, numberOf, repoOf } from "../references.ts";
import { clip, plain } from "../text.ts";
import type { LinkKind, SOURCES } from "./link.ts";

export type Status = "done" | "in_progress" | "open";

/** The renderer's input. */
export interface Plan {
  nodes: { id: string; label: string; status: Status; priority?: number; url?: string }[];
  edges: { from: string; to: string; source: (typeof SOURCES)[LinkKind]; evidence: { url: string; quote: string } }[];
  close?: string;
}

/** A title as the renderer takes it: one line, not empty, and not opening with its own number. */
export function labelOf(title: string, key: Key): string {
  const ownId = new RegExp(
    `^(?:#?(?:${RegExp.escape(repoOf(key))})?#${numberOf(key)}(?!\\w|[.-]\\d)[\\s:.|—–-]*)+`,
    "i",
  );
  return clip(plain(title).replace(ownId, ""), MAX_LABEL) || "(no title)";
}

/** JSON with one node or edge on each line, which is easy to read, search and edit. */
export function formatPlan({ nodes, edges, close }: Plan): string {
  const rows = (values: object[]) =>
    values.length === 0 ? "[]" : `[\n${values.map((value) => `    ${JSON.stringify(value)}`).join(",\n")}\n  ]`;
  const text = `{\n  "nodes": ${rows(nodes)},\n  "edges": ${rows(edges)}${close ? `,\n  "close": ${JSON.stringify(close)}` : ""}\n}\n`;
  refuseOver(MAX_PLAN_BYTES, "bytes", Buffer.byteLength(text));
  return text;
}

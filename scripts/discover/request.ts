/** What the command line asks for, and which items match it. */

import { badInput, badUsage, type DiscoverError } from "./errors.ts";
import type { Item } from "./items.ts";
import { GITHUB, NO_REPO, NUMBER, parseItemUrl, parseRepo, type Repo } from "./references.ts";

/** `--label` and `--milestone`. As in gh, an issue must match them all. */
export interface Filter {
  labels: string[];
  milestone?: string;
}

export const isFiltering = ({ labels, milestone }: Filter) => labels.length > 0 || milestone !== undefined;
export const sameWords = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();
export const hasLabels = (item: Item | undefined, labels: string[]) =>
  labels.every((label) => item?.labels.some((own) => sameWords(own, label)));

export function isMilestone(milestone: Item["milestone"], wanted: string): boolean {
  return milestone !== undefined && (sameWords(milestone.title, wanted) || String(milestone.number) === wanted);
}

export function nothingMatches({ labels, milestone }: Filter, where: string): DiscoverError {
  const terms = [
    ...labels.map((label) => `the label "${label}"`),
    ...(milestone ? [`the milestone "${milestone}"`] : []),
  ];
  return badInput(`no issue in ${where} has ${terms.join(" and ")}`);
}

/** What the command line asks for, with the repositories still to be filled in. */
export interface Request extends Filter {
  references: { repo?: Repo; number: number }[];
  withPrs: boolean;
  /** From `--repo` or `GH_REPO`. */
  repo?: Repo;
}

/** A name for the plan of a repository, or of the part that a filter selects. */
export function titleOf({ labels, milestone }: Filter, home: string): string {
  return [home === NO_REPO ? "" : home, milestone && `milestone ${milestone}`, ...labels].filter(Boolean).join(" · ");
}

const SHORT_REFERENCE = new RegExp(`^(?:(.+)#|#|GH-)?(${NUMBER})$`, "i");

/** Reads `300`, `#300`, `acme/app#300` or an address. */
export function parseReference(text: string, host: string): Request["references"][number] | undefined {
  const address = parseItemUrl(text) ?? (/^[\w-]+\.[\w.-]+\//.test(text) ? parseItemUrl(`https://${text}`) : undefined);
  if (address) return address;
  const [, name, number] = SHORT_REFERENCE.exec(text) ?? [];
  const repo = name ? parseRepo(name, host) : undefined;
  return number && (repo || !name) ? { repo, number: Number(number) } : undefined;
}

/** Refuses an argument that names no GitHub issue. */
export function requireReferences(ids: string[]): void {
  const text = ids.find((id) => !parseReference(id, GITHUB));
  if (text === undefined) return;
  const hint = /\.json\w?$|^-$/.test(text) ? ", or put --from before a file" : "";
  throw badUsage(`"${text}" is not an issue; write 300, '#300', acme/app#300 or its URL${hint}`);
}

/** Which issues a pull request is for, where no closing keyword says so. */

import { currentKey, type Item, type Tracker } from "../items.ts";
import { seriesOf, splitTitle } from "../prose/tasks.ts";
import { type Key, keyOf, NUMBER, numberOf, REPO_NAME, repoOf } from "../references.ts";
import { anyOf } from "../text.ts";
import { present } from "../values.ts";
import { numberInBranch } from "./branches.ts";

/** A pull request that is plainly for an issue, or that only says "Refs" of it. */
export interface Tie {
  pr: Item;
  isPlain: boolean;
}

const REFERENCE = String.raw`(?:(?<![\w/.-])(${REPO_NAME})#|#|\bGH-|\bissues?[ -]?#?)(${NUMBER})\b`;
const REFERENCES = `${REFERENCE}(?:(?:,| and| &|, and| ?/) ?${REFERENCE})*`;

function keysIn(references: string, pr: Item): Key[] {
  const matches = [...references.matchAll(new RegExp(REFERENCE, "gi"))];
  return matches.map(([, repo = repoOf(pr.key), number = ""]) => keyOf(repo, number));
}

/** The words before a reference that say the pull request does that issue's work. */
const DOES =
  /\b(?:fix\w*|clos\w+|resolv\w+|implement\w*|address\w*|solv\w+|for|towards?|(?:part|step)(?: \d+)? of):? $/i;

/** The words before a reference that make it a neighbour: a cause, a model, or work that comes later. */
const RELATES = anyOf(
  String.raw`\b(?:to|of|in|on|by|from|with|without|after|before|since|until|like|as|than|vs|see|also|cf|not|per)\W{1,3}$`,
  String.raw`\b(?:(?:un)?block\w*|enabl\w+|supersed\w+|replac\w+|related|follow\w*|follow.up|needs|requires)\W{1,3}$`,
);

/** Words anywhere before a reference that say the issue's own work is still to do. */
const FALLS_SHORT =
  /\b(?:revert\w*|prep|prepar\w+|groundwork|prerequisite|needed|required|work.?around|wait\w*|skip\w*|not (?:fix|close))\b/i;

/** "Cache (#1)", "#1: Cache" and "Fix #1 on Linux" are for #1. "Prepare for #1" and "Undo a change from #1" are not. */
function keysInTitle(pr: Item): Key[] {
  return [...pr.title.matchAll(new RegExp(REFERENCES, "gi"))].flatMap(({ 0: references, index }) => {
    const [before, after] = [pr.title.slice(0, index), pr.title.slice(index + references.length)];
    const isTag = /[([]$/.test(before) && /^[)\]]/.test(after);
    const standsApart = /(?:^|[:\]([] ?)$/.test(before) || /^(?:\W*$|[:)\]]| [-–—])/.test(after);
    const isFor = isTag
      ? !/^\W*revert/i.test(before)
      : !FALLS_SHORT.test(before) && (DOES.test(before) || (standsApart && !RELATES.test(before)));
    return isFor ? keysIn(references, pr) : [];
  });
}

/** A line of the description that opens with "Implements #1", or with the weaker "Refs #1". */
const OPENING = new RegExp(
  `^[-*_ ]{0,6}(?:this (?:PR |pull request )?(?:is )?)?(?:(?<does>implements|addresses|(?:progress |work )?towards?|part of|partially (?:fixes|implements|addresses|resolves))|refs?|references)[*_: ]{1,5}(?<references>${REFERENCES})`,
  "gim",
);

function keysInBody(pr: Item): { key: Key; isPlain: boolean }[] {
  const text = pr.body.replace(/<!--[\s\S]*?(?:-->|$)|```[\s\S]*?(?:```|$)/g, "");
  return [...text.matchAll(OPENING)].flatMap(({ groups }) =>
    keysIn(groups?.references ?? "", pr).map((key) => ({ key, isPlain: Boolean(groups?.does) })),
  );
}

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];

/** A number in a branch may be a count or a part of a name, as in `fix/404-page`, so it needs a second sign. */
function isBranchFor(pr: Item, issue: Item): boolean {
  const [head = "", number] = [pr.branch.head, numberOf(issue.key)];
  if (new RegExp(`(?:issues?|gh|#)[-_/]?${number}(?!\\d)`, "i").test(`${head} ${pr.body}`)) return true;
  if (wordsOf(pr.title).includes(number)) return false;
  const own = new Set(wordsOf(`${head.replace(/.*\//, "")} ${pr.title}`));
  const sharesWord = wordsOf(issue.title).some((word) => word.length > 4 && own.has(word));
  return sharesWord || new RegExp(`^(?:[^/]+/)?(?:[a-z]+-)?${number}(?:$|-(?!\\d))`).test(head);
}

/** What a title is known by: its task key, such as `T4`, and its words without a prefix such as "feat:". */
function namesOf({ key, title }: Item): string[] {
  const words = wordsOf(title.replace(/^(?:\[[^\]]{1,30}\] ?|[a-z]{2,10}(?:\([^()]{1,30}\))?!?: )+/i, ""));
  const names = [splitTitle(title).task, words.length > 1 ? words.join(" ") : undefined];
  return present(names).map((name) => `${repoOf(key)} ${name}`);
}

/** The issue that each title or task key stands for, where only one has it. One "S3:" makes no series of keys. */
function issuesByName(issues: Item[]): Map<string, Item> {
  const seriesFor = ({ title }: Item) => seriesOf(splitTitle(title).task ?? "");
  const series = Map.groupBy(issues, seriesFor);
  const named = issues.flatMap((issue) => {
    const isLoneKey = seriesFor(issue) && series.get(seriesFor(issue))?.length === 1;
    return namesOf(issue)
      .slice(isLoneKey ? 1 : 0)
      .map((name) => [name, issue] as const);
  });
  const groups = Map.groupBy(named, ([name]) => name);
  return new Map(named.filter(([name]) => groups.get(name)?.length === 1));
}

/** The open and merged pull requests that each open issue has by their titles, branches or opening words. */
export function tiesByIssue(tracker: Tracker, prs: Item[]): Map<Key, Tie[]> {
  const live = prs.filter(({ state }) => state !== "closed");
  const issues = live.length > 0 ? [...tracker.items.values()].filter(({ isPr, kind }) => !isPr && !kind) : [];
  const byName = issuesByName(issues);
  const itemAt = (key: Key) => tracker.items.get(currentKey(tracker, key));
  const ties = new Map<Key, Tie[]>();
  for (const pr of live) {
    const ofBranch = itemAt(keyOf(repoOf(pr.key), numberInBranch(pr.branch.head ?? "") ?? 0));
    const isOlder = (issue?: Item) => issue && Number(numberOf(issue.key)) < Number(numberOf(pr.key));
    const guessed = [
      ofBranch && isBranchFor(pr, ofBranch) ? ofBranch : undefined,
      ...namesOf(pr).map((name) => byName.get(name)),
    ];
    const said = keysInBody(pr);
    const named = [...keysInTitle(pr), ...said.filter(({ isPlain }) => isPlain).map(({ key }) => key)];
    const plain = new Set(present([...named.map(itemAt), ...guessed.filter(isOlder)]));
    for (const issue of new Set([...plain, ...present(said.map(({ key }) => itemAt(key)))])) {
      if (issue.isPr || issue.state !== "open") continue;
      ties.set(issue.key, [...(ties.get(issue.key) ?? []), { pr, isPlain: plain.has(issue) }]);
    }
  }
  return ties;
}

/** Finds the references in a sentence, and gathers those that are listed together. */

import { COMMENT_URL } from "../markdown/inline.ts";
import { type Key, keyOf, NUMBER, parseItemUrl, REPO_NAME, repoOf } from "../references.ts";
import { present } from "../values.ts";
import { type Origin, WINDOW } from "./claims.ts";
import { type Cue, findCue } from "./cues.ts";
import { AND } from "./languages.ts";
import { TASKS, tasksOfMatch } from "./tasks.ts";
import { NEGATION, WORK } from "./words.ts";

/** A parent holds at most 100 sub-issues, so a longer range is no list of work. */
const MAX_RANGE = 100;

/** References that are listed together, or the word "this" where it means the text's own issue. */
export interface Group {
  keys: Key[];
  /** The keys that no note beside them takes back, as "(optional)" does. */
  firm: Key[];
  start: number;
  end: number;
  isSelf: boolean;
  /** It is in another repository. */
  isFar?: boolean;
  /** It opens with a link to a comment, or with a task key. */
  form?: "comment" | "task";
  /** The text back to the previous group, and on to the next. */
  lead: string;
  tail: string;
  cue?: Cue;
  /** How the last two members are joined. */
  joint: string;
  /** On a checklist line, what does the work of this issue: "(#11); solved by #12". */
  worker?: Key;
  /** It is its line's only reference, and stands for the line only in an umbrella. */
  isLoose?: boolean;
  /** The part that the group plays in a statement, once one is read. */
  role?: "subject" | "object";
}

/** A URL, `owner/repo#7`, `owner/repo/pull/7`, `owner/repo #7`, `#7`, `GH-7`, `#7-#9` or a task key. */
const REFERENCE = new RegExp(
  [
    String.raw`https?://[^\s<>()\[\]]{0,300}[^\s<>()\[\].,;:!?'"]`,
    String.raw`(?<![\w./-])(?:(?:www\.)?github\.com/)?(?<repo>${REPO_NAME})(?:#|/(?:issues|pull)/)(?<far>${NUMBER})\b`,
    String.raw`(?<![\w./-])(?<before>${REPO_NAME}) (?:PR |issue )?#(?<its>${NUMBER})\b`,
    String.raw`(?<![\w&#])#(?<first>${NUMBER})(?= \(?in (?<after>${REPO_NAME})(?<![.-])(?![\w/]))`,
    String.raw`(?:(?<![\w&#])#|\b(?:GH[-#]|(?:PR|issue)#)|(?<![\w./-])(?<name>[\w.-]{1,100})#)(?<near>${NUMBER})(?:(?:(?:[-–—~〜～…]|\.{2,3})#?| (?:[–~…]|\.{2,3}|through(?: issue)?|thru|to|-(?= #\d+ ?(?:$|[,.;)→]|-+>))) #)(?<last>${NUMBER}))?(?!\w|\.\d)`,
    TASKS,
  ].join("|"),
  "gi",
);

/** Things that people number with `#` and that are not issues. */
const ORDINAL =
  /\b(?:step|item|point|option|phase|rule|question|attempt|finding|comment|requirement|criterion|goal|reason|priority|number|colou?r|stage|milestone|discussion|alert|adr|rfc) $/i;

const RANK_NEXT = /^ (?:priority|cause|reason|complaint|request|goal)\b/i;

/** "This issue", or a "this" that no other noun follows. */
const SELF = new RegExp(
  String.raw`\b(?:th(?:is|e current) (?:[\w-]+ (?=issue|pr\b|task))?${WORK}\b|this(?=$|[^\w\s]| [^\w\s]| (?:is|was|has|can|cannot|will|would|should|must|may|might|could|does|doesn't|isn't|won't|also|still|now|only|no|one|and|to|in|up|being|until|before|after|once|when|without|first|then|depends|(?:un)?blocks|requires|needs|builds|relies|waits|closes|fixes|resolves|land(?:s|ed)|merge[sd]|shipped|got|sits|goes|comes|stacks|tracks|belongs|\w{3,}ly)\b))`,
  "gi",
);

/** Whether `a/b` beside a number is a repository, unlike in "CI/CD #7", "src/a.ts #7" and "Add import/export #7". */
function isRepo(name: string, { input, index }: RegExpExecArray, origin: Origin): boolean {
  if (name.toLowerCase().startsWith(repoOf(origin.key).replace(/\/.*/, "/"))) return true;
  const lead = input.slice(Math.max(0, index - WINDOW), index);
  const isWords = /^[A-Z\d/]+$|^(?:src|lib|docs?|tests?|feat(?:ure)?|fix)\/|\.(?!js$)\w{1,4}$/.test(name);
  return (
    !isWords && (findCue(lead)?.direct || /\w-\w|\w\d/.test(name) || /\b(?:in|upstream|see):? $|\($|^$/i.test(lead))
  );
}

function keysOfMatch(match: RegExpExecArray, origin: Origin): Key[] {
  const { repo, far, name, near, last, task, before, after, its, first } = match.groups ?? {};
  const [apart, number] = [before ?? after, its ?? first];
  if (apart && number) return [keyOf(isRepo(apart, match, origin) ? apart : repoOf(origin.key), number)];
  if (task) return present(tasksOfMatch(match).map((key) => origin.tasks?.get(key)));
  if (repo && far) return [keyOf(repo, far)];
  if (!near) {
    const target = parseItemUrl(match[0]);
    return target?.repo.host === origin.host ? [keyOf(target.repo.name, target.number)] : [];
  }
  // `app#7` may be any owner's, unless the text's own repository has that name.
  if (name && !repoOf(origin.key).endsWith(`/${name.toLowerCase()}`)) return [];
  const count = last ? Number(last) - Number(near) + 1 : 1;
  const length = count < 1 ? 1 : count > MAX_RANGE ? 0 : count;
  return Array.from({ length }, (_, i) => keyOf(repoOf(origin.key), Number(near) + i));
}

/** Every issue that a text names, wherever it stands. */
export const namedIn = (text: string, origin: Origin) =>
  [...text.matchAll(REFERENCE)].flatMap((match) => keysOfMatch(match, origin));

/** An aside right after a reference: a parenthesis, blanked code or quotation, or a tick. */
export const NOTE = '(?: ?\\([^()]{0,140}\\)| `x*`| "x*"| ?[✅✔✓☑]\ufe0f?)';

/** What joins two references into one list. */
const JOINT = new RegExp(
  `^${NOTE}?(?: ?(, and|, |,|;|and(?= )|&|\\+|/|∥|‖|\\|{1,2}|as well as|plus|${AND}) ?(?:also )?(?:(?:on|by) )?| ?)(?:(?:PR|issue)s? )?$`,
  "i",
);

/** After a label, each member of a list may have its title: "Blocked by #11 - Tables, #12 - Routes". */
const TITLED_JOINT = /^(?: [—–-]|:)? [A-Z][^,;()#]{1,60}(,) $/;

/** A note that takes back the reference before it. */
const TAKEN_BACK =
  /^(?:[^.;]{0,80}?(?:[(,:;—–]| -))? ?(?:but |though |is |it's |it is |this is )?(?:optional(?:ly)?(?! \w)|soft(?! (?!dep|block))|nice[ -]to[ -]have|maybe|possibly|(?:un)?related(?! (?!only|but|not|to))|non-?blocking(?! \w)|not (?:a |an )?(?:really|actually|strictly|hard|block|depend|requir|need|prereq)|no (?:hard |real )?(?:dependency|longer)|(?:does not|doesn't) block|for (?:context|reference)|fyi|superseded|obsolete|independent(?! (?!of))|(?:can (?:run|go|proceed|be done) )?in parallel|context only|informational)/i;

/** In "#11 (related: #30)" the note is about the next reference. */
function isTakenBack(rest: string): boolean {
  const [note = "", next] = rest.split(/#\d|https?:/, 2);
  return TAKEN_BACK.test(next === undefined ? note : note.replace(/[,(;—–][^,(;—–)]*$/, ""));
}

/** A verb right after a reference, which makes the reference its subject. */
export const AUXILIARY_NEXT =
  /^ (?:is|was|are|were|has|have|had|will|would|can|could|should|must|may|might|does|did)(?:n't|not)?\b/;
export const VERB_NEXT =
  /^ (?:(?:also|only|then) )?(?:is|was|has|will|would|can|cannot|could|should|must|may|might|depend|requires|(?!as\b|plus\b|thus\b|unless\b)[a-z]{2,}s)(?:n't)?\b/;

/** A statement whose verb is left out: the "on #12" of "and #13 on #12". */
const GAPPED_NEXT = /^ (?:on|by|after|before) (?:#|$)/;

/** The word that joins a reference to the list before it, if any. In "needs #1 and #2 is related" it opens a clause. */
function jointOf(group: Group, gap: string, rest: string, keys: Key[]): string | undefined {
  if (gap.length > WINDOW) return undefined;
  if (keys[0] && keys[0] === group.keys.at(-1) && /^[\s(:—–-]*$/.test(gap)) return "";
  // "Needs #11 or #12" is a choice, but "no longer needs #11 or #12" denies both.
  if (/^,? n?or (?:on |by )?$/.test(gap) && NEGATION.test(group.cue?.head ?? "")) return "or";
  const joint = JOINT.exec(gap) ?? (group.cue?.direct ? TITLED_JOINT.exec(gap) : null);
  if (!joint) return undefined;
  const isObject = (group.cue && group.cue.reach !== "clause") || /\b(?:after|before) $/i.test(group.lead);
  const isSubject = VERB_NEXT.test(rest) || GAPPED_NEXT.test(rest);
  return isObject && joint[1] && isSubject ? undefined : (joint[1] ?? "").trim();
}

function newGroup(text: string, from: number, start: number, end: number, keys: Key[], isSelf: boolean): Group {
  const lead = text.slice(Math.max(from, start - WINDOW), start);
  return {
    keys: [...keys],
    firm: [],
    start,
    end,
    isSelf,
    lead,
    tail: "",
    cue: findCue(lead, text.slice(end, end + WINDOW)),
    joint: "",
  };
}

/** In "T4 (#12)" and "T4: the schema (#12)" the number says which issue is meant. */
const NUMBER_NEXT = /^(?::[^#]{0,100})? ?[(—–:-]? ?#\d+\b/;

function findReferences(text: string, origin: Origin): Group[] {
  const groups: Group[] = [];
  if (!/\d/.test(text)) return groups;
  const hasNumbers = /#\d+\b|\/(?:issues|pull)\/\d/.test(text);
  for (const match of text.matchAll(REFERENCE)) {
    const keys = keysOfMatch(match, origin);
    const end = match.index + match[0].length;
    // A task that no title has still holds its place in a list.
    if (keys.length === 0 && !(match.groups?.task && origin.tasks?.has(tasksOfMatch(match)[0] ?? ""))) continue;
    if (match[0][0] === "#" && ORDINAL.test(text.slice(Math.max(0, match.index - 16), match.index))) continue;
    const rest = text.slice(end, end + WINDOW);
    if (match[0] === "#1" && RANK_NEXT.test(rest)) continue;
    let group = groups.at(-1);
    const joint = group && jointOf(group, text.slice(group.end, match.index), rest, keys);
    const form = match.groups?.task ? "task" : COMMENT_URL.test(match[0]) ? "comment" : undefined;
    // Beside numbers, a key is part of a title unless a cue or a list asks for it.
    if (form === "task" && hasNumbers) {
      const lead = text.slice(Math.max(group?.end ?? 0, match.index - WINDOW), match.index);
      if (NUMBER_NEXT.test(rest) || !(joint || findCue(lead)?.direct)) continue;
    }
    if (group && joint !== undefined) {
      if (keys[0] !== group.keys.at(-1)) group.keys.push(...keys);
      Object.assign(group, { end, joint });
    } else {
      group = { ...newGroup(text, group?.end ?? 0, match.index, end, keys, false), form };
      group.isFar = keys.some((key) => repoOf(key) !== repoOf(origin.key));
      groups.push(group);
    }
    if (!isTakenBack(rest)) group.firm.push(...keys);
  }
  return groups;
}

/** "This" is not the text's own issue in "blocked by this: #11", and is part of the cue in "the parent of this is". */
function isOwnIssue(text: string, start: number, end: number): boolean {
  const [before, after] = [text.slice(Math.max(0, start - WINDOW), start), text.slice(end, end + WINDOW)];
  const pointsOn = /^:? ?(?:[\w./-]*#\d|https?:)/.test(after);
  const isNote = before.endsWith("(") && after.startsWith(")");
  const followsNoun = /(?:blockers?|requisites?|dependenc(?:y|ies)|parent|children|issues|tasks) (?:of|for|in) $/i.test(
    before,
  );
  return !pointsOn && !isNote && !(followsNoun && /^(?::| is\b| are\b)/.test(after));
}

/** Lists a sentence's groups in order. Without a real reference, only an opening "this" makes one. */
export function findGroups(text: string, origin: Origin): Group[] {
  const groups: Group[] = [];
  const references = findReferences(text, origin);
  if (references.length === 0 && !/^\W{0,4}this\b/i.test(text)) return groups;
  const selves = [...text.matchAll(SELF)].reverse();
  const addSelvesBefore = (limit: number) => {
    for (let self = selves.at(-1); self && self.index < limit; self = selves.at(-1)) {
      selves.pop();
      const [from, start, end] = [groups.at(-1)?.end ?? 0, self.index, self.index + self[0].length];
      if (start < from || end > limit || !isOwnIssue(text, start, end)) continue;
      groups.push({ ...newGroup(text, from, start, end, [origin.key], true), firm: [origin.key] });
    }
  };
  for (const group of references) {
    addSelvesBefore(group.start);
    const last = groups.at(-1);
    const { lead, cue } = last?.isSelf ? newGroup(text, last.end, group.start, group.end, [], false) : group;
    groups.push(Object.assign(group, { lead, cue }));
  }
  addSelvesBefore(text.length);
  for (const [i, group] of groups.entries()) {
    group.tail = text.slice(group.end, Math.min(group.end + WINDOW, groups[i + 1]?.start ?? text.length));
  }
  return groups;
}

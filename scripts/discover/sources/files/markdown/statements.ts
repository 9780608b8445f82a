/** Reads what a line of a Markdown plan says of the order of its work. */

import { present } from "../../../values.ts";
import { type Name, namesAt } from "./names.ts";

export interface Statement {
  /** What it speaks of, if not of the task or the phase that it stands in. */
  subjects?: Name[];
  /** The subjects wait on the objects, come before them, or run beside them. A wait on nothing is `free`. */
  verb: "waits" | "blocks" | "beside" | "free";
  objects: Name[];
  /** What follows the names, or stands in their place. */
  rest: string;
  /** It is a field, such as "Depends on: T1", and so a whole list. */
  isField?: boolean;
  /** It is one arrow of a chain, which gives an order as waves do. */
  isArrow?: boolean;
}

const DEPENDS = "depends?(?: only)? (?:up)?on|dependenc(?:y|ies)|deps|depends|blocked (?:by|on)|依赖于?|依存";
const REQUIRES =
  "requires|needs|prerequisites?|wait(?:s|ing) (?:on|for)|(?:(?:can|must) (?:start|begin|run) |starts )?(?:only )?after";
const WAITS = String.raw`(?:${DEPENDS}|${REQUIRES})(?<colon> ?[:：])? ?(?<only>only )?(?:both |the |completion of )?(?:(?:Setup|Foundation(?:al)?) ?(?:,|\+|and) )?`;
const NOT = String.raw`(?<!(?:\bno|not|n['’]t|\bnever|\bmay|\bmight|\boptionally|\bwithout) (?:\w+ ){0,3})`;

const NOTHING = /^\(?(?:(?:none|nothing|n\/a|无|なし)(?![\p{L}])(?! (?:but|except|beyond|other))|[-—–]\s*$)/iu;
const INDEPENDENT =
  /^(?:(?:has )?no (?:dependencies|deps|prerequisites)(?! (?:on|between|beyond|other|except|within))\b|independent(?=$|[).]))/i;
const BESIDE = new RegExp(
  String.raw`${NOT}\b(?:(?:in )?parallel (?:with|to)|alongside|concurrently with|independent of) `,
  "i",
);
const TOGETHER =
  /^(?:(?:can|may|all|both|be|run|done|proceed|start|are|worked|on|then) )*(?:in )?parallel\b(?! (?:with|to))/i;
const BLOCKS = /^(?:blocks?|(?:must (?:be )?(?:complete|completed|done|finish) )?before):? /i;

/** In a task's own line, "after" and "requires" also describe the work, so they count only at the start of a remark. */
const REMARK = /(?<=^\W{0,8}|[([;—–（]\W? ?|[.,] | - )/.source;
const OWN_WAIT = new RegExp(String.raw`(?:${NOT}\b(?=depend|blocked|needs T-?\d)|${REMARK})${WAITS}`, "gi");
const OPENING_WAIT = new RegExp(`^(?:all |each )?${WAITS}`, "i");

/** A further wait in a sentence that has its subject already: "…, but needs T002". */
const FURTHER_WAIT = new RegExp(
  `(?:,| and| but|^notes?:)(?: also| it)* (?=(?:needs|requires|depends on) T-?\\d)${WAITS}`,
  "gi",
);

/** A whole number is a name only where it ends its remark: "(depends on 2)", and not "depends on 2 servers". */
const LONE_NUMBER = /^#?\d+(?:$|[),.;]| and \d| ?[-–&] ?\d)/;

/** No line without one of these says anything of order. */
export const CUE = /depend|deps|block|after|before|requi|needs|wait|parallel|alongside|concurrently|依|→|->/i;

function waitAt(text: string, cue: RegExpExecArray): Statement {
  const object = text.slice(cue.index + cue[0].length);
  const isField = cue.groups?.colon !== undefined;
  if (NOTHING.test(object) && (isField || /depend/i.test(cue[0])))
    return { verb: "free", objects: [], rest: "", isField: !/\bstor(?:y|ies)/i.test(object) };
  const { names, rest } = namesAt(object, isField || (/depend|blocked/i.test(cue[0]) && LONE_NUMBER.test(object)));
  return { verb: "waits", objects: names, rest, isField: isField || /only/i.test(cue[0]) || /^ only\b/.test(rest) };
}

function besideIn(text: string): Statement[] {
  const cue = BESIDE.exec(text);
  const object = cue ? text.slice(cue.index + cue[0].length) : "";
  const { names, rest } = namesAt(object, LONE_NUMBER.test(object));
  return names.length > 0 ? [{ verb: "beside", objects: names, rest }] : [];
}

/** What a task's line, or a line under it, says of the task. */
export function remarksIn(text: string): Statement[] {
  if (!CUE.test(text)) return [];
  const isFree = text.split(/[(;—–] ?/).some((part) => INDEPENDENT.test(part));
  const blocks = /(?:^|\()blocks:? (.*)/i.exec(text)?.[1];
  return [
    ...[...text.matchAll(OWN_WAIT)].map((cue) => waitAt(text, cue)),
    ...besideIn(text),
    ...(isFree ? [{ verb: "free" as const, objects: [], rest: "" }] : []),
    ...(blocks ? [{ verb: "blocks" as const, objects: namesAt(blocks).names, rest: "" }] : []),
  ];
}

/** What a line in a phase's section says of the phase: only one that opens so, as "Depends on: Phase 1" does. */
export function fieldIn(line: string): Statement[] {
  const text = line.replace(/^[^\p{L}\d]+/u, "");
  const cue = OPENING_WAIT.exec(text);
  const isBeside = /^(?:(?:can|may|runs?|be|done|start) )*(?:(?:in )?parallel|independent of)/i.test(text);
  if (INDEPENDENT.test(text)) return [{ verb: "free", objects: [], rest: "" }];
  const further = cue || /^(?:notes?:|can start)/i.test(text) ? text.replace(/[.;] .*/, "").matchAll(FURTHER_WAIT) : [];
  return [...present([cue, ...further]).map((each) => waitAt(text, each)), ...(cue || isBeside ? besideIn(text) : [])];
}

/** "T001 → T002, T003 → T004", as far as it has nothing but names between its arrows. */
function arrowsIn(text: string): Statement[] {
  const links = text.split(/ ?(?:→|-+>) ?/).map((part) => namesAt(part.replace(/ ?\[P\]/gi, "")));
  const end = links.findIndex(({ names, rest }) => names.length === 0 || rest !== "");
  const chain = end < 0 ? links : links.slice(0, end + 1);
  return chain
    .slice(1)
    .map(({ names }, at) => ({ subjects: chain[at]?.names, verb: "blocks", objects: names, rest: "", isArrow: true }));
}

/** A line that names what it speaks of: "US3: Depends on US2", "Charts (Phase 3): after Phase 1", "T008 blocks T009". */
export function statementsIn(line: string): Statement[] {
  if (!CUE.test(line)) return [];
  const text = line.replace(/^[^\p{L}\d(]{0,12}/u, "");
  const [, inBrackets, after = ""] = /^[^():]{0,60}\(([^()]+)\)(:.*)/.exec(text) ?? [];
  const opening = namesAt(text);
  const { names: subjects, rest } =
    opening.names.length > 0 || !inBrackets ? opening : { names: namesAt(inBrackets).names, rest: after };
  if (subjects.length === 0) return [];
  const arrows = arrowsIn(text).filter(({ objects }) => objects.length > 0);
  if (arrows.length > 0) return arrows;
  const direct = rest.replace(/^ ?→? ?/, "");
  const said = OPENING_WAIT.test(direct) ? direct : direct.replace(/^[^:.;]{0,60}: ?/, "");
  const blocks = BLOCKS.exec(said);
  if (blocks) return [{ subjects, verb: "blocks", objects: namesAt(said.slice(blocks[0].length)).names, rest: "" }];
  if (TOGETHER.test(said)) return [{ subjects, verb: "beside", objects: subjects, rest: "" }];
  const own = fieldIn(said);
  const beside = own.length > 0 ? [] : besideIn(said.replace(/[.;] .*/, ""));
  return [...own, ...beside].map((statement) => ({ ...statement, subjects }));
}

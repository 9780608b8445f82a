import { posix } from "node:path";
import * as v from "valibot";
import { parseDocument } from "yaml";
import { asText, isObject, type JsonObject } from "../manifests/json-edit.ts";

/** Something that is wrong with a SKILL.md, and what to do about it. */
export type Flaw = { problem: string; mend: string };

/** What a SKILL.md says about itself. `faults` stop it from loading; hosts load it in spite of `doubts`. */
export type Frontmatter = { name: string | undefined; faults: Flaw[]; doubts: Flaw[] };

type Parsed = { fields: JsonObject; doubts: Flaw[] } | Flaw;

const STRICTER = "Claude Code loads it as it is, but stricter hosts refuse it.";
const WRITE_BLOCK = "Begin it with valid YAML between --- lines, with `name` and `description`.";

const MENDS: Record<string, string> = {
  name: "Give it a `name` of at most 64 lowercase letters, digits and hyphens, the same as its folder's.",
  description: "Shorten it, and move the detail into the body.",
  compatibility: "Write it as one string of at most 500 characters.",
  license: "Write it as one string.",
  metadata: "Write it as a map, with each value a quoted string.",
  "allowed-tools": "Join the tools with spaces.",
};

function limitedText(key: string, limit: number) {
  return v.pipe(
    v.string(`${key} must be text`),
    v.check((value) => value.trim() !== "", `${key} is empty`),
    v.check(
      (value) => [...value].length <= limit,
      ({ input }) => `${key} has ${[...input].length} characters, and the limit is ${limit}`,
    ),
  );
}

const missing = (issue: v.ObjectIssue) => `${v.getDotPath(issue)} is missing`;

// Without a description, no host knows when to use a skill.
const LoadableSchema = v.object({ description: limitedText("description", Number.POSITIVE_INFINITY) }, missing);

// The fields and limits are those of the Agent Skills specification.
const SpecificationSchema = v.object(
  {
    name: v.pipe(
      limitedText("name", 64),
      v.regex(
        /^[\p{Ll}\p{Lo}\p{M}\d]+(-[\p{Ll}\p{Lo}\p{M}\d]+)*$/u,
        ({ input }) => `name "${input}" must be lowercase letters and digits, with single hyphens between them`,
      ),
    ),
    description: limitedText("description", 1024),
    license: v.optional(v.string("license must be text")),
    compatibility: v.optional(limitedText("compatibility", 500)),
    metadata: v.optional(
      v.record(v.string(), v.string("metadata values must be quoted text"), "metadata must be a map"),
    ),
    "allowed-tools": v.optional(v.string("allowed-tools must be one space-separated string")),
  },
  missing,
);

function parseYaml(block: string): JsonObject | string {
  try {
    const document = parseDocument(block, { logLevel: "silent" });
    if (document.errors[0]) throw document.errors[0];
    const fields: unknown = document.toJS() ?? {};
    return isObject(fields) ? fields : "the frontmatter is not a map of keys and values";
  } catch (error) {
    return `the frontmatter is not valid YAML: ${(error as Error).message.split(/:?\n/)[0]}`;
  }
}

// Two slips that hosts forgive: a colon in a plain value, and a hint such as `[file] [line]`.
const UNQUOTED = /^([\w-]+): +([^\s"'>|[{&*!].*:(?: .*)?|\[.*\] +\S.*)$/gm;

function parseBlock(block: string): Parsed {
  const fields = parseYaml(block);
  if (typeof fields !== "string") return { fields, doubts: [] };
  const keys = [...block.matchAll(UNQUOTED)].map(([, key]) => `\`${key}\``);
  const forgiven = parseYaml(block.replace(UNQUOTED, (_, key, value) => `${key}: ${JSON.stringify(value)}`));
  if (typeof forgiven === "string") return { problem: fields, mend: WRITE_BLOCK };
  return {
    fields: forgiven,
    doubts: [{ problem: fields, mend: `Quote the value of ${keys.join(" and ")}. ${STRICTER}` }],
  };
}

// An analysis meets most blocks three times: in the work tree, at HEAD and in the last release.
const parsedBlocks = new Map<string, Parsed>();

/** The fields of the frontmatter, or why there are none. */
function readFields(text: string | undefined): Parsed {
  if (text === undefined) return { problem: "the file is not saved as UTF-8", mend: "Save it as UTF-8." };
  // The opening line stays in, as YAML's own document marker, so that line numbers are the file's.
  const block = /^---[ \t]*\r?\n(?:[^\n]*\n)*?(?=---[ \t]*(?:\r?\n|$))/.exec(text.replace(/^\uFEFF/, ""))?.[0];
  if (block === undefined)
    return { problem: "there is no frontmatter between two --- lines at the top", mend: WRITE_BLOCK };
  const parsed = parsedBlocks.get(block) ?? parseBlock(block);
  parsedBlocks.set(block, parsed);
  return parsed;
}

function flaws(schema: v.GenericSchema, fields: JsonObject, mendFor: (key: string) => string): Flaw[] {
  const issues = v.safeParse(schema, fields, { abortPipeEarly: true }).issues ?? [];
  const distinct = issues.filter(
    ({ message }, index) => issues.findIndex((other) => other.message === message) === index,
  );
  return distinct.map(({ message, path }) => ({ problem: message, mend: mendFor(String(path?.[0].key)) }));
}

/**
 * Checks the SKILL.md of the skill in `folder`; `text` is undefined when it could not be decoded.
 * A root skill's folder is the checkout, which may have any name.
 */
export function parseFrontmatter(text: string | undefined, folder: string): Frontmatter {
  const parsed = readFields(text);
  if ("problem" in parsed) return { name: undefined, faults: [parsed], doubts: [] };
  const { fields } = parsed;
  const name = asText(fields.name);
  const faults = flaws(
    LoadableSchema,
    fields,
    () => "Add a `description` that says what the skill does and when to use it.",
  );
  const doubts = [...parsed.doubts, ...flaws(SpecificationSchema, fields, (key) => `${MENDS[key]} ${STRICTER}`)].filter(
    ({ problem }) => !faults.some((fault) => fault.problem === problem),
  );
  const folderName = posix.basename(folder);
  if (name && folder !== "." && name.normalize() !== folderName.normalize()) {
    doubts.push({
      problem: `name "${name}" differs from its folder "${folderName}"`,
      mend: `Rename the folder or the skill so that they match, in a major release, since users call it by name. ${STRICTER}`,
    });
  }
  return { name, faults, doubts };
}

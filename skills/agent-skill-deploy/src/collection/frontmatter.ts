import { posix } from "node:path";
import * as v from "valibot";
import { parseDocument } from "yaml";
import { isObject, type JsonObject } from "./json-edit.ts";

/** What a SKILL.md says about itself. `faults` stop it from loading; `doubts` are optional fields off the spec. */
export type Frontmatter = { name: string | undefined; faults: string[]; doubts: string[] };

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

// The fields and limits are those of the Agent Skills specification.
const RequiredSchema = v.object(
  {
    name: v.pipe(
      limitedText("name", 64),
      v.regex(
        /^[\p{Ll}\p{Lo}\p{M}\d]+(-[\p{Ll}\p{Lo}\p{M}\d]+)*$/u,
        ({ input }) => `name "${input}" must be lowercase letters and digits, with single hyphens between them`,
      ),
    ),
    description: limitedText("description", 1024),
  },
  (issue) => `${v.getDotPath(issue)} is missing`,
);

const OptionalSchema = v.object({
  license: v.optional(v.string("license must be text")),
  compatibility: v.optional(limitedText("compatibility", 500)),
  metadata: v.optional(v.record(v.string(), v.string("metadata values must be quoted text"), "metadata must be a map")),
  "allowed-tools": v.optional(v.string("allowed-tools must be one space-separated string")),
});

function parseBlock(block: string): JsonObject | string {
  try {
    const document = parseDocument(block, { logLevel: "silent" });
    if (document.errors[0]) throw document.errors[0];
    const fields: unknown = document.toJS() ?? {};
    return isObject(fields) ? fields : "the frontmatter is not a map of keys and values";
  } catch (error) {
    return `the frontmatter is not valid YAML: ${(error as Error).message.split(/:?\n/)[0]}`;
  }
}

// An analysis meets most blocks three times: in the work tree, at HEAD and in the last release.
const parsedBlocks = new Map<string, JsonObject | string>();

/** The fields of the frontmatter, or why there are none. */
function readFields(text: string | undefined): JsonObject | string {
  if (text === undefined) return "the file is not saved as UTF-8";
  // The opening line stays in, as YAML's own document marker, so that line numbers are the file's.
  const block = /^---[ \t]*\r?\n(?:[^\n]*\n)*?(?=---[ \t]*(?:\r?\n|$))/.exec(text.replace(/^\uFEFF/, ""))?.[0];
  if (block === undefined) return "there is no frontmatter between two --- lines at the top";
  const fields = parsedBlocks.get(block) ?? parseBlock(block);
  parsedBlocks.set(block, fields);
  return fields;
}

function messages(schema: v.GenericSchema, fields: JsonObject): string[] {
  return v.safeParse(schema, fields, { abortPipeEarly: true }).issues?.map(({ message }) => message) ?? [];
}

/**
 * Checks the SKILL.md of the skill in `folder`; `text` is undefined when it could not be decoded.
 * A root skill's folder is the checkout, which may have any name.
 */
export function parseFrontmatter(text: string | undefined, folder: string): Frontmatter {
  const fields = readFields(text);
  if (typeof fields === "string") return { name: undefined, faults: [fields], doubts: [] };
  const name = typeof fields.name === "string" && fields.name ? fields.name : undefined;
  const faults = messages(RequiredSchema, fields);
  const folderName = posix.basename(folder);
  if (name && folder !== "." && name.normalize() !== folderName.normalize()) {
    faults.push(`name "${name}" differs from its folder "${folderName}"`);
  }
  return { name, faults, doubts: messages(OptionalSchema, fields) };
}

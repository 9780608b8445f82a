/** GitHub's published description of its REST API: checks requests and answers, and fills in what answers must have. */
import { readFileSync } from "node:fs";
import Ajv from "ajv";

let loaded = null;

/** The description is 13 MB, so only a test that speaks REST reads it. */
function load() {
  if (loaded) return loaded;
  const text = readFileSync(Bun.resolveSync("@octokit/openapi/generated/api.github.com.json", import.meta.dir), "utf8");
  const spec = JSON.parse(text);
  // The description means `nullable` to hold beside an `enum`, or with no `type`. For ajv that must be spelt out.
  const schemas = JSON.parse(JSON.stringify(spec.components.schemas), (_, value) =>
    value?.nullable === true && (value.enum || !value.type)
      ? { anyOf: [{ ...value, nullable: undefined }, { type: "null" }] }
      : value,
  );
  const formats = { uri: URL.canParse, "date-time": /^\d{4}-\d\d-\d\dT[\d:.]+Z$/ };
  const ajv = new Ajv({ strict: false, logger: false, formats, inlineRefs: false, code: { optimize: false } });
  ajv.addSchema({ components: { schemas } }, "spec");
  loaded = { spec, ajv, validators: new Map(), blanks: new Map() };
  return loaded;
}

const resolve = (node) =>
  node?.$ref
    ? node.$ref
        .split("/")
        .slice(1)
        .reduce((at, key) => at[key], load().spec)
    : node;

const BLANK_TEXTS = { uri: "https://api.github.com/", "date-time": "2026-01-01T00:00:00Z" };

function blankOf(node) {
  const { nullable, allOf, type, format, required = [], properties, enum: choices } = resolve(node);
  if (nullable) return null;
  if (allOf) return Object.assign({}, ...allOf.map(blankOf));
  if (type === "object") return Object.fromEntries(required.map((key) => [key, blankOf(properties[key])]));
  return choices?.[0] ?? { string: BLANK_TEXTS[format] ?? "", integer: 0, number: 0, boolean: false, array: [] }[type];
}

/** A value of a named schema: these fields, and blanks for the others that it requires. */
export function filled(name: string, fields: object) {
  const { blanks, spec } = load();
  if (!blanks.has(name)) blanks.set(name, blankOf({ ...spec.components.schemas[name], nullable: false }));
  return { ...blanks.get(name), ...fields };
}

/** What the description does not allow in a GET of this route, or in its answer. */
export function violations(route: string, query: URLSearchParams, status: number, body: unknown): string[] {
  const { spec, ajv, validators } = load();
  const { parameters = [], responses } = spec.paths[route].get;
  const allowed = new Map(parameters.map(resolve).map(({ name, schema }) => [name, schema]));
  const strays = [...query].filter(
    ([name, value]) => !allowed.has(name) || allowed.get(name).enum?.includes(value) === false,
  );
  const id = `${route} ${status}`;
  if (!validators.has(id)) {
    // Rate limits and refusals can answer any route, and are not listed under each.
    const schema = resolve(responses[status] ?? spec.components.responses.forbidden).content["application/json"].schema;
    validators.set(id, ajv.compile(JSON.parse(JSON.stringify(schema).replaceAll('"#/', '"spec#/'))));
  }
  const validate = validators.get(id);
  return [
    ...strays.map(([name, value]) => `${route} takes no ${name}=${value}`),
    ...(validate(body) ? [] : [`${id}: ${ajv.errorsText(validate.errors.slice(-5))}`]),
  ];
}

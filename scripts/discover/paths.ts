/** Finds the files that a task's text names, so that two tasks that would edit the same one can be told. */

/** Enough to tell an overlap. A task that names more is a sweep of the whole project. */
const MAX_PATHS = 30;

/** What a name with no folder must end in, since `user.name` and `example.com` are no files. */
const KNOWN_FILE =
  /\.(?:[cm]?[jt]sx?|py|rb|rs|go|java|kts?|swift|cs|c|h|cc|cpp|hpp|php|exs?|dart|scala|lua|zig|sh|ps1|sql|prisma|proto|graphql|vue|svelte|astro|html|s?css|mdx?|rst|txt|jsonc?|ya?ml|toml|xml|ini|cfg|gradle|tf|nix|mod)$/;
const NO_EXTENSION = /(?:^|\/)(?:Dockerfile|Makefile|Gemfile|Justfile)$/;
const EXTENSION = /[\w\])]\.[a-z][a-z\d]{0,9}$/;

/** Names that are spelt like a file. */
const PRODUCT = /^(?:node|next|nuxt|vue|react|express|three|d3|chart|nest|ember|angular|alpine|p5|day|moment)\.js$/i;

/** An address, a dependency, or a place outside the repository. */
const ELSEWHERE =
  /^(?:[/~@]|\.\.\/|[\w.-]+\.(?:com|org|net|io|dev|ai|app)\/)|\/\/|(?:^|\/)(?:node_modules|site-packages)\//;

/** A link to a file on GitHub, up to where its path starts. */
const BLOB = /https?:\/\/[^\s/]+\/[^\s/]+\/[^\s/]+\/blob\/[^\s/]+\//g;

/** Lines and sections that name what to read or to leave alone. */
const NOT_EDITED =
  /^[\W\d]{0,12}(?:see\b|per\b|(?:read|source|spec|plan|design|docs?)\W{0,3}(?::|$)|ref(?:erence)?s?\b|related\b|out of scope|non-goals?|(?:do not|don['’]t) (?:touch|modify|edit|change))/i;

function pathOf(word: string): string | undefined {
  const path = word.replace(/^(?:[([]|\.\/)+/, "").replace(/(?<![.)\]])[.)\]]+$/, "");
  if (ELSEWHERE.test(path) || path.includes("*") || path.split("/").some((part) => PRODUCT.test(part)))
    return undefined;
  const isFile = NO_EXTENSION.test(path) || (EXTENSION.test(path) && (path.includes("/") || KNOWN_FILE.test(path)));
  // Brackets belong to a path only as a folder's or a file's whole name: `app/(shop)/[id].tsx`.
  return isFile && !/\w[([]/.test(path) ? path : undefined;
}

/** No path is longer. */
const MAX_LENGTH = 200;

function pathsOnLine(line: string): string[] {
  const words = line
    .replace(BLOB, " ")
    .replace(/\*\*(?!\/)|\]\(/g, " ")
    .split(/[^\p{L}\d_.@~/*$+()[\]-]+/u);
  return words.flatMap((word) => (word.length <= MAX_LENGTH && pathOf(word)) || []);
}

/** The paths in a Markdown text, each once, as they are written from the repository's root. */
export function pathsIn(markdown: string): string[] {
  const paths = new Set<string>();
  let [isCode, isSkipped] = [false, false];
  for (const line of markdown.replace(/<!--[\s\S]*?(?:-->|$)/g, "").split(/\r?\n/)) {
    if (/^\s*(?:```|~~~)/.test(line)) isCode = !isCode;
    else if (!isCode && /^#{1,6} /.test(line)) isSkipped = NOT_EDITED.test(line.trim());
    // In a block of code, a path among other words is part of a command, an import or a stack trace.
    if (isSkipped || NOT_EDITED.test(line) || (isCode && /\S\s+\S/.test(line))) continue;
    for (const path of pathsOnLine(line)) paths.add(path);
  }
  return [...paths].slice(0, MAX_PATHS);
}

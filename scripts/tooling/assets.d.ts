/** Imported `with { type: "text" }`: the file's contents. */
declare module "*.svg" {
  const contents: string;
  export default contents;
}

/** Imported `with { type: "file" }`: a path to read it from, inside the executable once compiled. */
declare module "*.woff2" {
  const path: string;
  export default path;
}

/** Imported `with { type: "file" }`: a path in the emoji package, or once compiled, the path of their archive. */
declare module "@twemoji/svg/readme.md" {
  const path: string;
  export default path;
}

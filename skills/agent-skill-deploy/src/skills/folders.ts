import { statSync } from "node:fs";
import { posix, resolve } from "node:path";
import { DeployError } from "../common/errors.ts";
import { unique } from "../common/text.ts";
import { componentPaths, manifestPaths, marketplacePaths } from "../manifests/hosts.ts";
import { type JsonObject, tryObject } from "../manifests/json-edit.ts";
import { type Listing, parseListings } from "../manifests/marketplace.ts";
import { isUnder, locate } from "../repository/paths.ts";
import type { Tree } from "../repository/tree.ts";

/** The file that makes a folder a skill. */
export const SKILL_FILE = "SKILL.md";

/** The folder of skills in a plugin that names no other. */
export const SKILLS = "skills";

/** The `--skills-dir` flag, which all three scripts take. */
export const SKILLS_DIR_OPTION = { "skills-dir": { type: "string" } } as const;

/** Whose skills to look for: those of the plugins in `folders` and of the entries that it `takes`, or those in `dir`. */
export type SkillScope = { dir: string | undefined; folders: string[]; takes(listing: Listing): boolean };

/** A folder that is a skill or holds some, down to `depth` levels. `owner` is the folder of its plugin. */
export type Place = { folder: string; depth: number; owner: string; namedBy?: string };

// `skills/NAME`, `skills/GROUP/NAME` or one group more.
const MAX_DEPTH = 3;

/** `--skills-dir` as a repository path. It is tried from the current folder, then from the root. */
export function resolveSkillsDir(root: string, cwd: string, given: string | undefined): string | undefined {
  if (given === undefined) return undefined;
  const found = [resolve(cwd, given), resolve(root, given)].find((path) =>
    statSync(path, { throwIfNoEntry: false })?.isDirectory(),
  );
  if (!found)
    throw new DeployError(`--skills-dir: "${given}" is not a folder.\nName the folder that holds the skills.`);
  const inside = locate(root, found);
  if (!inside) throw new DeployError(`--skills-dir: "${given}" is outside the repository.\nName a folder inside it.`);
  return inside;
}

function readObjects(tree: Tree, paths: string[]): { path: string; data: JsonObject }[] {
  return tree.read(paths).map((text, index) => ({ path: paths[index] ?? "", data: tryObject(text ?? "") ?? {} }));
}

function namedPlaces(data: JsonObject, owner: string, namedBy: string): Place[] {
  return componentPaths(data.skills, owner)
    .filter((path) => !/^\.\.(\/|$)|\*/.test(path))
    .map((path) => (posix.basename(path) === SKILL_FILE ? posix.dirname(path) : path))
    .map((folder) => ({ folder, depth: folder === owner ? 1 : MAX_DEPTH, owner, namedBy }));
}

/** The places that the manifests name, and each plugin's default ones. */
function findPlaces(tree: Tree, { dir, folders, takes }: SkillScope): Place[] {
  if (dir !== undefined) {
    return [
      ...(folders.includes(".") ? [{ folder: ".", depth: 0, owner: "." }] : []),
      { folder: dir, depth: MAX_DEPTH, owner: "." },
    ];
  }
  const listed = readObjects(tree, marketplacePaths(tree)).flatMap(({ path, data }) =>
    parseListings(data).flatMap((listing) =>
      listing.folder && takes(listing) ? { ...listing, folder: listing.folder, path } : [],
    ),
  );
  const owners = unique([...folders, ...listed.map(({ folder }) => folder).filter((folder) => folder !== ".")]);
  const ownerOf = new Map(owners.flatMap((owner) => manifestPaths(tree, owner).map((path) => [path, owner])));
  const named = [
    ...readObjects(tree, [...ownerOf.keys()]).flatMap(({ path, data }) =>
      namedPlaces(data, ownerOf.get(path) ?? ".", path),
    ),
    ...listed.flatMap(({ data, folder, path }) => namedPlaces(data, folder, path)),
  ];
  const defaults = owners.flatMap((owner) => {
    const folder = posix.join(owner, SKILLS);
    // Hosts look only one level into it, so a skill in a group that a curated list leaves out does not ship.
    const isCurated = named.some((place) => isUnder(place.folder, folder));
    return [
      { folder: owner, depth: 0, owner },
      { folder, depth: isCurated ? 1 : MAX_DEPTH, owner },
    ];
  });
  return [...defaults, ...named];
}

function subfolders(tree: Tree, folder: string): string[] {
  return tree
    .list(folder)
    .filter((name) => name !== "node_modules" && name !== ".git")
    .map((name) => posix.join(folder, name))
    .filter((path) => tree.isFolder(path));
}

function search(tree: Tree, folder: string, depth: number): string[] {
  if (tree.list(folder).includes(SKILL_FILE)) return [folder];
  return depth === 0 ? [] : subfolders(tree, folder).flatMap((path) => search(tree, path, depth - 1));
}

function searchPlace(tree: Tree, { folder, depth, namedBy }: Place): string[] {
  // A folder of skills may have a SKILL.md of its own, as an index. Only a manifest can mean that one.
  const inside = depth > 0 && !namedBy ? subfolders(tree, folder).flatMap((path) => search(tree, path, depth - 1)) : [];
  return inside.length > 0 ? inside : search(tree, folder, depth);
}

/** The folders that are skills, `.` for a root skill, and the places that were searched. */
export function findSkills(tree: Tree, scope: SkillScope) {
  const places = findPlaces(tree, scope);
  const owners = new Map<string, string>();
  const add = (place: Place) => {
    for (const folder of searchPlace(tree, place)) owners.set(folder, owners.get(folder) ?? place.owner);
  };
  places.forEach(add);
  // Many collections keep their skills in folders at the top, with no manifest to say so.
  if (owners.size === 0 && scope.dir === undefined)
    for (const owner of scope.folders) add({ folder: owner, depth: 1, owner });
  return { places, skills: [...owners].map(([folder, owner]) => ({ folder, owner })) };
}

/** The visible folders in the default places that hold no skill, and that no curated list explains. */
export function findEmptyFolders(tree: Tree, places: Place[], skillFolders: string[]): string[] {
  return places
    .filter(({ folder, depth, namedBy }) => depth === MAX_DEPTH && folder !== "." && !namedBy)
    .flatMap(({ folder }) => subfolders(tree, folder))
    .filter((path) => !/^[._]/.test(posix.basename(path)))
    .filter((path) => !skillFolders.some((skill) => `${skill}/`.startsWith(`${path}/`)));
}

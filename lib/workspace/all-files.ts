import type { Ignore } from "ignore";
import { ignore } from "../util/globs.js";
import { folderOf, foldersUpFrom, joinPath } from "../util/paths.js";
import type { CachedDisk } from "./cached-disk.js";
import { attempt, systemPathOf } from "./disk.js";
import type { Reader } from "./types.js";

const MAX_LISTED_FILES = 100_000;
const NEVER_OURS = new Set([".git", "node_modules"]);

export const IGNORE_FILE: Reader<Ignore> = {
  read: (text) => ({ kind: "read", value: ignore()({ ignorecase: false, allowRelativePaths: true }).add(text) }),
  sizeOf: () => 100_000,
};

interface Rules {
  folder: string;
  patterns: Ignore;
}

export interface AllFiles {
  regular: string[];
  symbolicLinks: string[];
}

/** The files of a project, without ignored ones and nested repositories. Undefined if there are too many. */
export function allFilesIn(root: string, top: string, cached: CachedDisk): AllFiles | undefined {
  const files: string[] = [];
  const symbolicLinks: string[] = [];
  const folders = [{ folder: top, outer: rulesAbove(top, root, cached) }];
  for (const { folder, outer } of folders) {
    const listing = cached.list(systemPathOf(cached.disk, root, folder));
    if (folder !== top && listing.names.includes(".git")) continue;
    const rules = listing.names.includes(".gitignore") ? [...rulesIn(folder, root, cached), ...outer] : outer;

    for (const name of listing.names) {
      const kind = NEVER_OURS.has(name) ? undefined : listing.kinds.get(name);
      const path = joinPath(folder, name);
      if (kind === "file" && !isIgnored(path, "", rules)) files.push(path);
      if (kind === "link" && !isIgnored(path, "", rules)) symbolicLinks.push(path);
      if (kind === "folder" && !isIgnored(path, "/", rules)) folders.push({ folder: path, outer: rules });
    }
    if (files.length + folders.length > MAX_LISTED_FILES) return undefined;
  }
  return { regular: files, symbolicLinks };
}

/** No pattern brings back a file whose folder is ignored. `outer` are patterns that every `.gitignore` overrules. */
export function isIgnoredIn(root: string, path: string, cached: CachedDisk, outer: Ignore[] = []): boolean {
  let rules = outer.map((patterns) => ({ folder: "", patterns }));
  const [, ...steps] = foldersUpFrom(path).reverse();
  const own = rulesAbove(path, root, cached);
  for (const each of steps) {
    rules = [...own.filter(({ folder }) => folder === folderOf(each)), ...rules];
    if (isIgnored(each, each === path ? "" : "/", rules)) return true;
  }
  return false;
}

/** Stops at a symbolic link, which could lead out of the project. */
function rulesAbove(path: string, root: string, cached: CachedDisk): Rules[] {
  const folders = path === "" ? [] : foldersUpFrom(folderOf(path)).reverse();
  const end = folders.findIndex(
    (folder) => attempt(() => cached.stat(systemPathOf(cached.disk, root, folder)))?.kind !== "folder",
  );
  return folders
    .slice(0, end < 0 ? undefined : end)
    .reverse()
    .flatMap((folder) => rulesIn(folder, root, cached));
}

function rulesIn(folder: string, root: string, cached: CachedDisk): Rules[] {
  const read = cached.read(systemPathOf(cached.disk, root, joinPath(folder, ".gitignore")), IGNORE_FILE);
  return read.kind === "read" ? [{ folder, patterns: read.value }] : [];
}

/** The nearest ignore file that says anything decides. */
function isIgnored(path: string, ending: string, rules: Rules[]): boolean {
  for (const { folder, patterns } of rules) {
    const { ignored, unignored } = patterns.test((folder ? path.slice(folder.length + 1) : path) + ending);
    if (ignored || unignored) return ignored;
  }
  return false;
}

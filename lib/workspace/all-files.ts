import type { Ignore } from "ignore";
import { lazyImport } from "../util/lazy-import.js";
import { joinPath } from "../util/paths.js";
import type { CachedDisk } from "./cached-disk.js";
import type { Reader } from "./types.js";

export const MAX_LISTED_FILES = 100_000;
const NEVER_OURS = new Set([".git", "node_modules"]);

const ignore = lazyImport<typeof import("ignore")>("ignore");

const IGNORE_FILE: Reader<Ignore> = {
  read: (text) => ({ kind: "read", value: ignore()({ ignorecase: false, allowRelativePaths: true }).add(text) }),
  sizeOf: () => 100_000,
};

interface Rules {
  folder: string;
  patterns: Ignore;
}

/** The regular files of a project, without ignored ones and nested repositories. Undefined if there are too many. */
export function allFilesIn(root: string, cached: CachedDisk): string[] | undefined {
  const files: string[] = [];
  const folders: { folder: string; outer: Rules[] }[] = [{ folder: "", outer: [] }];
  for (const { folder, outer } of folders) {
    const systemFolder = cached.disk.path.join(root, folder);
    const listing = cached.list(systemFolder);
    if (folder !== "" && listing.names.includes(".git")) continue;
    const own =
      listing.names.includes(".gitignore") &&
      cached.read(cached.disk.path.join(systemFolder, ".gitignore"), IGNORE_FILE);
    const rules = own && own.kind === "read" ? [{ folder, patterns: own.value }, ...outer] : outer;

    for (const name of listing.names) {
      const kind = NEVER_OURS.has(name) ? undefined : listing.kindOf(name);
      const path = joinPath(folder, name);
      if (kind === "file" && !isIgnored(path, "", rules)) files.push(path);
      if (kind === "folder" && !isIgnored(path, "/", rules)) folders.push({ folder: path, outer: rules });
    }
    if (files.length + folders.length > MAX_LISTED_FILES) return undefined;
  }
  return files;
}

/** The nearest ignore file that says anything decides. */
function isIgnored(path: string, ending: string, rules: Rules[]): boolean {
  for (const { folder, patterns } of rules) {
    const { ignored, unignored } = patterns.test((folder ? path.slice(folder.length + 1) : path) + ending);
    if (ignored || unignored) return ignored;
  }
  return false;
}

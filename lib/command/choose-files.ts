// Which files the command checks.

import fs from "node:fs";
import path from "node:path";
import { filesWithNavigation } from "../sites/index.js";
import { isInGitFolder, isInside, isMarkdown, joinPath, namesIn, relativePath } from "../util/paths.js";
import { isOwnFile } from "../workspace/index.js";
import { UsageError } from "./arguments.js";
import type { Configuration } from "./configuration/index.js";
import { pathFrom, type Start } from "./roots.js";

/** `site-packages` is in every Python environment, whatever that is called and whether or not git ignores it. */
const OTHER_PEOPLES = new Set(["node_modules", "vendor", "third_party", "site-packages"]);

/** The Markdown at or below a start, and the files of a site's settings that name pages. */
export function filesAt(start: Start): string[] {
  if (!start.isFolder && isMarkdown(start.path)) return [start.path];
  const settings = filesWithNavigation(start.root.files).filter((file) => isInside(start.path, file));
  return start.isFolder ? [...markdownIn(start), ...settings] : settings;
}

function markdownIn({ root, path: start, typed }: Start): readonly string[] {
  const listed = root.filesBelow(start);
  if (!listed) throw new UsageError(`${root.shownPathOf(start) || "."} has too many files to list without git`);
  const pages = listed.filter(isMarkdown);
  // The user may name a folder that git ignores.
  return pages.length > 0 || typed === undefined || start === "" ? pages : markdownOnDisk(root.folder, start);
}

const markdownOnDisk = (root: string, folder: string): string[] =>
  fs
    .readdirSync(path.join(root, folder), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && isMarkdown(entry.name))
    .map(({ parentPath, name }) => pathFrom(root, path.join(parentPath, name)))
    .filter((file) => !isInGitFolder(file));

export interface Choice {
  file: string;
  /** The setting that leaves it out, as a summary names it. */
  leftOutBy: string | undefined;
}

/** Leaves out what is not the project's own. A reason that holds for all of a named folder does not count in it. */
export function chooseAmong(files: string[], start: Start, configuration: Configuration): Choice[] {
  const { root, path: folder, isFolder, typed } = start;
  const untracked = (file: string): string | undefined => (root.files.isUntracked(file) ? "--tracked" : undefined);
  if (!isFolder) return files.map((file) => ({ file, leftOutBy: untracked(file) }));
  const anyPage = joinPath(folder, "any page.md");
  const vendored = root.vendoredAmong([anyPage, ...files]);
  const heedsAttribute = typed === undefined || !vendored.get(anyPage);
  const heedsIgnores = typed === undefined || !configuration.whyIgnored(anyPage);
  function whyVendored(file: string): string | undefined {
    const isMarked = heedsAttribute ? vendored.get(file) : undefined;
    if (isMarked !== undefined) return isMarked ? "linguist-vendored in .gitattributes" : undefined;
    const name = namesIn(relativePath(folder, file)).find((each) => OTHER_PEOPLES.has(each));
    return name && `the folder name ${name}`;
  }
  // A symbolic link is checked where its file lies, and git also lists files that were deleted.
  return files
    .filter((file) => isOwnFile(file, root.filesOnDisk))
    .sort()
    .map((file) => ({
      file,
      leftOutBy: untracked(file) ?? whyVendored(file) ?? (heedsIgnores ? configuration.whyIgnored(file) : undefined),
    }));
}

import { folderOf, isMarkdown, joinPath, withoutExtension } from "../util/paths.js";
import type { Location } from "../workspace/index.js";
import { follow, targetAt, UNKNOWN } from "./link-paths.js";
import type { Forge, Target } from "./types.js";

/** Resolves a path as GitHub and GitLab do: to the file itself, or to a folder's README. */
export function resolveInRepository(path: string, from: string, location: Location, forge: Forge): Target {
  const file = follow(path, folderOf(from), location.root, location.top);
  if (file === undefined) return UNKNOWN;
  const target = targetAt(file, location);
  if (target.kind !== "folder") return target;
  const folders = target.file === "" ? forge.frontPageFolders : [target.file];
  const readme = folders.map((folder) => readmeIn(folder, location)).find(Boolean);
  return readme ? targetAt(readme, location) : target;
}

function readmeIn(folder: string, { files }: Location): string | undefined {
  const found = files.find(folder);
  if (found.kind !== "folder") return undefined;
  const name = files.list(found.path).find((each) => isMarkdown(each) && /^readme$/i.test(withoutExtension(each)));
  return name && joinPath(folder, name);
}

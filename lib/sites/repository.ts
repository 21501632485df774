import { folderOf, isMarkdown, joinPath, withoutExtension } from "../util/paths.js";
import type { Location } from "../workspace/index.js";
import { follow, targetAt, UNKNOWN } from "./link-paths.js";
import type { Target } from "./types.js";

/** Resolves a path as GitHub and GitLab do: to the file itself, or to a folder's README. */
export function resolveInRepository(path: string, from: string, location: Location): Target {
  const file = follow(path, folderOf(from), location.root, location.top);
  if (file === undefined) return UNKNOWN;
  const found = location.files.find(file, location.top);
  const readme = found.kind === "folder" ? readmeIn(found.path, location) : undefined;
  return targetAt(readme ?? file, location);
}

function readmeIn(folder: string, { files }: Location): string | undefined {
  const name = files.list(folder).find((each) => isMarkdown(each) && /^readme$/i.test(withoutExtension(each)));
  return name && joinPath(folder, name);
}

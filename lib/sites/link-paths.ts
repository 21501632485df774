import { followPath, isInside, isMarkdown, namesIn, relativePath } from "../util/paths.js";
import { percentDecode } from "../util/percent-encoding.js";
import type { Location } from "../workspace/index.js";
import type { Target } from "./types.js";

/** A URL, or a template whose value we cannot know. */
const NOT_A_PATH = /^[a-z][a-z\d+.-]*:|^[/\\]{2}|\{[{%]|\$[{(]|<%/i;

export const UNKNOWN: Target = { kind: "unknown" };

/** The decoded path in what precedes a link's `#`: empty for the same page, undefined if it is no path. */
export function pathOfLink(beforeHash: string): string | undefined {
  return NOT_A_PATH.test(beforeHash) ? undefined : percentDecode(beforeHash.split("?", 1)[0] ?? "");
}

/** Follows a link's path from a folder, or from `root` if it starts with `/`. */
export function follow(path: string, folder: string, root: string | undefined, top: string): string | undefined {
  const from = path.startsWith("/") ? root : folder;
  // A file outside `root_path` may still link into it.
  return from === undefined ? undefined : followPath(path, from, isInside(top, from) ? top : "");
}

/** A path from a folder to a file that starts and ends as `like` does: with `/`, `./` or a detour such as `../docs/`. */
export function pathInStyle(file: string, folder: string, root: string | undefined, like: string): string {
  const slash = like.endsWith("/") && !isMarkdown(file) ? "/" : "";
  if (like.startsWith("/") && root !== undefined && isInside(root, file)) {
    return `/${relativePath(root, file)}${file === root ? "" : slash}`;
  }
  const [, dot = "", climb = "", firstName = ""] = /^(\.\/)?((?:\.\.\/)*)([^/]*)/.exec(like) ?? [];
  const above = followPath(climb, folder);
  const below = above !== undefined && isInside(above, file) ? relativePath(above, file) : "";
  const keepsDetour = namesIn(below)[0]?.toLowerCase() === firstName.toLowerCase();
  const path = keepsDetour ? climb + below : relativePath(folder, file) || ".";
  return (/^\.\.?(?:\/|$)/.test(path) && !keepsDetour ? "" : dot) + path + slash;
}

/** What is at a path. The linted file counts even if it has not been saved yet. */
export function targetAt(file: string, { files, file: lintedFile, top }: Location): Target {
  if (file === lintedFile) return { kind: "page", file };
  const found = files.find(file, top);
  if (found.kind === "outside") return UNKNOWN;
  if (found.kind === "missing" || found.kind === "unreadable") return { ...found, file };
  return { kind: found.kind === "folder" ? "folder" : isMarkdown(file) ? "page" : "asset", file: found.path };
}

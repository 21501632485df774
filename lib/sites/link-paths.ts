import { followPath, isInside, isMarkdown } from "../util/paths.js";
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

/** What is at a path. The linted file counts even if it has not been saved yet. */
export function targetAt(file: string, { files, file: lintedFile, top }: Location): Target {
  if (file === lintedFile) return { kind: "page", file };
  const found = files.find(file, top);
  if (found.kind === "outside") return UNKNOWN;
  if (found.kind === "missing" || found.kind === "unreadable") return { ...found, file };
  return { kind: isMarkdown(file) ? "page" : "asset", file: found.path };
}

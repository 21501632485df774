import { followPath, isInside, isMarkdown, namesIn, relativePath } from "../util/paths.js";
import { percentDecode } from "../util/percent-encoding.js";
import type { Files, Location } from "../workspace/index.js";
import type { Doubt, Missing, Target, Unknown } from "./types.js";

const ABSOLUTE_URL = /^[a-z][a-z\d+.-]*:|^[/\\]{2}/i;
/** Also the JSX in `src={logo.src}`. */
const TEMPLATE = /^\{|\{[{%]|\$[{(]|<%/;

export const unknown = (reason: Doubt["reason"]): Unknown => ({ kind: "unknown", reason });

/** `@/a.md`, `@source/a.png`, `~/a.png` or `$lib/a.png`, which a bundler or a generator may know. */
export const isAlias = (path: string): boolean => /^[@~$][^/]*\//.test(path);

/** The decoded path in what precedes a link's `#`. It is empty for the same page. */
export function pathOfLink(beforeHash: string): { kind: "path"; path: string } | Unknown {
  if (ABSOLUTE_URL.test(beforeHash)) return unknown("external");
  return TEMPLATE.test(beforeHash)
    ? unknown("template")
    : { kind: "path", path: percentDecode(beforeHash.split("?", 1)[0] ?? "") };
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

/** `../../issues` is one of GitHub's own pages. But `../../a.md` is probably a mistake if the repository has `a.md`. */
export function outOfRepository(path: string, { files }: Location): Missing {
  const rest = namesIn(path)
    .filter((name) => name !== ".." && name !== ".")
    .join("/");
  const isBlind = rest === "" || !("path" in files.find(rest));
  return { kind: "missing", file: `../${rest}`, doubt: { reason: "outside", isBlind } };
}

export const IGNORED: Doubt = { reason: "ignored", code: "ignored" };

/** What is at a path. The linted file counts even if it has not been saved yet. */
export function targetAt(file: string, { files, file: lintedFile, top }: Location): Target {
  if (file === lintedFile) return { kind: "page", file };
  const found = files.find(file, top);
  if (found.kind === "outside") return unknown("outside");
  if (found.kind === "missing" && files.isLeftOut(file)) return unknown("not checked out");
  if (found.kind === "missing" || found.kind === "unreadable") return { ...found, file };
  return { kind: found.kind === "folder" ? "folder" : isMarkdown(file) ? "page" : "asset", file: found.path };
}

/** Among other files than those on disk, the linted one has no special place. */
export const withFiles = (location: Location, files: Files): Location => ({ ...location, files, file: "\0" });

// An include names a file as a link does, so it is checked and repaired as one.

import { type Link, type Page, partsIn, proseOf } from "../markdown/index.js";
import {
  type Doubt,
  IGNORED,
  type IncludeSyntax,
  isAlias,
  pathInStyle,
  type Rendering,
  type Spelling,
  type Target,
} from "../sites/index.js";
import { folderOf, foldersUpFrom, isMarkdown, relativePath } from "../util/paths.js";
import type { Files } from "../workspace/index.js";
import { NO_PLAIN_PATH } from "./includes.js";

/** Where an include is only shown, or switched off. */
const NOT_LIVE = /<!--(?!\s*@include)[\s\S]*?-->|\{%-?\s*(raw|comment)\s*-?%\}[\s\S]*?\{%-?\s*end\1/g;

export function includeLinksOf(page: Page, file: string, { includes = [] }: Rendering): Link[] {
  const text = page.lines.join("\n");
  return includes
    .filter(({ mark }) => text.includes(mark))
    .flatMap((syntax) => {
      const live = (syntax.isFence ? text : proseOf(page)).replace(NOT_LIVE, (hidden) => hidden.replace(/./g, " "));
      const partAt = partsIn(live);
      return [...live.matchAll(syntax.pattern)].flatMap((match) => {
        let end = 0;
        return syntax.partsOf(match, file).flatMap(({ path = "", mayBeElsewhere = false }, position): Link[] => {
          const start = match[0].indexOf(path, end);
          if (!path || start < 0 || NO_PLAIN_PATH.test(path)) return [];
          end = start + path.length;
          const include = { filesFor: filesWithPath(syntax, match[0], start, end, position), mayBeElsewhere };
          const part = partAt(path, match.index + start, path.length);
          return [
            {
              kind: "link",
              syntax: "include",
              path: part,
              fragment: undefined,
              text: "",
              wraps: false,
              list: undefined,
              include,
            },
          ];
        });
      });
    });
}

/** The files that an include would name with another path in it. None if it would no longer be that include. */
const filesWithPath =
  (syntax: IncludeSyntax, whole: string, start: number, end: number, position: number) =>
  (path: string, from: string): string[] => {
    const [match] = (whole.slice(0, start) + path + whole.slice(end)).matchAll(syntax.pattern);
    const part = match && syntax.partsOf(match, from)[position];
    return part?.path === path ? part.files.filter((each) => each !== undefined) : [];
  };

type Include = NonNullable<Link["include"]>;

export function targetOfInclude(
  path: string,
  { filesFor, mayBeElsewhere }: Include,
  from: string,
  files: Files,
): Target {
  const [file, ...orFiles] = filesFor(path, from);
  if (file === undefined) return { kind: "unknown", reason: isAlias(path) ? "alias" : "outside" };
  const found = [file, ...orFiles]
    .map((each) => files.find(each))
    .find(({ kind }) => kind !== "missing" && kind !== "folder");
  if (found?.kind === "file") return { kind: isMarkdown(found.path) ? "page" : "asset", file: found.path };
  if (found) return { kind: "unknown", reason: "outside" };
  if (files.isLeftOut(file)) return { kind: "unknown", reason: "not checked out" };
  const elsewhere: Doubt | undefined = mayBeElsewhere
    ? { reason: "generated", cause: "a theme or a package" }
    : undefined;
  return { kind: "missing", file, orFiles, doubt: files.isIgnored(file) ? IGNORED : elsewhere };
}

/** Tries the file's path from the page and from each folder above the file, after the old alias such as `@site/`. */
export function spellInclude(file: string, like: string, include: Include, from: string, files: Files): Spelling {
  const [alias = ""] = /^(?:[@~][^/]*)?\//.exec(like) ?? [];
  const beside = pathInStyle(file, folderOf(from), undefined, like);
  const fromAbove = foldersUpFrom(folderOf(file)).map((folder) => alias + relativePath(folder, file));
  const besideWithDot = like.startsWith(".") && !beside.startsWith(".") ? `./${beside}` : beside;
  const leadsThere = (path: string): boolean => {
    const target = targetOfInclude(path, include, from, files);
    return (target.kind === "page" || target.kind === "asset") && target.file === file;
  };
  const paths = alias ? [...fromAbove, besideWithDot] : [besideWithDot, ...fromAbove];
  // Hugo finds `note.en.md` as `note.md` or `note`, and `note/index.md` as `note`.
  const shortened = (path: string): string =>
    path.replace(/(?:\.[\w-]+)?(\.md)$/, isMarkdown(like) ? "$1" : "").replace(/\/_?index$/, "");
  const path = paths.flatMap((each) => [shortened(each), each]).find(leadsThere);
  return path === undefined ? { kind: "unreachable", why: "cannot be included from here" } : { kind: "path", path };
}

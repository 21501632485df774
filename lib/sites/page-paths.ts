// What the generators' routes and links have in common.
import {
  folderOf,
  followPath,
  isInside,
  isMarkdown,
  lastNameOf,
  relativePath,
  withoutExtension,
} from "../util/paths.js";
import { isAsset } from "./link-paths.js";

/** A page's path in its content folder, without its ending: `guide/setup`. */
export const stemOf = (file: string, content: string): string => withoutExtension(relativePath(content, file));

/** `guide/index` becomes `/guide/`, and `guide/setup` becomes `/guide/setup` with the given ending. */
export function routeOfStem(stem: string, ending: "" | "/" | ".html", indexNames: readonly string[]): string {
  const isIndex = indexNames.includes(lastNameOf(stem));
  return `/${isIndex ? `${folderOf(stem)}/` : stem + ending}`.replace(/\/+/g, "/");
}

/** The path of a base URL such as `https://example.org/docs/`, without its final `/`. */
export const baseOf = (url: string | undefined): string =>
  (url ?? "")
    .replace(/^(?:\w+:)?\/\/[^/]*/, "")
    .replace(/\/?$/, "")
    .replace(/^(?=[^/])/, "/");

/** A path from the linking file's folder, or from `root` if it starts with `/`. */
export const sourceAt = (path: string, from: string, root: string): string | undefined =>
  followPath(path, path.startsWith("/") ? root : folderOf(from));

/** The usual rule: a link to a Markdown file names its source, and so does a relative link to an image or the like. */
export function usualSources(path: string, from: string, root: string): (string | undefined)[] {
  return isMarkdown(path) || (isAsset(path) && !path.startsWith("/")) ? [sourceAt(path, from, root)] : [];
}

/** Of the folders that a file is in, the deepest. */
export function innermost<Content extends { folder: string }>(contents: Content[], file: string): Content | undefined {
  return contents.filter(({ folder }) => isInside(folder, file)).sort((a, b) => b.folder.length - a.folder.length)[0];
}

export const hasUnderscoreName = (path: string): boolean => /(?:^|\/)_/.test(path);

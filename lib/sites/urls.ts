// What the generators' URLs and links have in common.
import { groupBy } from "../util/group-by.js";
import { memoize } from "../util/memoize.js";
import {
  folderOf,
  foldersUpFrom,
  followPath,
  isInside,
  isMarkdown,
  lastNameOf,
  namesIn,
  relativePath,
  withoutExtension,
} from "../util/paths.js";
import type { Href, UrlPattern } from "./layout.js";

export type Ending = "" | "/" | ".html";

/** A page's path in its content folder, without its ending: `guide/setup`. */
export const stemOf = (file: string, content: string): string => withoutExtension(relativePath(content, file));

/** `guide/index` becomes `/guide/`, and `guide/setup` becomes `/guide/setup` with the given ending. */
export function urlOfStem(stem: string, ending: Ending, indexName: RegExp = /^index$/): string {
  return `/${indexName.test(lastNameOf(stem)) ? `${folderOf(stem)}/` : stem + ending}`.replace(/\/+/g, "/");
}

/** Where a file is served if it is only copied. */
export const urlOfCopy = (file: string, folder: string): string => `/${relativePath(folder, file)}`;

/** `guide` for `/guide`, `/guide/`, `/guide.html` and `/guide/index.html`. */
export const keyOfUrl = (url: string): string =>
  url
    .replace(/\.html$/, "")
    .replace(/(?:^|\/)index$/, "")
    .replace(/^\/+|\/+$/g, "");

/** The path of a base URL such as `https://example.org/docs/`, without its final `/`. */
export const baseOf = (url: string): string =>
  url
    .replace(/^(?:\w+:)?\/\/[^/]*/, "")
    .replace(/\/?$/, "")
    .replace(/^\.$/, "")
    .replace(/^(?=[^/])/, "/");

/** What a browser makes of a URL's path on the page at `from`. */
export function followUrl(url: string, from: string): string {
  const names = url.startsWith("/") ? [] : namesIn(folderOf(from));
  for (const name of namesIn(url)) {
    if (name === "..") names.pop();
    else if (name !== ".") names.push(name);
  }
  return `/${names.join("/")}${names.length > 0 && /(?:^|\/)\.{0,2}$/.test(url) ? "/" : ""}`;
}

/** The path ends as a file does that a site serves as it is. `v1.2` and `React.Component` do not. */
export const isAsset = (path: string): boolean =>
  /\.(?!html?$)(?:[a-z][a-z\d]{0,4}|[A-Z]{3,4})$/.test(path) && !isMarkdown(path);

/** A path from the linking file's folder, or from `root` if it starts with `/`. */
export const sourceAt = (path: string, from: string, root: string): string | undefined =>
  followPath(path, path.startsWith("/") ? root : folderOf(from));

/** The usual rule: a link to a Markdown file names its source, and so does a relative link to an image or the like. */
export function asSourceOrUrl(path: string, from: string, root: string): Href {
  const isSource = isMarkdown(path) || (isAsset(path) && !path.startsWith("/"));
  return { files: isSource ? [sourceAt(path, from, root)] : [], isBundled: true, url: path };
}

/** Of the folders that a file is in, the deepest. */
export function innermost<Content extends { folder: string }>(contents: Content[], file: string): Content | undefined {
  return contents.filter(({ folder }) => isInside(folder, file)).sort((a, b) => b.folder.length - a.folder.length)[0];
}

export const patterns = (cause: string, ...all: string[]): UrlPattern[] => all.map((pattern) => ({ pattern, cause }));

/** The first that matches a key. A site may have thousands, nearly all without a wildcard. */
export function patternFor(key: string, all: UrlPattern[] | undefined): UrlPattern | undefined {
  if (!all) return undefined;
  const names = namesIn(key);
  const byStart = indexOfPatterns(all);
  const mayMatch = foldersUpFrom(names.join("/")).flatMap((start) => byStart.get(start) ?? []);
  return mayMatch.sort((a, b) => a.position - b.position).find(({ parts }) => matches(names, parts))?.pattern;
}

/** By the names before the first wildcard. Also knows the hosts' other ways to write one, such as `:path*` and `(.*)`. */
const indexOfPatterns = memoize((all: UrlPattern[]) => {
  const parsed = all.map((pattern, position) => ({ pattern, position, parts: namesIn(keyOfUrl(pattern.pattern)) }));
  return groupBy(parsed, ({ parts }) => [parts.join("/").replace(/(?:^|\/)[^/:*(]*[:*(].*/s, "")]);
}, new WeakMap());

function matches(names: string[], parts: string[]): boolean {
  for (const [index, part] of parts.entries()) {
    const [, start = "", wildcard] = /^([^:*(]*)(.*)/s.exec(part) ?? [];
    const name = names[index];
    if (/[*+]/.test(wildcard ?? "")) return (name ?? "").startsWith(start);
    if (name === undefined || (wildcard ? !name.startsWith(start) : name !== part)) return false;
  }
  return names.length === parts.length;
}

/** For a rule that moves a whole folder, as from `/old/*` to `/new/:splat`, where it takes a key. */
export function movedBy(key: string, { pattern, destination = "" }: UrlPattern): string | undefined {
  const [from, to] = [pattern, destination].map((url) => /^\/([^:*(]*)(?:\*|:splat|:\w+\*)\/?$/.exec(url)?.[1]);
  return from === undefined || to === undefined ? undefined : keyOfUrl(to + key.slice(from.length));
}

/** A route such as `blog/[year]/[...rest]`, as a pattern. */
export const patternOfRoute = (route: string): string =>
  route.replace(/\[\.\.\.[^\]]*\].*/, "*").replace(/\[[^\]]*\]/g, ":name");

/** The further places of an image or the like: one folder down, where `a.md` is served as `a/`, or in a static folder. */
export const asFileBesidePage = (path: string, from: string): Href["pluginRewrite"] =>
  isAsset(path)
    ? { files: [followPath(path, withoutExtension(from))], names: [lastNameOf(path)], cause: "the page's URL" }
    : undefined;

/** Where we don't know a site's URLs, any file in a folder that is served as it is may lie beside a page. */
export const namesOfStaticFile = (file: string): string[] =>
  /(?:^|\/)(?:public|static)\//.test(file) ? [lastNameOf(file)] : [];

// What the generators' includes have in common.
import { frontMatterOf } from "../markdown/index.js";
import { folderOf, followPath } from "../util/paths.js";
import { splitLines } from "../util/text.js";
import type { IncludedPart, IncludeSyntax, Rendering } from "./types.js";

/** What a text may include, without a parse. Each part is the first of its paths that exists. */
export const includedParts = (
  text: string,
  file: string,
  { includes = [] }: Rendering,
): { paths: string[]; syntax: IncludeSyntax }[] =>
  includes
    .filter(({ mark }) => text.includes(mark))
    .flatMap((syntax) =>
      [...text.matchAll(syntax.pattern)]
        .flatMap((match) => syntax.partsOf(match, file))
        .map(({ files }) => ({ paths: files.filter((path) => path !== undefined), syntax })),
    );

/** An include whose first group is a path from the page's folder. */
export const includeBeside = (mark: string, pattern: RegExp): IncludeSyntax => ({
  mark,
  pattern,
  partsOf: ([, path = ""], from) => [{ path, files: [followPath(path, folderOf(from))] }],
});

/** An MDX import of another Markdown file. `aliases` are prefixes such as `@site/`, with their folders. */
export const mdxImports = (aliases: Record<string, string>): IncludeSyntax => ({
  mark: "import",
  pattern: /^ *import\s[^"']{0,1000}["']([^"'\n]+\.mdx?)["'];?/gm,
  hasOwnCounter: true,
  keepsOwnFolder: true,
  partsOf([, typed = ""], from) {
    // It is a JavaScript string, in which `\_` is `_`.
    const path = typed.replace(/\\(.)/g, "$1");
    const [prefix = "", folder = folderOf(from)] =
      Object.entries(aliases).find(([alias]) => path.startsWith(alias)) ?? [];
    // Any other path starts with a package's name, or with an alias that only the bundler knows.
    return [
      { path: typed, files: prefix || path.startsWith(".") ? [followPath(path.slice(prefix.length), folder)] : [] },
    ];
  },
});

export const withoutFrontMatter = (text: string): string =>
  splitLines(text).slice(frontMatterOf(text).length).join("\n");

/** Lines count from 1. An empty bound is the start or the end of the file. */
export const linesFromTo =
  (first: string | undefined, last: string | undefined) =>
  (text: string): string =>
    splitLines(text)
      .slice(Math.max(0, Number(first || 1) - 1), Number(last || Infinity))
      .join("\n");

/** The lines between each two that `marker` matches with this name as its group. All, if it matches none. */
export const region =
  (marker: RegExp, name: string) =>
  (text: string): string => {
    const lines = splitLines(text);
    const marks = lines.flatMap((line, index) => (marker.exec(line)?.[1] === name ? index : []));
    const picked = marks.flatMap((start, index) => (index % 2 === 0 ? lines.slice(start + 1, marks[index + 1]) : []));
    return (marks.length > 0 ? picked : lines).join("\n");
  };

/** What follows the path in `a.md:3:5` or `a.md:name`. Undefined for the whole file. */
export function linesOrRegion(marker: RegExp, first?: string, last?: string): IncludedPart["pick"] {
  if (first === undefined) return undefined;
  return /^\d*$/.test(first) ? linesFromTo(first, last) : region(marker, first);
}

/** The text without its front matter, after one string and before another, where they are given and found. */
export const bodyBetween =
  (start: string | undefined, end: string | undefined) =>
  (whole: string): string => {
    const text = withoutFrontMatter(whole);
    const rest = start && text.includes(start) ? text.slice(text.indexOf(start) + start.length) : text;
    return end && rest.includes(end) ? rest.slice(0, rest.indexOf(end)) : rest;
  };

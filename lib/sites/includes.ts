// What the generators' includes have in common.
import { frontMatterOf } from "../markdown/index.js";
import { folderOf, followPath } from "../util/paths.js";
import { splitLines } from "../util/text.js";
import type { IncludedPart, IncludeSyntax } from "./types.js";

/** An include whose first group is a path from the page's folder. */
export const includeBeside = (mark: string, pattern: RegExp): IncludeSyntax => ({
  mark,
  pattern,
  partsOf: ([, path = ""], from) => [{ files: [followPath(path, folderOf(from))] }],
});

/** An MDX import of another Markdown file. `aliases` are prefixes such as `@site/`, with their folders. */
export const mdxImports = (aliases: Record<string, string>): IncludeSyntax => ({
  mark: "import",
  pattern: /^ *import\s[^"']{0,1000}["']([^"'\n]+\.mdx?)["'];?/gm,
  hasOwnCounter: true,
  partsOf([, path = ""], from) {
    const [prefix = "", folder = folderOf(from)] =
      Object.entries(aliases).find(([alias]) => path.startsWith(alias)) ?? [];
    return [{ files: [followPath(path.slice(prefix.length), folder)] }];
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

/** The lines between the two that `marker` matches with this name as its group. */
export const region =
  (marker: RegExp, name: string) =>
  (text: string): string => {
    const lines = splitLines(text);
    const [start = -1, end] = lines.flatMap((line, index) => (marker.exec(line)?.[1] === name ? index : []));
    return lines.slice(start + 1, end).join("\n");
  };

/** What follows the path in `a.md:3:5` or `a.md:name`. Undefined for the whole file. */
export function linesOrRegion(
  marker: RegExp,
  first: string | undefined,
  last: string | undefined,
): IncludedPart["pick"] {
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

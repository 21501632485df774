import { type Dialect, type FootnoteMark, type Heading, headingsAndTerms, type Page } from "../markdown/index.js";
import type { Id } from "./types.js";

/** No site generator gives `<h2>` an id of its own. */
export const markdownHeadings = (page: Page, withTerms: boolean = false): Heading[] =>
  (withTerms ? headingsAndTerms(page) : page.headings).filter(({ syntax }) => syntax !== "html");

/** The spaces before a heading. */
export const indentOf = ({ line }: Heading, page: Page): number =>
  /^ */.exec(page.lines[line - 1] ?? "")?.[0].length ?? 0;

/** Parsers older than CommonMark underline one line only. */
export const isMultiLine = ({ syntax, line, lastLine }: Heading): boolean => syntax === "setext" && lastLine - line > 1;

export const MARKDOWN_TAG = /^<\w+\s[^<>]*\bmarkdown\b/;

/** Lets a heading follow a matching tag at once, by making the tag's line a paragraph. */
export const openHtmlBlocks = (lines: readonly string[], tag: RegExp): string[] =>
  lines.map((line, index) => (lines[index + 1]?.startsWith("#") && tag.test(line) ? `. ${line}` : line));

export const footnoteIds = (page: Page, idsOf: (mark: FootnoteMark, index: number) => string[]): Id[] =>
  page.footnoteMarks.flatMap(idsOf).map((id) => ({ id }));

export const gfmFootnoteIds = (page: Page): Id[] =>
  footnoteIds(page, ({ label, use }) => [
    "footnote-label",
    `user-content-fn-${label.toLowerCase()}`,
    `user-content-fnref-${label.toLowerCase()}${use > 1 ? `-${use}` : ""}`,
  ]);

/** Empties the lines between two tags, such as those of `{% highlight %}`, whose body is no Markdown. */
export function emptyBodies(lines: readonly string[], open: RegExp, close: RegExp): string[] {
  const closers = lines.flatMap((line, index) => (close.test(line) ? index : []));
  let next = 0;
  let end = -1;
  return lines.map((line, index) => {
    // A line that can make no heading or link may stay, which often spares a second parse.
    if (index < end) return /[#<]|\][[(:]|```|~~~|^\s*[-=]+\s*$/.test(line) ? "" : line;
    while ((closers[next] ?? Infinity) < index) next++;
    if (open.test(line)) end = closers[next] ?? -1;
    return line;
  });
}

/** Without HTML blocks, a comment with a blank line in it would no longer hide its content. */
function emptyComments(lines: readonly string[]): string[] {
  let inComment = false;
  return lines.map((line) => {
    const isHidden = inComment || (/^\s*(?:<!--|\{\/\*)/.test(line) && !/-->|\*\/\}/.test(line));
    inComment = isHidden && !/-->|\*\/\}/.test(line);
    return isHidden ? "" : line;
  });
}

export const MDX = {
  markdownEverywhere: true,
  rewrite: emptyComments,
  // Components, and values put into a heading.
  unseenCode: /<[A-Z]|^#.*\{(?![#/])/m,
} satisfies Dialect;

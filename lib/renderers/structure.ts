import type { FootnoteMark, Heading, Page } from "../markdown/index.js";
import type { Id } from "./types.js";

/** No site generator gives `<h2>` an id of its own. */
export const markdownHeadings = (page: Page): Heading[] => page.headings.filter(({ syntax }) => syntax !== "html");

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

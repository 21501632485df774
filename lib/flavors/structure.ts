import { normalizeIdentifier } from "micromark-util-normalize-identifier";
import type { Heading, Page } from "../page/index.js";
import type { Id } from "./flavor.js";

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

export interface FootnoteMark {
  /** As typed at the footnote's first mark. */
  label: string;
  /** Footnotes are numbered in the order of their first marks. */
  number: number;
  /** 1 for a footnote's first mark, 2 for its second. */
  use: number;
}

export function footnoteIds(page: Page, idsOf: (mark: FootnoteMark, index: number) => string[]): Id[] {
  const latest = new Map<string, FootnoteMark>();
  return page.footnoteMarks.flatMap((label, index) => {
    const key = normalizeIdentifier(label);
    const earlier = latest.get(key);
    const mark = earlier ? { ...earlier, use: earlier.use + 1 } : { label, number: latest.size + 1, use: 1 };
    latest.set(key, mark);
    return idsOf(mark, index).map((id) => ({ id }));
  });
}

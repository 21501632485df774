import { once } from "../once.js";
import { isMisreadFrontMatter, restoreComments, splitLines } from "./departures.js";
import { frontMatterLength } from "./front-matter.js";
import { parseTokens } from "./parse.js";
import { readTokens } from "./read.js";
import type { Dialect, Page, Range, Token } from "./types.js";

export { visibleText } from "./inline.js";
export { wellFormed } from "./links.js";
export type * from "./types.js";

/** The linted text, as the host passes it. Its lines count from the end of the front matter. */
export interface HostDocument {
  tokens: readonly Token[];
  lines: readonly string[];
  frontMatterLines: readonly string[];
}

export const compareRanges = (a: Range, b: Range): number => a.line - b.line || a.column - b.column;

/** Splits a file's text as the host does, without its byte-order mark. */
export const linesOfFile = (text: string): string[] => splitLines(text.replace(/^\uFEFF/, ""));

/**
 * Reads the linted text: from the host's tokens where they are right, else from our own parse.
 * Returns undefined if it is too complex for that.
 */
export function readLintedPage({ tokens, lines, frontMatterLines }: HostDocument, dialect: Dialect): Page | undefined {
  const missingLines = isMisreadFrontMatter(frontMatterLines, dialect) ? frontMatterLines : [];
  const source = once(() => restoreComments(tokens, lines));
  const hostIsWrong =
    missingLines.length > 0 ||
    // A byte-order mark that the host has not removed shifts its tokens.
    lines[0]?.startsWith("\uFEFF") ||
    dialect.markdownEverywhere ||
    dialect.rewrite?.(source()).some((line, index) => line !== source()[index]);
  const page =
    (hostIsWrong ? undefined : readTokens(tokens, lines, dialect)) ??
    parsePage([...missingLines, ...source()], dialect, "all");
  return (
    page && {
      ...page,
      linesBefore: frontMatterLines.length - missingLines.length,
      links: onHostLines(page.links, missingLines.length),
      references: onHostLines(page.references, missingLines.length),
    }
  );
}

/** Reads a linked file for its anchors; not all of its links are collected. Returns undefined if it is too complex. */
export function readLinkedPage(text: string, dialect: Dialect): Page | undefined {
  const lines = linesOfFile(text);
  const frontMatter = lines.slice(0, frontMatterLength(lines));
  const linesBefore = isMisreadFrontMatter(frontMatter, dialect) ? 0 : frontMatter.length;
  const page = parsePage(lines.slice(linesBefore), dialect, "anchors");
  return page && { ...page, linesBefore };
}

function parsePage(lines: readonly string[], dialect: Dialect, scope: "all" | "anchors"): Page | undefined {
  const tokens = parseTokens(lines, dialect, scope);
  return tokens && readTokens(tokens, lines, dialect);
}

/** The host takes no finding for the lines that it removed as front matter. */
function onHostLines<Item extends { range: Range }>(items: Item[], removedLines: number): Item[] {
  if (removedLines === 0) return items;
  return items
    .filter(({ range }) => range.line > removedLines)
    .map((item) => ({ ...item, range: { ...item.range, line: item.range.line - removedLines } }));
}

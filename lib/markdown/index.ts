import { once } from "../util/once.js";
import { splitLines } from "../util/text.js";
import { frontMatterOf } from "./front-matter.js";
import { isMisreadFrontMatter, restoreComments } from "./host-differences.js";
import { parseTokens } from "./parse.js";
import { readTokens } from "./read.js";
import type { Dialect, Page, Range, Token } from "./types.js";

export { visibleText } from "./inline.js";
export type * from "./types.js";

/** The linted text, as the host passes it. Its lines count from the end of the front matter. */
export interface HostDocument {
  tokens: readonly Token[];
  lines: readonly string[];
  frontMatterLines: readonly string[];
}

export const compareRanges = (a: Range, b: Range): number => a.line - b.line || a.column - b.column;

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
    page && { ...onHostLines(page, missingLines.length), linesBefore: frontMatterLines.length - missingLines.length }
  );
}

/** Reads a linked file for its anchors; not all of its links are collected. Returns undefined if it is too complex. */
export function readLinkedPage(text: string, dialect: Dialect): Page | undefined {
  const lines = splitLines(text);
  const frontMatter = frontMatterOf(text);
  const linesBefore = isMisreadFrontMatter(frontMatter, dialect) ? 0 : frontMatter.length;
  const page = parsePage(lines.slice(linesBefore), dialect, "anchors");
  return page && { ...page, linesBefore };
}

function parsePage(lines: readonly string[], dialect: Dialect, scope: "all" | "anchors"): Page | undefined {
  const tokens = parseTokens(lines, dialect, scope);
  return tokens && readTokens(tokens, lines, dialect);
}

/** The host takes no finding for the lines that it removed as front matter. */
function onHostLines(page: Page, removedLines: number): Page {
  if (removedLines === 0) return page;
  const isKept = ({ range }: { range: Range }): boolean => range.line > removedLines;
  const moved = <Item extends { range: Range }>(item: Item): Item => ({
    ...item,
    range: { ...item.range, line: item.range.line - removedLines },
  });
  const links = page.links
    .filter(({ path }) => isKept(path))
    .map((link) => ({ ...link, path: moved(link.path), fragment: link.fragment && moved(link.fragment) }));
  return { ...page, links, references: page.references.filter(isKept).map(moved) };
}

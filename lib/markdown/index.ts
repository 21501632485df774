import { splitLines } from "../util/text.js";
import type { Document } from "./document.js";
import { frontMatterOf } from "./front-matter.js";
import { hostBlocks, someBlock } from "./host-blocks.js";
import { isMisreadFrontMatter } from "./host-differences.js";
import { belowFrontMatter, withoutLinksUpTo } from "./line-numbers.js";
import { withoutMaskedLinks } from "./masks.js";
import { withOwnLinks } from "./own-links.js";
import { type Limit, OverLimit, parsedBlocks } from "./parser/index.js";
import { hasMarkdownInRawBlock } from "./parser/raw-blocks.js";
import { readBlocks } from "./read.js";
import type { Dialect, Link, Page, Range } from "./types.js";
import { INCLUDE_MARK, mayHaveLink, type Wanted, wantsPaths } from "./worth-reading.js";

export { bareUrlsOf } from "./bare-urls.js";
export {
  destinationOf,
  destinationsIn,
  destinationsWithOffsets,
  isOnePiece,
  withDestination,
  withoutDestinations,
} from "./destinations.js";
export { type Document, documentFromHost, documentFromSettings, documentFromText } from "./document.js";
export { frontMatterOf } from "./front-matter.js";
export { asLinkText } from "./heading-as-text.js";
export { visibleText } from "./inline.js";
export { definesLabel, linesThatUse } from "./labels.js";
export { partsIn } from "./own-links.js";
export { type Limit, PARSE_LIMITS } from "./parser/index.js";
export { proseOf } from "./prose.js";
export { spacedLinksOf } from "./spaced-links.js";
export { headingsAndTerms, isTerm } from "./terms.js";
export type * from "./types.js";
export type { Wanted } from "./worth-reading.js";

export type ReadPage = { kind: "page"; page: Page } | { kind: "over limit"; limit: Limit };

export const compareRanges = (a: Range, b: Range): number => a.line - b.line || a.column - b.column;

/** False for a page that need not be read. It takes the tokens, because the host blanks parts of its lines. */
export const mayHaveLinks = ({ tokens }: Document, wanted: Wanted): boolean =>
  !tokens ||
  someBlock(tokens, (block) => mayHaveLink(block, wanted)) ||
  (wantsPaths(wanted) && tokens.some(({ text }) => INCLUDE_MARK.test(text)));

/** Reads the linted text: from the host's tokens where they are right, else from our own parse. */
export function readLintedPage(
  { tokens, lines, source, frontMatterLines, isSettings }: Document,
  dialect: Dialect,
  wanted: Wanted,
): ReadPage {
  if (isSettings) return parsePage([], dialect, wanted);
  const missingLines = isMisreadFrontMatter(frontMatterLines, dialect) ? frontMatterLines : [];
  const needsOwnParse =
    !tokens ||
    missingLines.length > 0 ||
    // A byte-order mark that the host has not removed shifts its tokens.
    lines()[0]?.startsWith("\uFEFF") ||
    dialect.markdownEverywhere ||
    (dialect.rawBlocks && hasMarkdownInRawBlock(source(), dialect.rawBlocks)) ||
    dialect.rewrite?.(source()).some((line, index) => line !== source()[index]);
  const page = needsOwnParse
    ? undefined
    : readBlocks(hostBlocks(tokens), dialect.codeCalls ? source() : lines(), dialect, wanted);
  const read: ReadPage = page ? { kind: "page", page } : parsePage([...missingLines, ...source()], dialect, wanted);
  if (read.kind !== "page") return read;
  const whole = belowFrontMatter(
    withOwnLinks(withoutMaskedLinks(read.page, dialect), dialect),
    frontMatterLines.slice(missingLines.length),
  );
  return { kind: "page", page: withoutLinksUpTo(whole, frontMatterLines.length) };
}

/** Reads a linked file for its anchors. Not all of its links are collected. */
export function readLinkedPage(text: string, dialect: Dialect): ReadPage {
  const frontMatter = frontMatterOf(text);
  const skipped = isMisreadFrontMatter(frontMatter, dialect) ? 0 : frontMatter.length;
  const read = readMarkdown(splitLines(text).slice(skipped), dialect);
  return read.kind === "page"
    ? { kind: "page", page: belowFrontMatter(read.page, frontMatter.slice(0, skipped)) }
    : read;
}

/** The same for lines that have no front matter, whatever they start with. */
export const readMarkdown = (lines: readonly string[], dialect: Dialect): ReadPage =>
  parsePage(lines, dialect, "no links");

/** A text's relative links and definitions, such as a table of contents has. */
export function linksIn(text: string): Link[] {
  const read = parsePage(splitLines(text), {}, "relative links");
  return read.kind === "page" ? read.page.links : [];
}

function parsePage(lines: readonly string[], dialect: Dialect, wanted: Wanted): ReadPage {
  try {
    // Our parser reads as GitHub does, so the reader has nothing to give up at.
    return { kind: "page", page: readBlocks(parsedBlocks(lines, dialect), lines, dialect, wanted) as Page };
  } catch (error) {
    if (error instanceof OverLimit) return { kind: "over limit", limit: error.limit };
    throw error;
  }
}

import { decodeString } from "micromark-util-decode-string";
import { normalizeIdentifier } from "micromark-util-normalize-identifier";
import type { Block, Containers, EachBlock, HeadingBlock, Inline } from "./blocks.js";
import { findBraces, findFenceBraces } from "./braces.js";
import { Collector } from "./collector.js";
import { hasMisreadSpan } from "./host-differences.js";
import { spansOf, type TokenSpan } from "./inline.js";
import { markdownDestination } from "./links.js";
import { findReferences } from "./references.js";
import { childOf } from "./tokens.js";
import type { Dialect, Link, Page, Token } from "./types.js";
import type { WorthReading } from "./worth-reading.js";

const BRACES_WITH_ID = /\{[^{}]*(?:#|id=)/;
/** `[//]: #note` is a common way to write a comment. */
const COMMENT_LABEL = /^(?:\/\/|comment)$/i;
/** DocFX marks a tab as `# [Title](#tab/id)`. MD051 accepts it too. */
const DOCFX_TAB = /^\[[^\]]*\]\(#tab\/[^)]*\)$/;
const HEADING_WITHOUT_SPACE = /^[ \t>]*(#{1,6})([^# \t].*)/;

const hasPairOfBrackets = ({ kind, text }: TokenSpan): boolean => kind === "text" && text.includes("][");

/** Reads a page from its blocks. Returns undefined if they give up, or at a span that GitHub would parse differently. */
export function readBlocks(
  eachBlock: EachBlock,
  lines: readonly string[],
  dialect: Dialect,
  worth: WorthReading,
): Page | undefined {
  const collector = new Collector(lines, worth);
  const { page } = collector;
  const definitions = new Map<string, Link | undefined>();
  const overruled = new Set<Link | undefined>();

  function readInline(inline: Inline, spans: TokenSpan[], containers: Containers, inHeading: boolean): boolean {
    if (hasMisreadSpan(inline.text, spans, inHeading)) return false;
    collector.addInline(spans, containers);
    if (inline.text.includes("][") && spans.some(hasPairOfBrackets) && !collector.hidden) {
      for (const reference of findReferences(spans, inHeading, containers.list)) page.references.push(reference);
    }
    if (BRACES_WITH_ID.test(inline.text)) for (const braces of findBraces(spans, inHeading)) page.braces.push(braces);
    return true;
  }

  const wants = (text: string): boolean => collector.openHeading !== undefined || collector.hidden || worth.text(text);
  const readText = (inline: Inline, containers: Containers): boolean =>
    !wants(inline.text) || readInline(inline, spansOf(inline), containers, false);

  function findHeadingsWithoutSpace({ text, startLine, endLine }: Inline): void {
    if (!text.includes("#") || !/^[ \t>]*#/m.test(text)) return;
    for (let line = startLine; line <= endLine; line++) {
      const [, hashes, title] = HEADING_WITHOUT_SPACE.exec(lines[line - 1] ?? "") ?? [];
      if (hashes && title) page.headingsWithoutSpace.push({ line, level: hashes.length, title });
    }
  }

  function readHeading(block: HeadingBlock, containers: Containers): boolean {
    const { inline } = block;
    const spans = inline ? spansOf(inline) : [];
    collector.addMarkdownHeading(block, spans, containers);
    // Most headings are plain words.
    if (!inline || (spans.length === 1 && spans[0]?.token.type === "data" && !inline.text.includes("]["))) return true;
    return DOCFX_TAB.test(inline.text) || readInline(inline, spans, containers, true);
  }

  function readDefinition(definition: Token): void {
    const label = childOf(childOf(definition, "definitionLabel"), "definitionLabelString")?.text ?? "";
    const key = normalizeIdentifier(label);
    // Only one definition of a label is ever used.
    if ((definitions.has(key) && !dialect.lastDefinitionWins) || COMMENT_LABEL.test(label)) return;
    overruled.add(definitions.get(key));
    definitions.set(key, collector.addLink("definition", markdownDestination(definition), decodeString(label)));
  }

  function readBlock(block: Block, containers: Containers): boolean {
    switch (block.kind) {
      case "paragraph":
        findHeadingsWithoutSpace(block.inline);
        return readText(block.inline, containers);
      case "table cell":
        return readText(block.inline, containers);
      case "heading":
        return readHeading(block, containers);
      case "definition":
        readDefinition(block.token);
        return true;
      case "html":
        collector.addHtmlBlock(block.html, containers);
        return true;
      case "code":
        page.code.push(block);
        if (BRACES_WITH_ID.test(block.fence)) page.braces.push(...findFenceBraces(block.fence, block.line));
        return true;
    }
  }

  return eachBlock({ visit: readBlock, wants })
    ? { ...page, links: page.links.filter((link) => !overruled.has(link)) }
    : undefined;
}

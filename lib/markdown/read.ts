import { decodeString } from "micromark-util-decode-string";
import { normalizeIdentifier } from "micromark-util-normalize-identifier";
import type { Block, BlockVisitor, Containers, EachBlock, HeadingBlock, Inline } from "./blocks.js";
import { findBraces, findFenceBraces } from "./braces.js";
import { Collector } from "./collector.js";
import { hasMisreadSpan } from "./host-differences.js";
import { spansOf, type TokenSpan } from "./inline.js";
import { markdownDestination } from "./links.js";
import { findReferences } from "./references.js";
import { childOf } from "./tokens.js";
import type { Dialect, Link, Page, Token } from "./types.js";
import { HASH_AT_LINE_START, type Wanted, WorthReading } from "./worth-reading.js";

/** `[//]: #note` is a common way to write a comment. */
const COMMENT_LABEL = /^(?:\/\/|comment)$/i;
/** DocFX marks a tab as `# [Title](#tab/id)`. MD051 accepts it too. */
const DOCFX_TAB = /^\[[^\]]*\]\(#tab\/[^)]*\)$/;
const HEADING_WITHOUT_SPACE = /^[ \t>]*(#{1,6})([^# \t].*)/;

const hasBracesWithId = (text: string): boolean => /\{[^{}]*(?:#|id=)/.test(text);
const hasPairOfBrackets = ({ kind, text }: TokenSpan): boolean => kind === "text" && text.includes("][");

/** Reads a page from its blocks. Returns undefined if they give up, or at a span that GitHub would parse differently. */
export function readBlocks(
  eachBlock: EachBlock,
  lines: readonly string[],
  dialect: Dialect,
  wanted: Wanted,
): Page | undefined {
  const reader = new BlockReader(lines, dialect, wanted);
  return eachBlock(reader) ? reader.finish() : undefined;
}

class BlockReader implements BlockVisitor {
  readonly #dialect: Dialect;
  readonly #worth: WorthReading;
  readonly #collector: Collector;
  readonly #page: Page;
  readonly #definitions = new Map<string, Link | undefined>();
  readonly #overruled = new Set<Link | undefined>();

  constructor(lines: readonly string[], dialect: Dialect, wanted: Wanted) {
    this.#dialect = dialect;
    this.#worth = new WorthReading(wanted, lines, dialect);
    this.#collector = new Collector(lines, this.#worth);
    this.#page = this.#collector.page;
  }

  wants(text: string): boolean {
    return this.#collector.needsAllText() || this.#worth.text(text);
  }

  visit(block: Block, containers: Containers): boolean {
    switch (block.kind) {
      case "paragraph": {
        const spans = spansOf(block.inline);
        if (HASH_AT_LINE_START.test(block.inline.text)) this.#findHeadingsWithoutSpace(spans);
        return this.#readInline(block.inline, spans, containers, block.kind);
      }
      case "table cell":
        return this.#readInline(block.inline, spansOf(block.inline), containers, block.kind);
      case "heading":
        return this.#readHeading(block, containers);
      case "definition":
        this.#readDefinition(block.token);
        return true;
      case "html":
        this.#collector.addHtmlBlock(block.html, containers);
        return true;
      case "code":
        this.#page.code.push(block);
        if (hasBracesWithId(block.fence)) this.#page.braces.push(...findFenceBraces(block.fence, block.line));
        return true;
    }
  }

  finish(): Page {
    return { ...this.#page, links: this.#page.links.filter((link) => !this.#overruled.has(link)) };
  }

  #readInline({ text }: Inline, spans: TokenSpan[], containers: Containers, within: Block["kind"]): boolean {
    const inHeading = within === "heading";
    if (hasMisreadSpan(text, spans, inHeading)) return false;
    this.#collector.addInline(spans, containers, within === "table cell");
    if (text.includes("][") && spans.some(hasPairOfBrackets) && !this.#collector.hidden) {
      for (const reference of findReferences(spans, inHeading, containers.list)) this.#page.references.push(reference);
    }
    if (hasBracesWithId(text)) for (const braces of findBraces(spans, inHeading)) this.#page.braces.push(braces);
    return true;
  }

  /** Only text counts: a line may also start with the `#fragment` of a link that was wrapped. */
  #findHeadingsWithoutSpace(spans: TokenSpan[]): void {
    const texts = spans.filter(({ kind, text }) => kind === "text" && text.trimStart().startsWith("#"));
    for (const line of new Set(texts.map(({ token }) => token.startLine))) {
      const [, hashes, title] = HEADING_WITHOUT_SPACE.exec(this.#page.lines[line - 1] ?? "") ?? [];
      if (hashes && title) this.#page.headingsWithoutSpace.push({ line, level: hashes.length, title });
    }
  }

  #readHeading(block: HeadingBlock, containers: Containers): boolean {
    const { inline } = block;
    const spans = inline ? spansOf(inline) : [];
    this.#collector.addMarkdownHeading(block, spans, containers);
    if (!inline) return true;
    if (!this.wants(inline.text)) return !hasMisreadSpan(inline.text, spans, true);
    return DOCFX_TAB.test(inline.text) || this.#readInline(inline, spans, containers, block.kind);
  }

  #readDefinition(definition: Token): void {
    const label = childOf(childOf(definition, "definitionLabel"), "definitionLabelString")?.text ?? "";
    const key = normalizeIdentifier(label);
    // Only one definition of a label is ever used.
    if ((this.#definitions.has(key) && !this.#dialect.lastDefinitionWins) || COMMENT_LABEL.test(label)) return;
    this.#overruled.add(this.#definitions.get(key));
    this.#definitions.set(
      key,
      this.#collector.addLink("definition", "markdown", markdownDestination(definition), decodeString(label)),
    );
  }
}

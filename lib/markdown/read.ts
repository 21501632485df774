import { decodeString } from "micromark-util-decode-string";
import { normalizeIdentifier } from "micromark-util-normalize-identifier";
import { type Context, childOf, everyBlock, tableCells } from "./blocks.js";
import { findBraces, findFenceBraces } from "./braces.js";
import { Collector } from "./collector.js";
import { isMisreadBlock, isMisreadSpan } from "./host-differences.js";
import { spansOf, type TokenSpan } from "./inline.js";
import { markdownDestination } from "./links.js";
import { findReferences } from "./references.js";
import type { Dialect, Page, Token } from "./types.js";

/** Text without one of these holds neither an anchor nor anything to check. */
const MAY_MATTER = /#|<[a-zA-Z/!]|id=|\[\^|\][[(]/;

const BRACES_WITH_ID = /\{[^{}]*(?:#|id=)/;
const CODE_SPAN = /`[^`\n]*`/g;
/** `[//]: #note` is a common way to write a comment. */
const COMMENT_LABEL = /^(?:\/\/|comment)$/i;
/** DocFX marks a tab as `# [Title](#tab/id)`. MD051 accepts it too. */
const DOCFX_TAB = /^\[[^\]]*\]\(#tab\/[^)]*\)$/;

/** Reads a page from its tokens. Gives up, returning undefined, at a spot that GitHub would parse differently. */
export function readTokens(tokens: readonly Token[], lines: readonly string[], dialect: Dialect): Page | undefined {
  const collector = new Collector(lines);
  const { page } = collector;
  const definedLabels = new Set<string>();

  function readInline(parent: Token, spans: TokenSpan[], context: Context, inHeading: boolean): boolean {
    if (spans.some((span) => isMisreadSpan(span, inHeading))) return false;
    collector.addInline(spans, context);
    if (spans.some(({ kind, text }) => kind === "text" && text.includes("][")) && !collector.hidden) {
      for (const reference of findReferences(spans, inHeading, context.list)) page.references.push(reference);
    }
    if (BRACES_WITH_ID.test(parent.text)) for (const braces of findBraces(spans, inHeading)) page.braces.push(braces);
    return true;
  }

  function readText(text: Token, context: Context): boolean {
    const matters = collector.openHeading || MAY_MATTER.test(text.text);
    return !matters || readInline(text, spansOf(text), context, false);
  }

  function readHeading(block: Token, context: Context): boolean {
    const text = childOf(block, block.type === "atxHeading" ? "atxHeadingText" : "setextHeadingText");
    const spans = text ? spansOf(text) : [];
    collector.addMarkdownHeading(block, text, spans, context);
    // Most headings are plain words.
    if (!text || (spans.length === 1 && spans[0]?.token.type === "data" && !text.text.includes("]["))) return true;
    return DOCFX_TAB.test(text.text) || readInline(text, spans, context, true);
  }

  function readDefinition(definition: Token): void {
    const label = childOf(childOf(definition, "definitionLabel"), "definitionLabelString")?.text ?? "";
    const key = normalizeIdentifier(label);
    // Only the first definition of a label is ever used.
    if (definedLabels.has(key) || COMMENT_LABEL.test(label)) return;
    definedLabels.add(key);
    collector.addLink("definition", markdownDestination(definition), decodeString(label));
  }

  const isComplete = everyBlock(tokens, (block, context) => {
    if (dialect.include && !block.type.startsWith("code")) {
      page.pullsInContent ||= dialect.include.test(block.text.replace(CODE_SPAN, ""));
    }
    switch (block.type) {
      case "paragraph":
        return readText(block, context);
      case "atxHeading":
      case "setextHeading":
        return readHeading(block, context);
      case "table":
        return !MAY_MATTER.test(block.text) || tableCells(block).every((cell) => readText(cell, context));
      case "definition":
        readDefinition(block);
        return true;
      case "htmlFlow":
        // Its children are the host's reading of the HTML as Markdown, which GitHub does not share.
        collector.addHtmlBlock(block, context);
        return true;
      case "codeFenced":
        if (BRACES_WITH_ID.test(block.children[0]?.text ?? "")) page.braces.push(...findFenceBraces(block));
        return true;
      default:
        return !isMisreadBlock(block, lines);
    }
  });
  return isComplete ? page : undefined;
}

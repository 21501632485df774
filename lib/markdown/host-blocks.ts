import { type Block, type BlockVisitor, type Containers, type EachBlock, TOP_LEVEL } from "./blocks.js";
import { isMisreadBlock } from "./host-differences.js";
import { childOf } from "./tokens.js";
import type { Token } from "./types.js";

interface Level {
  tokens: readonly Token[];
  next: number;
  containers: Containers;
}

/** The blocks in the host's tokens. It gives up at one that GitHub would parse differently. */
export const hostBlocks =
  (tokens: readonly Token[]): EachBlock =>
  (visitor) => {
    // A stack keeps deep nesting safe.
    const stack: Level[] = [{ tokens, next: 0, containers: TOP_LEVEL }];
    for (let level = stack.pop(); level; level = stack.pop()) {
      while (level.next < level.tokens.length) {
        const token = blockTokenOf(level.tokens[level.next++] as Token);
        if (!token || (token.type === "paragraph" && !visitor.wants(token.text))) continue;
        const containers = containersInside(token, level.containers);
        if (containers) {
          stack.push(level);
          level = { tokens: token.children, next: 0, containers };
        } else if (token.type === "table") {
          if (!visitTable(token, level.containers, visitor)) return false;
        } else {
          const block = blockOf(token);
          if (block ? !visitor.visit(block, level.containers) : isMisreadBlock(token)) return false;
        }
      }
    }
    return true;
  };

/** Tests each block that holds no other. A container's text is no use, as markdownlint 0.36 can cut it short. */
export function someBlock(tokens: readonly Token[], test: (block: Token) => boolean): boolean {
  const lists = [tokens];
  for (const list of lists) {
    for (let index = 0; index < list.length; index++) {
      const token = blockTokenOf(list[index] as Token);
      if (!token) continue;
      if (containersInside(token, TOP_LEVEL)) lists.push(token.children);
      else if (test(token)) return true;
    }
  }
  return false;
}

/** Undefined for what lies between blocks. */
function blockTokenOf(token: Token): Token | undefined {
  switch (token.type) {
    case "lineEnding":
    case "lineEndingBlank":
    case "listItemPrefix":
    case "listItemIndent":
      return undefined;
    case "content":
      // It holds definitions and a paragraph, but mostly just the one.
      return token.children.length === 1 ? token.children[0] : token;
    default:
      return token;
  }
}

function containersInside(token: Token, outer: Containers): Containers | undefined {
  switch (token.type) {
    case "content":
      return outer;
    case "listOrdered":
    case "listUnordered":
      return outer.list === undefined ? { ...outer, list: token.startLine } : outer;
    case "blockQuote":
      return { ...outer, quoteDepth: outer.quoteDepth + 1 };
    case "gfmFootnoteDefinition":
      return { ...outer, inFootnote: true };
    default:
      return undefined;
  }
}

function blockOf(token: Token): Block | undefined {
  const { startLine: line, endLine: lastLine } = token;
  switch (token.type) {
    case "paragraph":
      return { kind: "paragraph", inline: token };
    case "atxHeading": {
      const level = token.children[0]?.text.length ?? 1;
      return { kind: "heading", syntax: "atx", level, line, lastLine, inline: childOf(token, "atxHeadingText") };
    }
    case "setextHeading": {
      // In some hosts the token starts at the definitions above the heading's text.
      const inline = childOf(token, "setextHeadingText");
      const level = token.text.trimEnd().endsWith("=") ? 1 : 2;
      return { kind: "heading", syntax: "setext", level, line: inline?.startLine ?? line, lastLine, inline };
    }
    case "definition":
      return { kind: "definition", token };
    case "htmlFlow":
      // Its children are the host's reading of the HTML as Markdown, which GitHub does not share.
      return { kind: "html", html: token };
    case "codeFenced":
    case "codeIndented": {
      // An unclosed fence ends at the start of the line after it.
      const lastBreak = token.text.lastIndexOf("\n");
      const endsBefore = lastBreak >= 0 && /^[ \t>]*$/.test(token.text.slice(lastBreak + 1)) ? 1 : 0;
      const fence = token.type === "codeFenced" ? (token.children[0]?.text ?? "") : "";
      return { kind: "code", line, lastLine: lastLine - endsBefore, fence };
    }
    default:
      return undefined;
  }
}

function visitTable(table: Token, containers: Containers, visitor: BlockVisitor): boolean {
  if (!visitor.wants(table.text)) return true;
  const rows = table.children.flatMap((part) => part.children).filter(({ type }) => type === "tableRow");
  // Cells beyond the header's width are not rendered.
  const width = rows[0]?.children.length;
  return rows
    .filter(({ text }) => visitor.wants(text))
    .flatMap((row) => row.children.slice(0, width).flatMap((cell) => childOf(cell, "tableContent") ?? []))
    .every((inline) => !visitor.wants(inline.text) || visitor.visit({ kind: "table cell", inline }, containers));
}

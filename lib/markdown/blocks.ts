import type { Token } from "./types.js";

/** The containers around a block. */
export interface Context {
  /** The first line of the outermost list. */
  list: number | undefined;
  quoteDepth: number;
  inFootnote: boolean;
}

interface Level {
  tokens: readonly Token[];
  next: number;
  context: Context;
}

/** Visits the leaf blocks in order, until `visit` returns false. A stack keeps deep nesting safe. */
export function everyBlock(tokens: readonly Token[], visit: (block: Token, context: Context) => boolean): boolean {
  const stack: Level[] = [{ tokens, next: 0, context: { list: undefined, quoteDepth: 0, inFootnote: false } }];
  for (let level = stack.pop(); level; level = stack.pop()) {
    while (level.next < level.tokens.length) {
      const token = level.tokens[level.next++] as Token;
      if (token.type === "lineEnding" || token.type === "lineEndingBlank") continue;
      const context = contextInside(token, level.context);
      if (context) {
        stack.push(level);
        level = { tokens: token.children, next: 0, context };
      } else if (!visit(token, level.context)) {
        return false;
      }
    }
  }
  return true;
}

function contextInside(token: Token, outer: Context): Context | undefined {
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

/** The first child of a type. The host's arrays are frozen, which makes their own methods several times slower. */
export function childOf(token: Token | undefined, type: string): Token | undefined {
  const children = token?.children ?? [];
  for (let index = 0; index < children.length; index++) if (children[index]?.type === type) return children[index];
  return undefined;
}

/** The contents of a table's cells. Cells beyond the header's width are not rendered. */
export function tableCells(table: Token): Token[] {
  const rows = table.children.flatMap((part) => part.children).filter(({ type }) => type === "tableRow");
  const width = rows[0]?.children.length;
  return rows.flatMap((row) => row.children.slice(0, width).flatMap((cell) => childOf(cell, "tableContent") ?? []));
}

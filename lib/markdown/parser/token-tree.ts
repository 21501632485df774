import type { Event } from "micromark-util-types";
import { lineStartsOf } from "../../util/text.js";
import type { Token } from "../types.js";
import type { Row } from "./cursor.js";

/** A token of a piece of text, wherever that stands. Rows, and the offsets in them, count from 0. */
export interface FlatToken {
  type: string;
  text: string;
  /** How many tokens it lies in. */
  depth: number;
  startRow: number;
  startOffset: number;
  endRow: number;
  endOffset: number;
}

/** In reading order, and without micromark's state. */
export function flatTokensOf(events: Event[], text: string): FlatToken[] {
  const rowStarts = lineStartsOf(text);
  const tokens: FlatToken[] = [];
  let depth = 0;
  for (const [kind, { type, start, end }] of events) {
    if (kind === "exit") {
      depth--;
      continue;
    }
    tokens.push({
      type,
      text: text.slice(start.offset, end.offset),
      depth: depth++,
      startRow: start.line - 1,
      startOffset: start.offset - (rowStarts[start.line - 1] as number),
      endRow: end.line - 1,
      endOffset: end.offset - (rowStarts[end.line - 1] as number),
    });
  }
  return tokens;
}

/** Tokens shaped like the host's, with their places in the file. */
export function toTree(tokens: FlatToken[], rows: Row[]): Token[] {
  const { line } = rows[0] as Row;
  const root: Token[] = [];
  const listsByDepth = [root];
  for (const { type, text, depth, startRow, startOffset, endRow, endOffset } of tokens) {
    const children: Token[] = [];
    listsByDepth[depth + 1] = children;
    listsByDepth[depth]?.push({
      type,
      text,
      startLine: line + startRow,
      startColumn: (rows[startRow]?.column ?? 1) + startOffset,
      endLine: line + endRow,
      endColumn: (rows[endRow]?.column ?? 1) + endOffset,
      children,
    });
  }
  return root;
}

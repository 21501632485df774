// What the reader needs of a page's blocks, whether they come from the host's tokens or from our own parser.
import type { Token } from "./types.js";

/** What a block lies in. */
export interface Containers {
  /** The first line of the outermost list. */
  list: number | undefined;
  quoteDepth: number;
  inFootnote: boolean;
}

export const TOP_LEVEL: Containers = { list: undefined, quoteDepth: 0, inFootnote: false };

/** Inline content. Our parser makes its `children` only if they are asked for. */
export type Inline = Pick<Token, "text" | "startLine" | "endLine" | "children">;

export type Html = Omit<Token, "type" | "children">;

export interface HeadingBlock {
  kind: "heading";
  syntax: "atx" | "setext";
  level: number;
  line: number;
  lastLine: number;
  inline: Inline | undefined;
}

export type Block =
  | HeadingBlock
  | { kind: "paragraph" | "table cell"; inline: Inline }
  | { kind: "definition"; token: Token }
  | { kind: "html"; html: Html }
  /** `fence` is the opening line, which indented code lacks. */
  | { kind: "code"; line: number; lastLine: number; fence: string };

export interface BlockVisitor {
  /** Returns false to give up. */
  visit(block: Block, containers: Containers): boolean;
  /** Whether text can matter. A paragraph or a table's cell is visited only if it can. */
  wants(text: string): boolean;
}

/** Visits each block in order. Returns false if the visitor, or the source of the blocks, gave up. */
export type EachBlock = (visitor: BlockVisitor) => boolean;

import { normalizeIdentifier } from "micromark-util-normalize-identifier";
import { once } from "../../util/once.js";
import type { BlockVisitor, EachBlock, Html, Inline } from "../blocks.js";
import { childOf } from "../tokens.js";
import type { Dialect, Token } from "../types.js";
import { type Row, textOfRows, withoutTrailingSpace } from "./cursor.js";
import { InlineParser, type Labels } from "./inline-parser.js";
import { OverLimit, PARSE_LIMITS } from "./limits.js";
import { piecesOf } from "./pieces.js";
import { type Leaf, Scanner } from "./scanner.js";
import { cellsOf } from "./tables.js";

export { type Limit, OverLimit, PARSE_LIMITS } from "./limits.js";

/** The blocks of a text, as GitHub or a dialect parses it. Reading them throws `OverLimit` if it is too complex. */
export const parsedBlocks =
  (lines: readonly string[], dialect: Dialect): EachBlock =>
  (visitor) => {
    // Few headings hold a link, so the definitions are read on first need.
    const parser: InlineParser = new InlineParser(once(() => labelsIn(leaves, footnoteLabels, parser)));
    const leaves: Leaf[] = [];
    let headings = 0;
    const footnoteLabels = new Scanner(dialect, {
      leaf(leaf) {
        if (leaf.kind === "heading" && ++headings > PARSE_LIMITS.headings) throw new OverLimit("headings");
        leaves.push(leaf);
      },
      isOnlyDefinitions: (rows) => parser.skipDefinitions(rows, () => {}).length === 0,
    }).scan(lines);
    for (const leaf of leaves) readLeaf(leaf, parser, visitor);
    return true;
  };

const LINE_PARSER = new InlineParser(() => ({ links: new Set(), footnotes: new Set() }), Infinity);

/** Parses a line as inline text, by itself and with no definitions. It knows no limit, so keep it short. */
export const inlineOfLine = (text: string, line: number): Inline =>
  new LazyInline([{ line, column: 1, text }], LINE_PARSER);

const mayStartWithDefinition = (leaf: Leaf): leaf is Leaf & { rows: Row[] } =>
  (leaf.kind === "paragraph" || (leaf.kind === "heading" && leaf.underline !== undefined)) &&
  (leaf.rows[0] as Row).text.trimStart().startsWith("[");

function labelsIn(leaves: Leaf[], footnoteLabels: string[], parser: InlineParser): Labels {
  const links = new Set<string>();
  const addLabel = (definition: Token): unknown =>
    links.add(normalizeIdentifier(childOf(definition.children[0], "definitionLabelString")?.text ?? ""));
  for (const { rows } of leaves.filter(mayStartWithDefinition)) parser.skipDefinitions(rows, addLabel);
  return { links, footnotes: new Set(footnoteLabels.map(normalizeIdentifier)) };
}

function readLeaf(leaf: Leaf, parser: InlineParser, visitor: BlockVisitor): void {
  const { containers } = leaf;
  switch (leaf.kind) {
    case "paragraph":
      if (!visitor.wants(textOfRows(leaf.rows))) return;
      for (const piece of piecesOf(readDefinitions(leaf, parser, visitor))) {
        const inline = new LazyInline(piece, parser);
        if (visitor.wants(inline.text)) visitor.visit({ kind: "paragraph", inline }, containers);
      }
      return;
    case "heading": {
      const { level, underline } = leaf;
      const rows = underline ? readDefinitions(leaf, parser, visitor) : leaf.rows;
      const { line, text } = rows[0] as Row;
      const inline = text ? new LazyInline(rows, parser) : undefined;
      const syntax = underline ? "setext" : "atx";
      visitor.visit({ kind: "heading", syntax, level, line, lastLine: underline ?? line, inline }, containers);
      return;
    }
    case "table row":
      if (!visitor.wants(leaf.row.text)) return;
      // Cells beyond the header's width are not rendered.
      for (const cell of cellsOf(leaf.row).slice(0, leaf.width)) {
        if (cell.text && visitor.wants(cell.text))
          visitor.visit({ kind: "table cell", inline: new LazyInline([cell], parser) }, containers);
      }
      return;
    case "html":
      visitor.visit({ kind: "html", html: htmlOf(leaf.rows) }, containers);
      return;
    case "code":
      visitor.visit({ kind: "code", line: leaf.line, lastLine: leaf.lastLine, fence: leaf.opening }, containers);
  }
}

/** Returns the rows after the definitions. */
const readDefinitions = (leaf: Leaf & { rows: Row[] }, parser: InlineParser, visitor: BlockVisitor): Row[] =>
  parser.skipDefinitions(leaf.rows, (token) => visitor.visit({ kind: "definition", token }, leaf.containers));

class LazyInline implements Inline {
  readonly text: string;
  readonly startLine: number;
  readonly endLine: number;
  readonly #rows: Row[];
  readonly #parser: InlineParser;

  constructor(rows: Row[], parser: InlineParser) {
    const { line, column, text } = rows.at(-1) as Row;
    this.#rows = rows.with(-1, { line, column, text: withoutTrailingSpace(text) });
    this.#parser = parser;
    this.text = textOfRows(this.#rows);
    this.startLine = (rows[0] as Row).line;
    this.endLine = this.startLine + rows.length - 1;
  }

  get children(): Token[] {
    return this.#parser.parseText(this.#rows);
  }
}

function htmlOf(rows: Row[]): Html {
  const [first, last] = [rows[0] as Row, rows.at(-1) as Row];
  const endColumn = last.column + last.text.length;
  return { text: textOfRows(rows), startLine: first.line, startColumn: first.column, endLine: last.line, endColumn };
}

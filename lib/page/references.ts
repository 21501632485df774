import type { TokenSpan } from "./inline.js";
import type { Reference } from "./types.js";

const REFERENCE = /\[([^[\]]+)\]\[([^[\]]*)\](?![[(])/g;
/** What makes the brackets an index or an image. Scripts without spaces put a word right before a link. */
const ATTACHED = /(?:[_\])!\p{N}\0]|(?![\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}ー])\p{L})$/u;
/** `[1][2]` and `[i][j]`: citations and indexes that stand apart from any name. */
const INDEX = /^(?:\d+|[a-z])$/;

interface Piece {
  span: TokenSpan;
  offset: number;
}

/** Finds undefined references. A defined one has become a link, so any pair of brackets left in the text counts. */
export function findReferences(spans: readonly TokenSpan[], inHeading: boolean, list: number | undefined): Reference[] {
  const pieces: Piece[] = [];
  let text = "";
  let syntax = "";
  let linkDepth = 0;
  for (const span of spans) {
    if (span.kind === "linkStart" || /^<(?:a|code|kbd|samp|tt)[\s>]/i.test(span.source)) linkDepth++;
    else if (span.kind === "linkEnd" || /^<\/(?:a|code|kbd|samp|tt)[\s>]/i.test(span.source)) linkDepth--;
    if (!span.text) continue;
    pieces.push({ span, offset: text.length });
    text += span.text;
    // NUL stands for text whose brackets are not Markdown, or where a link cannot go.
    const isLive = linkDepth <= 0 && (span.kind === "text" || span.kind === "break");
    syntax += isLive ? span.text : "\0".repeat(span.text.length);
  }

  let cursor = 0;
  const pieceAt = (offset: number): Piece => {
    while ((pieces[cursor + 1]?.offset ?? Infinity) <= offset) cursor++;
    return pieces[cursor] as Piece;
  };

  const firstWordOrLink = syntax.search(/[\p{L}\0]/u);
  const references: Reference[] = [];
  for (const { index, 1: first = "", 2: second = "" } of syntax.matchAll(REFERENCE)) {
    if (ATTACHED.test(syntax.slice(Math.max(0, index - 2), index))) continue;
    if (INDEX.test(first) && INDEX.test(second)) continue;

    const suffixStart = index + first.length + 2;
    const labelStart = second ? suffixStart + 1 : index + 1;
    const label = text.slice(labelStart, labelStart + (second || first).length);
    const labelSpan = second ? undefined : pieceAt(labelStart).span;
    const open = pieceAt(suffixStart);
    const { kind, text: labelSpanText } = labelSpan ?? pieceAt(labelStart).span;
    const close = pieceAt(suffixStart + second.length + 1);

    const { startLine: line, startColumn } = open.span.token;
    const column = startColumn + suffixStart - open.offset;
    const isOneLine = close.span.token.startLine === line;
    const end = isOneLine
      ? close.span.token.startColumn + suffixStart + second.length + 2 - close.offset
      : startColumn + open.span.text.length;
    references.push({
      label,
      labelIsCode: kind === "code" && labelSpanText === label,
      range: { line, column, length: end - column },
      // In a heading, the edit could change the heading's own id.
      editable: isOneLine && !inHeading,
      list: index < firstWordOrLink ? list : undefined,
    });
  }
  return references;
}

import type { TokenSpan } from "./inline.js";
import type { Range, Reference } from "./types.js";

/** Stands for text whose brackets are not Markdown, such as code. */
const LITERAL = "\0";
/** Stands for a link's text, or for HTML that shows code. No new link may go in or around it. */
const SEALED = "\uFFFC";
const SEALING_TAG = /^<(\/?)(?:a|code|kbd|samp|tt)[\s>]/i;

const REFERENCE = /\[([^[\]\uFFFC]+)\]\[([^[\]\uFFFC]*)\](?![[(])/g;
/**
 * What makes the brackets an index or an image, as in `grid[i][j]`.
 * Scripts without spaces put a word right before a link.
 */
const ATTACHED = /(?:[_\])!\p{N}\0\uFFFC]|(?![\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}ー])\p{L})$/u;
/** `[1][2]` and `[i][j]`: citations and indexes that stand apart from any name. */
const INDEX = /^(?:\d+|[a-z])$/;

/** A span, and where its text starts in the text of the whole block. */
interface Piece {
  span: TokenSpan;
  offset: number;
}

/** Finds undefined references. A defined one has become a link, so any pair of brackets left in the text counts. */
export function findReferences(spans: readonly TokenSpan[], inHeading: boolean, list: number | undefined): Reference[] {
  const { text, syntax, pieces } = join(spans);
  const pieceAt = (offset: number): Piece => pieces[offset] as Piece;
  const firstWordOrLink = syntax.search(/[\p{L}\0\uFFFC]/u);

  return [...syntax.matchAll(REFERENCE)].flatMap(({ index, 1: first = "", 2: second = "" }) => {
    const isAttached = ATTACHED.test(syntax.slice(Math.max(0, index - 2), index));
    if (isAttached || (INDEX.test(first) && INDEX.test(second))) return [];

    const open = index + first.length + 2;
    const close = open + second.length + 1;
    const labelStart = second ? open + 1 : index + 1;
    const label = text.slice(labelStart, labelStart + (second || first).length);
    const labelSpan = pieceAt(labelStart).span;
    const wraps = pieceAt(close).span.token.startLine !== pieceAt(open).span.token.startLine;
    // A range cannot leave its line.
    const last = wraps ? pieceAt(open).offset + pieceAt(open).span.text.length - 1 : close;
    return {
      label,
      hasText: second !== "",
      labelIsCode: labelSpan.kind === "code" && labelSpan.text === label,
      range: rangeBetween(open, last, pieceAt),
      // In a heading, the edit could change the heading's own id.
      editable: !wraps && !inHeading,
      list: index < firstWordOrLink ? list : undefined,
    };
  });
}

/** The block's text, the same with only its live Markdown left, and the piece that each character is in. */
function join(spans: readonly TokenSpan[]): { text: string; syntax: string; pieces: Piece[] } {
  const pieces: Piece[] = [];
  let text = "";
  let syntax = "";
  let seals = 0;
  for (const span of spans) {
    const slash = span.kind === "html" ? SEALING_TAG.exec(span.source)?.[1] : undefined;
    if (span.kind === "linkStart" || slash === "") seals++;
    else if (span.kind === "linkEnd" || slash === "/") seals = Math.max(0, seals - 1);

    const piece = { span, offset: text.length };
    text += span.text;
    while (pieces.length < text.length) pieces.push(piece);
    const isLive = seals === 0 && (span.kind === "text" || span.kind === "break");
    syntax += isLive ? span.text : (seals > 0 ? SEALED : LITERAL).repeat(span.text.length);
  }
  return { text, syntax, pieces };
}

function rangeBetween(first: number, last: number, pieceAt: (offset: number) => Piece): Range {
  const columnOf = (offset: number): number => pieceAt(offset).span.token.startColumn + offset - pieceAt(offset).offset;
  const column = columnOf(first);
  return { line: pieceAt(first).span.token.startLine, column, length: columnOf(last) - column + 1 };
}

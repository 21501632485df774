import { type Row, textOfRows, withoutIndent } from "./cursor.js";

const LONG_PARAGRAPH = 10_000;
const PIECE_LENGTH = 500;
/** Something that is still open after this many lines is taken for a stray mark. */
const MAX_OPEN_LINES = 10;

/** Cuts a long paragraph where no code span, tag, link or attribute list is open, and not beside braces. */
export function piecesOf(rows: Row[]): Row[][] {
  if (textOfRows(rows).length < LONG_PARAGRAPH) return rows.length > 0 ? [rows] : [];
  const pieces: Row[][] = [];
  let length = Infinity;
  let open: Row[] = [];
  rows.forEach((row, index) => {
    const isBesideBraces = /^\s*\{/.test(row.text) || rows[index - 1]?.text.trimEnd().endsWith("}");
    if (index === 0 || (length > PIECE_LENGTH && open.length === 0 && (!isBesideBraces || length > LONG_PARAGRAPH))) {
      pieces.push([withoutIndent(row)]);
      length = 0;
    } else {
      pieces.at(-1)?.push(row);
    }
    length += row.text.length;
    open.push(row);
    if (open.length > MAX_OPEN_LINES || leavesNothingOpen(textOfRows(open))) open = [];
  });
  return pieces;
}

const leavesNothingOpen = (text: string): boolean =>
  (text.match(/`+/g)?.length ?? 0) % 2 === 0 &&
  ["<>", "[]", "()", "{}"].every(([open = "", close = ""]) => text.lastIndexOf(open) <= text.lastIndexOf(close));

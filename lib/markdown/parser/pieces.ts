import { type Row, textOf, withoutIndent } from "./cursor.js";

const LONG_PARAGRAPH = 10_000;
const PIECE_LENGTH = 500;

/** Cuts a long paragraph after lines that leave no code span, tag or link open. */
export function piecesOf(rows: Row[]): Row[][] {
  if (textOf(rows).length < LONG_PARAGRAPH) return rows.length > 0 ? [rows] : [];
  const pieces: Row[][] = [];
  let length = Infinity;
  rows.forEach((row, index) => {
    if (index === 0 || (length > PIECE_LENGTH && leavesNothingOpen(rows[index - 1]?.text ?? ""))) {
      pieces.push([withoutIndent(row)]);
      length = 0;
    } else {
      pieces.at(-1)?.push(row);
    }
    length += row.text.length;
  });
  return pieces;
}

const leavesNothingOpen = (line: string): boolean =>
  (line.match(/`+/g)?.length ?? 0) % 2 === 0 &&
  ["<>", "[]", "()", "{}"].every(([open = "", close = ""]) => line.lastIndexOf(open) <= line.lastIndexOf(close));

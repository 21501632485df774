import { type Row, trimmedPart } from "./cursor.js";

const ESCAPE_OR_DIVIDER = /\\[\\|]|\|/g;

export function cellsOf(untrimmed: Row): Row[] {
  const row = trimmedPart(untrimmed, 0, untrimmed.text.length);
  const cells: Row[] = [];
  let start = 0;
  for (const { 0: match, index } of row.text.matchAll(ESCAPE_OR_DIVIDER)) {
    if (match !== "|") continue;
    if (index > 0) cells.push(trimmedPart(row, start, index));
    start = index + 1;
  }
  return start < row.text.length ? [...cells, trimmedPart(row, start, row.text.length)] : cells;
}

/** The number of columns, if the rows are a table's header and the `| --- |` below it. */
export function tableWidth(header: Row, delimiter: Row): number | undefined {
  if (!/^[ \t:|-]+$/.test(delimiter.text) || !/[:|]/.test(delimiter.text)) return undefined;
  const cells = cellsOf(delimiter);
  const fits = cells.every(({ text }) => /^:?-+:?$/.test(text)) && cellsOf(header).length === cells.length;
  return fits && cells.length > 0 ? cells.length : undefined;
}

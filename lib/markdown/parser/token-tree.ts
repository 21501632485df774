import type { Point } from "micromark-util-types";
import type { Token } from "../types.js";
import type { Row } from "./cursor.js";

/** The start or the end of a token, without micromark's state. */
interface Mark {
  kind: "enter" | "exit";
  type: string;
  start: Pick<Point, "line" | "offset">;
  end: Pick<Point, "line" | "offset">;
}

export interface MarkedText {
  text: string;
  marks: Mark[];
}

/** What micromark makes of a line without markup. */
export function plainMarks({ length }: string): Mark[] {
  const [start, end] = [
    { line: 1, offset: 0 },
    { line: 1, offset: length },
  ];
  return [
    { kind: "enter", type: "data", start, end },
    { kind: "exit", type: "data", start, end },
  ];
}

/** Tokens shaped like the host's, with their places in the file. */
export function toTree({ text, marks }: MarkedText, rows: Row[]): Token[] {
  const rowStarts = [0];
  for (const row of rows) rowStarts.push((rowStarts.at(-1) as number) + row.text.length + 1);
  const columnOf = ({ line, offset }: Mark["start"]): number =>
    (rows[line - 1]?.column ?? 1) + offset - (rowStarts[line - 1] as number);
  const firstLine = (rows[0] as Row).line - 1;

  const root: Token[] = [];
  const openLists: Token[][] = [root];
  for (const { kind, type, start, end } of marks) {
    if (kind === "exit") {
      openLists.pop();
      continue;
    }
    const children: Token[] = [];
    openLists.at(-1)?.push({
      type,
      text: text.slice(start.offset, end.offset),
      startLine: firstLine + start.line,
      startColumn: columnOf(start),
      endLine: firstLine + end.line,
      endColumn: columnOf(end),
      children,
    });
    openLists.push(children);
  }
  return root;
}

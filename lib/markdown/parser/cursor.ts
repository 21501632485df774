/** What is left of a line once the markers of its containers are gone. */
export interface Row {
  line: number;
  /** From 1, in the file. */
  column: number;
  text: string;
}

const TAB_SIZE = 4;

/** A place in a line. A tab counts as the columns that it fills, and may be used up in part. */
export class Cursor {
  text = "";
  line = 0;
  /** The columns of white space ahead. */
  indent = 0;
  /** The character after the indent, or "" if the rest of the line is blank. */
  next = "";
  /** Where that character is. */
  contentOffset = 0;
  /** How much longer the line is in the file, before a dialect rewrote its start. */
  #shift = 0;
  #offset = 0;
  #column = 0;

  startLine(text: string, line: number, shift: number): void {
    this.text = text;
    this.line = line;
    this.#shift = shift;
    this.#moveTo(0, 0);
  }

  /** Tries a sticky pattern after the indent. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.contentOffset;
    return pattern.exec(this.text);
  }

  /** Moves over at most this many columns of the indent. */
  skipIndent(columns: number): void {
    const goal = this.#column + Math.min(columns, this.indent);
    this.indent -= goal - this.#column;
    while (this.#column < goal) {
      const end = columnAfter(this.text[this.#offset], this.#column);
      if (end <= goal) this.#offset++;
      this.#column = Math.min(end, goal);
    }
  }

  /** Moves over the indent and a marker of this length. */
  skipMarker(length: number): void {
    this.#moveTo(this.contentOffset + length, this.#column + this.indent + length);
  }

  row(offset: number = this.#offset): Row {
    return { line: this.line, column: offset + 1 + this.#shift, text: this.text.slice(offset) };
  }

  #moveTo(offset: number, column: number): void {
    this.#offset = this.contentOffset = offset;
    this.#column = column;
    let end = column;
    while (isSpace(this.text[this.contentOffset])) end = columnAfter(this.text[this.contentOffset++], end);
    this.next = this.text[this.contentOffset] ?? "";
    this.indent = end - column;
  }
}

const columnAfter = (space: string | undefined, column: number): number =>
  column + (space === "\t" ? TAB_SIZE - (column % TAB_SIZE) : 1);

const isSpace = (character: string | undefined): boolean => character === " " || character === "\t";

/** `trimEnd` would also take no-break spaces. */
export function withoutTrailingSpace(text: string): string {
  let end = text.length;
  while (isSpace(text[end - 1])) end--;
  return text.slice(0, end);
}

/** A part of a row, without the spaces and tabs around it. */
export function trimmedPart({ line, column, text }: Row, from: number, to: number): Row {
  let start = from;
  while (start < to && isSpace(text[start])) start++;
  return { line, column: column + start, text: withoutTrailingSpace(text.slice(start, to)) };
}

export function withoutIndent({ line, column, text }: Row): Row {
  const indent = /^[ \t]*/.exec(text)?.[0].length ?? 0;
  return { line, column: column + indent, text: text.slice(indent) };
}

export const textOfRows = (rows: Row[]): string =>
  rows.length === 1 ? (rows[0] as Row).text : rows.map(({ text }) => text).join("\n");

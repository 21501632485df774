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
  readonly text: string;
  readonly line: number;
  /** How much longer the line is in the file, before a dialect rewrote its start. */
  readonly #shift: number;
  #offset = 0;
  #column = 0;
  /** Where the next character that is no space or tab is. */
  contentOffset = 0;
  #contentColumn = 0;

  constructor(text: string, line: number, shift: number) {
    this.text = text;
    this.line = line;
    this.#shift = shift;
    this.#findContent();
  }

  /** The columns of white space ahead. */
  get indent(): number {
    return this.#contentColumn - this.#column;
  }

  /** The character after the indent, or "" if the rest of the line is blank. */
  get next(): string {
    return this.text.charAt(this.contentOffset);
  }

  /** Tries a sticky pattern after the indent. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.contentOffset;
    return pattern.exec(this.text);
  }

  /** Moves over at most this many columns of the indent. */
  skipIndent(columns: number): void {
    const goal = this.#column + Math.min(columns, this.indent);
    while (this.#column < goal) {
      const end = this.#column + this.#widthAt(this.#offset, this.#column);
      if (end <= goal) this.#offset++;
      this.#column = Math.min(end, goal);
    }
  }

  /** Moves over the indent and a marker of this length. */
  skipMarker(length: number): void {
    this.#offset = this.contentOffset + length;
    this.#column = this.#contentColumn + length;
    this.#findContent();
  }

  row(offset: number = this.#offset): Row {
    return { line: this.line, column: offset + 1 + this.#shift, text: this.text.slice(offset) };
  }

  #widthAt(offset: number, column: number): number {
    return this.text[offset] === "\t" ? TAB_SIZE - (column % TAB_SIZE) : 1;
  }

  #findContent(): void {
    let offset = this.#offset;
    let column = this.#column;
    for (; isSpace(this.text[offset]); offset++) column += this.#widthAt(offset, column);
    this.contentOffset = offset;
    this.#contentColumn = column;
  }
}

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

export const textOf = (rows: Row[]): string => rows.map(({ text }) => text).join("\n");

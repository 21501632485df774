import { splitLines } from "../util/text.js";
import type { Containers, Html } from "./blocks.js";

export interface Position {
  line: number;
  column: number;
}

/** The HTML of a token as the renderer passes it on, with a way back to the file. */
export interface HtmlSource {
  html: string;
  /** Call with offsets that never go back to an earlier line. */
  positionOf(offset: number): Position;
}

export function htmlSource(token: Html, containers: Containers, lines: readonly string[]): HtmlSource {
  const isContained = containers.quoteDepth > 0 || containers.list !== undefined || containers.inFootnote;
  const texts = splitLines(token.text);
  // Columns count back from the end of each line, as hosts differ in the prefixes that they leave in the text.
  const endColumnOf = (index: number): number =>
    index === texts.length - 1 ? token.endColumn : (lines[token.startLine + index - 1]?.length ?? 0) + 1;
  const rows = texts.map((text, index) => {
    const hasPrefix = isContained && index > 0 && text.length === endColumnOf(index) - 1;
    return hasPrefix ? text.slice(prefixLength(text, containers.quoteDepth, token.startColumn - 1)) : text;
  });

  let row = 0;
  let rowEnd = rows[0]?.length ?? 0;
  return {
    html: rows.join("\n"),
    positionOf(offset) {
      while (offset > rowEnd) rowEnd += (rows[++row]?.length ?? 0) + 1;
      return { line: token.startLine + row, column: endColumnOf(row) - (rowEnd - offset) };
    },
  };
}

function prefixLength(line: string, quoteDepth: number, indent: number): number {
  let length = 0;
  let quotesLeft = quoteDepth;
  for (const character of line) {
    const isSpace = character === " " || character === "\t";
    const isPastPrefix = quotesLeft === 0 && length >= indent && line[length - 1] !== ">";
    if (character === ">" && quotesLeft > 0) quotesLeft--;
    else if (!isSpace || isPastPrefix) break;
    length++;
  }
  return length;
}

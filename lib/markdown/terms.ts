// Definition lists, which CommonMark lacks: a term on one line, and below it a definition that starts with `:`.
import { spansOf } from "./inline.js";
import { inlineOfLine } from "./parser/index.js";
import type { Heading, Page } from "./types.js";

const MAX_TERM_LENGTH = 300;

export function isTerm(lines: readonly string[], index: number): boolean {
  const next = lines[index + 1]?.trim() ? lines[index + 1] : lines[index + 2];
  return /^ {0,3}:[ \t]/.test(next ?? "") && /^(?![\s#:>]|```|~~~)./.test(lines[index] ?? "");
}

/** A page's headings and terms in reading order, for renderers that give both ids alike. */
export function headingsAndTerms({ lines, code, headings }: Page): Heading[] {
  const isCode = new Uint8Array(lines.length);
  for (const { line, lastLine } of code) isCode.fill(1, line - 1, lastLine);
  const terms = lines.flatMap((source, index): Heading[] => {
    if (isCode[index] || !isTerm(lines, index)) return [];
    const line = index + 1;
    const spans = spansOf(inlineOfLine(source.slice(0, MAX_TERM_LENGTH), line));
    return [
      {
        line,
        lastLine: line,
        level: 6,
        syntax: "atx",
        isTerm: true,
        source,
        spans,
        inFootnote: false,
        inList: false,
        inRawHtml: false,
      },
    ];
  });
  return [...headings, ...terms].sort((a, b) => a.line - b.line);
}

import { memoize } from "../util/memoize.js";
import type { Page } from "./types.js";

const CODE_SPAN = /(?<!`)(`{1,2})(?!`).{1,1000}?(?<!`)\1(?!`)/g;
const CONTAINER_MARKERS = /^(?:[ \t>]|[*+-](?=[ \t])|\d{1,9}[.)](?=[ \t])){1,100}/;
/** MyST's directives are fences, and are no code. */
const DIRECTIVE = /^ *`{3,}\{/;

const blank = (text: string): string => " ".repeat(text.length);

function withoutMarkup(line: string): string {
  const text = line.replace(CONTAINER_MARKERS, blank);
  return text.includes("`") ? text.replace(CODE_SPAN, blank) : text;
}

/** A page's text with spaces in place of its code and of the markers of lists and quotes. Every column stays. */
export const proseOf = memoize(({ lines, code }: Page): string => {
  const prose = [...lines];
  for (const { line, lastLine } of code)
    prose.fill("", DIRECTIVE.test(prose[line - 1] ?? "") ? line : line - 1, lastLine);
  return prose.map((line, index) => (line ? withoutMarkup(line) : " ".repeat(lines[index]?.length ?? 0))).join("\n");
}, new WeakMap());

import type { Page } from "./types.js";

const CODE_SPAN = /`[^`\n]*`/g;
const CONTAINER_MARKERS = /^(?:[ \t>]|[*+-](?=[ \t])|\d{1,9}[.)](?=[ \t])){1,100}/;

/** A page's lines without their code, their indentation and the markers of lists and quotes. */
export function proseOf(page: Pick<Page, "lines" | "code">): string[] {
  const prose = page.lines.map((line) => line.replace(CONTAINER_MARKERS, "").replace(CODE_SPAN, ""));
  for (const { line, lastLine } of page.code) prose.fill("", line - 1, lastLine);
  return prose;
}

// How each kind of block starts, by CommonMark's rules.
import { htmlBlockNames, htmlRawNames } from "micromark-util-html-tag-name";
import { type Cursor, type Row, trimmedPart } from "./cursor.js";

const ATX_MARKER = /#{1,6}(?=[ \t]|$)/y;
const FENCE = /`{3,}(?=[^`]*$)|~{3,}/y;
const UNDERLINE = /(?:-+|=+)[ \t]*$/y;

/** The start of each kind of HTML block, with what ends it. */
const BLANK = /^[ \t]*$/;
const HTML_BLOCKS: [start: RegExp, end: RegExp][] = [
  [
    new RegExp(`<(?:${htmlRawNames.join("|")})(?=[ \\t>]|$)`, "iy"),
    new RegExp(`</(?:${htmlRawNames.join("|")})>`, "i"),
  ],
  [/<!--/y, /-->/],
  [/<\?/y, /\?>/],
  [/<![a-z]/iy, />/],
  [/<!\[CDATA\[/y, /\]\]>/],
  [new RegExp(`</?(?:${htmlBlockNames.join("|")})(?=[ \\t>]|/>|$)`, "iy"), BLANK],
];
const ATTRIBUTE = String.raw`[ \t]+[a-z_:][\w.:-]*(?:[ \t]*=[ \t]*(?:[^ \t"'=<>\x60]+|'[^']*'|"[^"]*"))?`;
const LONE_TAG = new RegExp(
  String.raw`<(?:[a-z][a-z\d-]*(?:${ATTRIBUTE}){0,999}[ \t]*/?|/[a-z][a-z\d-]*[ \t]*)>[ \t]*$`,
  "iy",
);

export function atxHeadingAt(cursor: Cursor): { level: number; text: Row } | undefined {
  const level = cursor.match(ATX_MARKER)?.[0].length;
  if (!level) return undefined;
  const text = trimmedPart(cursor.row(cursor.contentOffset), level, cursor.text.length - cursor.contentOffset);
  let end = text.text.length;
  while (text.text[end - 1] === "#") end--;
  const hasClosingHashes = end === 0 || /[ \t]/.test(text.text.charAt(end - 1));
  return { level, text: hasClosingHashes ? trimmedPart(text, 0, end) : text };
}

export const fenceAt = (cursor: Cursor): string | undefined => cursor.match(FENCE)?.[0];

export const closesFence = (cursor: Cursor, fence: string): boolean =>
  cursor.next === fence[0] && (cursor.match(/(`+|~+)[ \t]*$/y)?.[1]?.length ?? 0) >= fence.length;

/** The level that an underline gives the paragraph above it. */
export const underlineAt = (cursor: Cursor): number | undefined =>
  cursor.match(UNDERLINE) ? (cursor.next === "=" ? 1 : 2) : undefined;

/** Returns what ends the HTML block that starts here. A tag that is alone on its line cannot interrupt a paragraph. */
export function htmlBlockAt(cursor: Cursor, interrupts: boolean): RegExp | undefined {
  const end = HTML_BLOCKS.find(([start]) => cursor.match(start))?.[1];
  return end ?? (!interrupts && cursor.match(LONE_TAG) ? BLANK : undefined);
}

/** Where a rule such as `* * *` that ends the line starts, or -1. */
export function startOfRule(line: string): number {
  const mark = line.trimEnd().at(-1) ?? "";
  let start = -1;
  let count = 0;
  for (let index = line.length - 1; "*-_".includes(mark) && index >= 0; index--) {
    if (line[index] === " " || line[index] === "\t") continue;
    if (line[index] !== mark) break;
    start = index;
    count++;
  }
  return count >= 3 ? start : -1;
}

// Most text has only the plainest Markdown, for which micromark takes ten times as long as this.

import type { FlatToken } from "./token-tree.js";

/** Text in which no character can start anything. Inside a word, `_` is text. */
const TEXT = /(?:[^\\`*_&<![\]\n\t\0]+|(?<=[a-z\d])_+(?=[a-z\d])|!(?!\[)|[&<](?= )){1,10000}/iy;
const LINE_END = /(?<! )\n */y;
const CODE = /(`+)([^`\n\t\0 ][^`\n\t\0]*)\1(?!`)/y;
const TAG = /<(?:\/[a-z][a-z\d]*|[a-z][a-z\d]*(?: [a-z]+="[^"\n\t\0]*")* ?\/?)>/iy;
const LINK_START = /!?\[(?![\]^])/y;
const LINK_END = /\]\(([^\0- \x7F()<>\\]+)\)/y;
const EMPHASIS_START = /(?<![^ \n[])(?:\*\*?|__?)(?=[a-z\d`[])/iy;
const EMPHASIS_END = /(?<![\s*_])(?:\*\*?|__?)(?![^ \n.,:;)\]])/y;

const MAX_DEPTH = 5;

export const MAY_HAVE_ADDRESS = /@|www\.|:\/\//i;

/** The tokens that micromark would give, or undefined if the text has anything but words, code, links, tags and emphasis. */
export function simpleTokensOf(text: string): FlatToken[] | undefined {
  const tokens: FlatToken[] = [];
  const open: FlatToken[] = [];
  const starts: number[] = [];
  /** The `[`, `![` or `**` of each link or emphasis that is open. */
  const marks: string[] = [];
  let [offset, row, rowStart] = [0, 0, 0];

  function match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = offset;
    return pattern.exec(text);
  }

  function enter(type: string): void {
    const startOffset = offset - rowStart;
    const token = { type, text: "", depth: open.length, startRow: row, startOffset, endRow: row, endOffset: 0 };
    tokens.push(token);
    open.push(token);
    starts.push(offset);
  }

  function exit(): void {
    const token = open.pop() as FlatToken;
    token.text = text.slice(starts.pop(), offset);
    token.endRow = row;
    token.endOffset = offset - rowStart;
  }

  /** Takes some characters as a token, which lies in the tokens named before it. */
  function take(length: number, ...types: string[]): true {
    for (const type of types) enter(type);
    offset += length;
    for (const _ of types) exit();
    return true;
  }

  function readText(): boolean {
    const found = match(TEXT)?.[0];
    return found !== undefined && !MAY_HAVE_ADDRESS.test(found) && take(found.length, "data");
  }

  function readLineEnd(): boolean {
    const found = match(LINE_END)?.[0];
    if (!found) return false;
    enter("lineEnding");
    row++;
    rowStart = ++offset;
    exit();
    return found.length === 1 || take(found.length - 1, "linePrefix");
  }

  function readCode(): boolean {
    const [, ticks, code] = match(CODE) ?? [];
    if (!ticks || !code) return false;
    enter("codeText");
    take(ticks.length, "codeTextSequence");
    take(code.length, "codeTextData");
    take(ticks.length, "codeTextSequence");
    exit();
    return true;
  }

  function readTag(): boolean {
    const tag = match(TAG)?.[0];
    return tag !== undefined && take(tag.length, "htmlText", "htmlTextData");
  }

  function startLink(): boolean {
    const mark = match(LINK_START)?.[0];
    if (!mark || (mark === "[" && marks.includes("["))) return false;
    marks.push(mark);
    enter(mark === "[" ? "link" : "image");
    enter("label");
    take(mark.length, "labelMarker");
    enter("labelText");
    return true;
  }

  function endLink(): boolean {
    const destination = match(LINK_END)?.[1];
    if (!destination || !marks.pop()?.endsWith("[")) return false;
    exit();
    take(1, "labelMarker");
    exit();
    enter("resource");
    take(1, "resourceMarker");
    take(destination.length, "resourceDestination", "resourceDestinationRaw", "resourceDestinationString");
    take(1, "resourceMarker");
    exit();
    exit();
    return true;
  }

  function readEmphasis(): boolean {
    const end = match(EMPHASIS_END)?.[0];
    const mark = end ?? match(EMPHASIS_START)?.[0];
    // `*a *b* c*` and `**a *b***` are for micromark.
    if (!mark || (end ? marks.pop() !== end : marks.some((each) => each[0] === mark[0]))) return false;
    const type = mark.length === 1 ? "emphasis" : "strong";
    if (end) exit();
    else enter(type);
    take(mark.length, `${type}Sequence`);
    if (end) exit();
    else enter(`${type}Text`);
    return end !== undefined || marks.push(mark) > 0;
  }

  while (offset < text.length && marks.length <= MAX_DEPTH) {
    if (!(readText() || readCode() || startLink() || endLink() || readLineEnd() || readTag() || readEmphasis()))
      return undefined;
  }
  return marks.length === 0 ? tokens : undefined;
}

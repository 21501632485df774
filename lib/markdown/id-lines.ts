// Finds the lines of a text that an id could be made from, much faster than a parse would.
import { anyOf } from "../util/patterns.js";

/** The `#` of a heading, in a list or a quote too. */
const HEADING_MARK = /#(?<=^[ \t>*+\d.)-]*#)/;
/** The end of a heading with a line under it, or of a term above its definition. */
const ABOVE_UNDERLINE = /\n(?=[ \t>]*(?:==|--(?!>)|: ))/;
/** `<a id="x">`, `{#x}` or MyST's `(x)=`. */
const EXPLICIT_ID = /=(?<=(?:id|name) *=|\)=)|\{[^{}\n]{0,200}#/;
const HTML_HEADING = /<h[1-6][\s\S]{0,500}?<\/h[1-6]/;
const MAX_HEADING_LINES = 20;
const COMMENT_OR_FENCE = /<!--|-->|```|~~~/;
const MARK = anyOf("gim", HEADING_MARK, ABOVE_UNDERLINE, EXPLICIT_ID, HTML_HEADING, COMMENT_OR_FENCE);

/** A line that seems to lie in a comment or in code gets a `!` after it, so that hiding a heading is a change. */
export function linesThatMayGiveIds(text: string): string[] {
  const lines: string[] = [];
  let [end, inComment, inFence] = [-1, false, false];
  for (const { index, 0: mark } of text.matchAll(MARK)) {
    const last = index + mark.length - 1;
    if (mark === "<!--" || mark === "-->") inComment = mark === "<!--";
    else if (mark === "```" || mark === "~~~") inFence = !inFence;
    else if (last > end) {
      end = text.includes("\n", last) ? text.indexOf("\n", last) : text.length;
      const start = text.lastIndexOf("\n", index - 1) + 1;
      const starts = mark === "\n" ? [start, ...startsOfLinesAbove(text, start)] : [start];
      lines.push(...starts.map((each) => text.slice(each, end) + (inComment || inFence ? "!" : "")));
    }
  }
  return lines;
}

/** An underlined heading may start on any line of its paragraph. */
function startsOfLinesAbove(text: string, lineStart: number): number[] {
  const starts: number[] = [];
  for (let end = lineStart - 1; end > 0 && starts.length < MAX_HEADING_LINES; ) {
    const start = text.lastIndexOf("\n", end - 1) + 1;
    if (text.slice(start, end).trim() === "") break;
    starts.push(start);
    end = start - 1;
  }
  return starts;
}

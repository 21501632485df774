// Blocks of a dialect's own whose body is no Markdown, such as `{% highlight %}` and the comments of MDX.
import { anyOf } from "../../util/patterns.js";
import type { RawBlock } from "../types.js";

/** Gives the last line of the raw block that a text opens on some line. Lines must be asked about in order. */
export function rawBlockEnds(
  lines: readonly string[],
  blocks: readonly RawBlock[],
): (text: string, line: number) => number | undefined {
  /** For each closing pattern, the next line that has it. That spares a search to the end for each opening. */
  const nextLines = new Map<string, number>();
  return (text, line) => {
    const block = blocks.find(({ opening }) => opening.test(text));
    const closing = block?.closingOf(block.opening.exec(text) as RegExpExecArray);
    if (!closing || closing.test(text)) return undefined;
    let end = nextLines.get(closing.source) ?? 0;
    if (end <= line) for (end = line + 1; end <= lines.length && !closing.test(lines[end - 1] as string); ) end++;
    nextLines.set(closing.source, end);
    return end <= lines.length ? end : undefined;
  };
}

/** A line that can make a heading, a link or a fence. */
const MAY_MATTER = anyOf(
  "i",
  /^[\s>*+\d.)-]*#|\{[^{}]*#|^\s*[-=]+\s*$/, // # Title, {#id} or ===
  /<[a-z!/?]|\][[(:]/, // <a id="x"> or [a](b)
  /```|~~~/,
);

/** Whether the host, which knows no raw blocks, may have found something in one. */
export function hasMarkdownInRawBlock(lines: readonly string[], blocks: readonly RawBlock[]): boolean {
  const endOf = rawBlockEnds(lines, blocks);
  for (let line = 1; line <= lines.length; line++) {
    const end = endOf((lines[line - 1] as string).replace(/^[\s>]+/, ""), line) ?? line;
    for (; line < end - 1; line++) if (MAY_MATTER.test(lines[line] as string)) return true;
  }
  return false;
}

import { parse, postprocess, preprocess } from "micromark";
import { gfmAutolinkLiteral } from "micromark-extension-gfm-autolink-literal";
import { gfmFootnote } from "micromark-extension-gfm-footnote";
import { gfmTable } from "micromark-extension-gfm-table";
import { subtokenize } from "micromark-util-subtokenize";
import type { Event, Extension } from "micromark-util-types";
import { withinTime } from "./time-limit.js";
import type { Dialect, Token } from "./types.js";

// micromark is quadratic on some shapes, so size alone does not bound its time.
const BASE_TIME_LIMIT_MS = 5000;
const TIME_LIMIT_MS_PER_CHARACTER = 0.01;

const ENDS_INSIDE_HTML_HEADING = /<h[1-6](?!.*?<\/?h[1-6])/is;

/**
 * Parses Markdown with GitHub's syntax into tokens shaped like the host's.
 * Inline parsing is most of the cost, so it is done only for headings and for text that matches `wanted`.
 * Returns undefined if the parse takes too long.
 */
export function parseTokens(lines: readonly string[], dialect: Dialect, wanted: RegExp): Token[] | undefined {
  const rewritten = (dialect.rewrite?.(lines) ?? lines).slice();
  rewritten[0] = rewritten[0]?.replace(/^\uFEFF+/, "") ?? "";
  const markdown = rewritten.join("\n");

  const extensions: Extension[] = [gfmAutolinkLiteral(), gfmFootnote(), gfmTable()];
  if (dialect.markdownEverywhere) extensions.push({ disable: { null: ["codeIndented", "htmlFlow"] } });
  const columnShifts = lines.map((line, index) => line.length - (rewritten[index]?.length ?? 0));

  return withinTime(BASE_TIME_LIMIT_MS + markdown.length * TIME_LIMIT_MS_PER_CHARACTER, () => {
    const events = parse({ extensions })
      .document()
      .write(preprocess()(markdown, undefined, true));
    subtokenize(events);
    skipUnwantedText(events, markdown, wanted);
    return toTree(postprocess(events), markdown, columnShifts);
  });
}

/** micromark parses a chunk of text only while it has a `contentType`. */
function skipUnwantedText(events: Event[], markdown: string, wanted: RegExp): void {
  let skipping = false;
  let inHtmlHeading = false;
  for (const [kind, token] of events) {
    if (kind === "exit") continue;
    const type: string = token.type;
    if (type === "chunkText") {
      if (skipping) token.contentType = undefined;
    } else if (type === "atxHeading" || type === "setextHeading") {
      skipping = inHtmlHeading = false;
    } else if (type === "paragraph" || type === "tableContent") {
      skipping = !inHtmlHeading && !wanted.test(markdown.slice(token.start.offset, token.end.offset));
    } else if (type === "htmlFlow") {
      inHtmlHeading ||= ENDS_INSIDE_HTML_HEADING.test(markdown.slice(token.start.offset, token.end.offset));
    }
  }
}

function toTree(events: Event[], markdown: string, columnShifts: number[]): Token[] {
  const root: Token[] = [];
  const openLists: Token[][] = [root];
  for (const [kind, { type, start, end }] of events) {
    if (kind === "exit") {
      openLists.pop();
      continue;
    }
    const children: Token[] = [];
    openLists.at(-1)?.push({
      type,
      text: markdown.slice(start.offset, end.offset),
      startLine: start.line,
      startColumn: start.column + (columnShifts[start.line - 1] ?? 0),
      endLine: end.line,
      endColumn: end.column + (columnShifts[end.line - 1] ?? 0),
      children,
    });
    openLists.push(children);
  }
  return root;
}

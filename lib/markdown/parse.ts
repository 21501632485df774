import type { Event, Extension } from "micromark-util-types";
import { lazyImport } from "../util/lazy-import.js";
import { withinBudget } from "./budget.js";
import { linesWorthParsing } from "./skeleton.js";
import type { Dialect, Token } from "./types.js";

const micromark = lazyImport<typeof import("micromark")>("micromark");
const autolinks = lazyImport<typeof import("micromark-extension-gfm-autolink-literal")>(
  "micromark-extension-gfm-autolink-literal",
);
const footnotes = lazyImport<typeof import("micromark-extension-gfm-footnote")>("micromark-extension-gfm-footnote");
const tables = lazyImport<typeof import("micromark-extension-gfm-table")>("micromark-extension-gfm-table");
const subtokenizer = lazyImport<typeof import("micromark-util-subtokenize")>("micromark-util-subtokenize");

/** Text without one of these holds no anchor. */
const MAY_HOLD_ANCHOR = /<[a-zA-Z/!]|\{[^{}]*(?:#|id=)|\[\^/;
const ENDS_INSIDE_HTML_HEADING = /<h[1-6](?!.*?<\/?h[1-6])/is;

/** A line given to the parser, and the way back from it to the file. */
interface Origin {
  line: number;
  columnShift: number;
}

/**
 * Parses Markdown with GitHub's syntax into tokens shaped like the host's. For `anchors`, whatever cannot
 * hold one is left out. Returns undefined if the text is too complex.
 */
export function parseTokens(lines: readonly string[], dialect: Dialect, scope: "all" | "anchors"): Token[] | undefined {
  const rewritten = (dialect.rewrite?.(lines) ?? lines).map((line, index) =>
    index ? line : line.replace(/^\uFEFF+/, ""),
  );
  const isWanted = (line: string): boolean => MAY_HOLD_ANCHOR.test(line) || (dialect.include?.test(line) ?? false);
  const kept = scope === "all" ? [...lines.keys()] : linesWorthParsing(rewritten, isWanted);
  // The blank first line stops micromark from dropping a byte-order mark that has moved to the front.
  const markdown = ["", ...kept.map((index) => rewritten[index])].join("\n");
  const origins = kept.map((index) => ({
    line: index + 1,
    columnShift: (lines[index]?.length ?? 0) - (rewritten[index]?.length ?? 0),
  }));

  const { parse, postprocess, preprocess } = micromark();
  const { subtokenize } = subtokenizer();
  const extensions: Extension[] = [autolinks().gfmAutolinkLiteral(), footnotes().gfmFootnote(), tables().gfmTable()];
  if (dialect.markdownEverywhere) extensions.push({ disable: { null: ["codeIndented", "htmlFlow"] } });
  return withinBudget(markdown, scope === "all", () => {
    const chunks = preprocess()(markdown, undefined, true);
    const events = parse({ extensions }).document().write(chunks);
    subtokenize(events);
    if (scope === "anchors") skipTextWithoutAnchors(events, markdown);
    return toTree(postprocess(events), markdown, origins);
  });
}

/** micromark parses a chunk of text only while it has a `contentType`. */
function skipTextWithoutAnchors(events: Event[], markdown: string): void {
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
      skipping = !inHtmlHeading && !MAY_HOLD_ANCHOR.test(markdown.slice(token.start.offset, token.end.offset));
    } else if (type === "htmlFlow") {
      inHtmlHeading ||= ENDS_INSIDE_HTML_HEADING.test(markdown.slice(token.start.offset, token.end.offset));
    }
  }
}

function toTree(events: Event[], markdown: string, origins: Origin[]): Token[] {
  const originOf = (line: number): Origin => origins[line - 2] ?? { line: 1, columnShift: 0 };
  const root: Token[] = [];
  const openLists: Token[][] = [root];
  for (const [kind, { type, start, end }] of events) {
    if (kind === "exit") {
      openLists.pop();
      continue;
    }
    const children: Token[] = [];
    const first = originOf(start.line);
    const last = originOf(end.line);
    openLists.at(-1)?.push({
      type,
      text: markdown.slice(start.offset, end.offset),
      startLine: first.line,
      startColumn: start.column + first.columnShift,
      endLine: last.line,
      endColumn: end.column + last.columnShift,
      children,
    });
    openLists.push(children);
  }
  return root;
}

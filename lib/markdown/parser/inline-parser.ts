// micromark parses the inline content and the link definitions, one small piece at a time.
import type { Event, ParseContext } from "micromark-util-types";
import { lazyImport } from "../../util/lazy-import.js";
import { once } from "../../util/once.js";
import type { Token } from "../types.js";
import { type Row, textOf, withoutIndent } from "./cursor.js";
import { FREE_MARKS, OverLimit, PARSE_LIMITS } from "./limits.js";
import { plainDefinition, plainText } from "./plain-forms.js";

const micromark = lazyImport<typeof import("micromark")>("micromark");
const autolinks = lazyImport<typeof import("micromark-extension-gfm-autolink-literal")>(
  "micromark-extension-gfm-autolink-literal",
);
const footnotes = lazyImport<typeof import("micromark-extension-gfm-footnote")>("micromark-extension-gfm-footnote");

const extensions = once(() => [autolinks().gfmAutolinkLiteral(), footnotes().gfmFootnote()]);

/** What micromark may search a whole piece for the other half of. */
const MARK = /[*[\]<]|`+|(?<![a-z\d])_|_(?![a-z\d])/gi;
/** A short tag, code span, link or emphasis, whose other half is close by. */
const CLOSED =
  /<\/?[a-z][^<>]{0,300}>|`[^`]{1,300}`|\[[^[\]]{0,300}\]\([^()]{0,500}\)|(?<!\S)(\*\*?)(?![\s*])[^*]{1,300}(?<!\s)\1(?!\*)/gi;
const LOOKS_LIKE_DEFINITION = /^[ \t]*\[[^[\]]+\]:/;

/** The labels that the page defines, as micromark normalises them. */
export interface Labels {
  links: Set<string>;
  footnotes: Set<string>;
}

export class InlineParser {
  readonly #parser: () => ParseContext;
  #markupLeft: number;

  constructor(labels: () => Labels, maxMarkup: number = PARSE_LIMITS.markup) {
    this.#markupLeft = maxMarkup;
    // micromark only calls `includes` on these, which on an array of all labels would take quadratic time.
    const lookUp = (kind: keyof Labels): string[] =>
      Object.assign([], { includes: (label: string) => labels()[kind].has(label) });
    this.#parser = once(() => {
      return Object.assign(micromark().parse({ extensions: extensions() }), {
        defined: lookUp("links"),
        gfmFootnotes: lookUp("footnotes"),
      });
    });
  }

  parseText(rows: Row[]): Token[] {
    return plainText(rows) ?? this.#parse("text", rows);
  }

  /** Calls `visit` with each definition that starts a paragraph, and returns the rows that are left. */
  skipDefinitions(rows: Row[], visit: (definition: Token) => void): Row[] {
    let start = 0;
    while (rows[start]?.text.trimStart().startsWith("[")) {
      let end = start + 1;
      while (end < rows.length && !LOOKS_LIKE_DEFINITION.test(rows[end]?.text ?? "")) end++;
      const piece = rows.slice(start, end).map((row, index) => (index === 0 ? withoutIndent(row) : row));
      if (!/^\[(?:[^[\]\\]|\\.){1,999}\]:/s.test(textOf(piece))) break;
      const definition = plainDefinition(piece) ?? this.#parse("content", piece)[0];
      if (definition?.type !== "definition") break;
      visit(definition);
      start += definition.endLine - definition.startLine + 1;
    }
    const rest = rows.slice(start);
    if (rest[0]) rest[0] = withoutIndent(rest[0]);
    return rest;
  }

  #parse(type: "text" | "content", rows: Row[]): Token[] {
    const text = textOf(rows);
    if (text.length > PARSE_LIMITS.length) throw new OverLimit("length");
    const marks = text.length > FREE_MARKS ? (text.replace(CLOSED, " ").match(MARK)?.length ?? 0) : 0;
    this.#markupLeft -= Math.max(0, marks - FREE_MARKS) * text.length;
    if (this.#markupLeft < 0) throw new OverLimit("markup");
    const preprocess = micromark().preprocess();
    // The empty first chunk keeps micromark from dropping a byte-order mark that happens to start the piece.
    const chunks = [...preprocess("", undefined, false), ...preprocess(text, undefined, true)];
    return toTree(this.#parser()[type]().write(chunks), text, rows);
  }
}

/** Tokens shaped like the host's, with their places in the file. */
function toTree(events: Event[], text: string, rows: Row[]): Token[] {
  const rowStarts = [0];
  for (const row of rows) rowStarts.push((rowStarts.at(-1) as number) + row.text.length + 1);
  const columnOf = ({ line, offset }: { line: number; offset: number }): number =>
    (rows[line - 1]?.column ?? 1) + offset - (rowStarts[line - 1] as number);
  const firstLine = (rows[0] as Row).line - 1;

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
      text: text.slice(start.offset, end.offset),
      startLine: firstLine + start.line,
      startColumn: columnOf(start),
      endLine: firstLine + end.line,
      endColumn: columnOf(end),
      children,
    });
    openLists.push(children);
  }
  return root;
}

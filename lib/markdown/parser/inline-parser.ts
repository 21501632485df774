// micromark parses the inline content and the link definitions, one small piece at a time.

import { normalizeIdentifier } from "micromark-util-normalize-identifier";
import type { ParseContext, Point } from "micromark-util-types";
import { BoundedCache } from "../../util/bounded-cache.js";
import { lazyImport } from "../../util/lazy-import.js";
import { once } from "../../util/once.js";
import { anyOf } from "../../util/patterns.js";
import type { Token } from "../types.js";
import { type Row, textOf, withoutIndent } from "./cursor.js";
import { FREE_MARKS, OverLimit, PARSE_LIMITS } from "./limits.js";

const micromark = lazyImport<typeof import("micromark")>("micromark");
const autolinks = lazyImport<typeof import("micromark-extension-gfm-autolink-literal")>(
  "micromark-extension-gfm-autolink-literal",
);
const footnotes = lazyImport<typeof import("micromark-extension-gfm-footnote")>("micromark-extension-gfm-footnote");

const extensions = once(() => [autolinks().gfmAutolinkLiteral(), footnotes().gfmFootnote()]);

/** What micromark may search a whole piece for the other half of. */
const MARK = /[*[\]<]|`+|(?<![a-z\d])_|_(?![a-z\d])/gi;
/** A short tag, code span, link or emphasis, whose other half is close by. */
const CLOSED = anyOf(
  "gi",
  /<\/?[a-z][^<>]{0,300}>/, // <b>
  /`[^`]{1,300}`/, // `a`
  /\[[^[\]]{0,300}\]\([^()]{0,500}\)/, // [a](b)
  /(?<!\S)(\*\*?)(?![\s*])[^*]{1,300}(?<!\s)\1(?!\*)/, // *a* or **a**
);
const HAS_MARKUP = /[\\`*_&<[@]|www\.|:\/\//i;
const LOOKS_LIKE_DEFINITION = /^[ \t]*\[[^[\]]+\]:/;

/** The labels that the page defines, as micromark normalises them. */
export interface Labels {
  links: Set<string>;
  footnotes: Set<string>;
}

/** The start or the end of a token, without micromark's state. */
interface Mark {
  kind: "enter" | "exit";
  type: string;
  start: Point;
  end: Point;
}

/** Short pieces that were parsed before. The versions of a page in history have nearly all their headings in common. */
const PARSED = new BoundedCache<Mark[]>(50_000);
const MAX_CACHED_LENGTH = 500;
/** The `a` and `b` of `[a][b]`. */
const BRACKETED = /(?<=\[)(?:[^[\]\\]|\\.)*(?=\])/gs;

export class InlineParser {
  readonly #labels: () => Labels;
  readonly #parser: () => ParseContext;
  #markupLeft: number;

  constructor(labels: () => Labels, maxMarkup: number = PARSE_LIMITS.markup) {
    this.#labels = labels;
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
    const { line, column, text } = rows[0] as Row;
    if (rows.length > 1 || HAS_MARKUP.test(text)) return this.#parse("text", rows);
    // Most headings are plain words, for which micromark need not even be loaded.
    return [
      {
        type: "data",
        text,
        startLine: line,
        startColumn: column,
        endLine: line,
        endColumn: column + text.length,
        children: [],
      },
    ];
  }

  /** Calls `visit` with each definition that starts a paragraph, and returns the rows that are left. */
  skipDefinitions(rows: Row[], visit: (definition: Token) => void): Row[] {
    let start = 0;
    while (rows[start]?.text.trimStart().startsWith("[")) {
      let end = start + 1;
      while (end < rows.length && !LOOKS_LIKE_DEFINITION.test(rows[end]?.text ?? "")) end++;
      const piece = rows.slice(start, end).map((row, index) => (index === 0 ? withoutIndent(row) : row));
      if (!/^\[(?:[^[\]\\]|\\.){1,999}\]:/s.test(textOf(piece))) break;
      const definition = this.#parse("content", piece)[0];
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
    if (text.length > MAX_CACHED_LENGTH) return toTree(this.#marksOf(type, text), text, rows);

    // Whether brackets make a link depends on the page's definitions.
    const defined = type === "text" ? (text.match(BRACKETED) ?? []).map((label) => this.#isDefined(label)) : [];
    const key = `${type} ${defined} ${text}`;
    const known = PARSED.get(key);
    const parsed = known ?? this.#marksOf(type, text);
    if (!known) PARSED.set(key, parsed, parsed.length);
    return toTree(parsed, text, rows);
  }

  #isDefined(label: string): boolean[] {
    const { links, footnotes } = this.#labels();
    return [links.has(normalizeIdentifier(label)), footnotes.has(normalizeIdentifier(label.slice(1)))];
  }

  #marksOf(type: "text" | "content", text: string): Mark[] {
    const preprocess = micromark().preprocess();
    // The empty first chunk keeps micromark from dropping a byte-order mark that happens to start the piece.
    const chunks = [...preprocess("", undefined, false), ...preprocess(text, undefined, true)];
    return this.#parser()
      [type]()
      .write(chunks)
      .map(([kind, { type, start, end }]) => ({ kind, type, start, end }));
  }
}

/** Tokens shaped like the host's, with their places in the file. */
function toTree(marks: Mark[], text: string, rows: Row[]): Token[] {
  const rowStarts = [0];
  for (const row of rows) rowStarts.push((rowStarts.at(-1) as number) + row.text.length + 1);
  const columnOf = ({ line, offset }: { line: number; offset: number }): number =>
    (rows[line - 1]?.column ?? 1) + offset - (rowStarts[line - 1] as number);
  const firstLine = (rows[0] as Row).line - 1;

  const root: Token[] = [];
  const openLists: Token[][] = [root];
  for (const { kind, type, start, end } of marks) {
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

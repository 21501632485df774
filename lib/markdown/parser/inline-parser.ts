// micromark parses the inline content and the link definitions, one small piece at a time.

import type { ParseContext } from "micromark-util-types";
import { BoundedCache } from "../../util/bounded-cache.js";
import { lazyImport } from "../../util/lazy-import.js";
import { memoize } from "../../util/memoize.js";
import { anyOf } from "../../util/patterns.js";
import type { Token } from "../types.js";
import { type Row, textOfRows, withoutIndent } from "./cursor.js";
import { FREE_MARKS, OverLimit, PARSE_LIMITS } from "./limits.js";
import { MAY_HAVE_ADDRESS, simpleTokensOf } from "./simple-inline.js";
import { type FlatToken, flatTokensOf, toTree } from "./token-tree.js";

const micromark = lazyImport<typeof import("micromark")>("micromark");
const autolinks = lazyImport<typeof import("micromark-extension-gfm-autolink-literal")>(
  "micromark-extension-gfm-autolink-literal",
);
const footnotes = lazyImport<typeof import("micromark-extension-gfm-footnote")>("micromark-extension-gfm-footnote");

/** The extension for bare addresses tries every word, so it runs only where it can match. */
const extensionsFor = memoize((hasAddress: boolean) => [
  ...(hasAddress ? [autolinks().gfmAutolinkLiteral()] : []),
  footnotes().gfmFootnote(),
]);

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

const HAS_MARKUP = /[\\`*_&<[@\n]|www\.|:\/\//i;
const LOOKS_LIKE_DEFINITION = /^[ \t]*\[[^[\]]+\]:/;

/** The labels that the page defines, as micromark normalises them. */
export interface Labels {
  links: Set<string>;
  footnotes: Set<string>;
}

/** A piece as micromark parsed it. It holds for every page that defines the same of the labels that were looked up. */
interface Parsed {
  tokens: FlatToken[];
  lookUps: { kind: keyof Labels; label: string; isDefined: boolean }[];
}

/** Short pieces that were parsed before. The versions of a page in history have nearly all their headings in common. */
const PARSED = new BoundedCache<Parsed>(25_000);
const MAX_CACHED_LENGTH = 500;

export class InlineParser {
  readonly #labels: () => Labels;
  readonly #parser: (hasAddress: boolean) => ParseContext;
  #markupLeft: number;
  #lookUps: Parsed["lookUps"] = [];

  constructor(labels: () => Labels, maxMarkup: number = PARSE_LIMITS.markup) {
    this.#labels = labels;
    this.#markupLeft = maxMarkup;
    // micromark only calls `includes` on these, which on an array of all labels would take quadratic time.
    const listOf = (kind: keyof Labels): string[] =>
      Object.assign([], { includes: (label: string) => this.#lookUp(kind, label) });
    this.#parser = memoize((hasAddress: boolean) =>
      Object.assign(micromark().parse({ extensions: extensionsFor(hasAddress) }), {
        defined: listOf("links"),
        gfmFootnotes: listOf("footnotes"),
      }),
    );
  }

  parseText(rows: Row[]): Token[] {
    return toTree(this.#parse("text", textOfRows(rows)), rows);
  }

  /** Calls `visit` with each definition that starts a paragraph, and returns the rows that are left. */
  skipDefinitions(rows: Row[], visit: (definition: Token) => void): Row[] {
    let start = 0;
    while (rows[start]?.text.trimStart().startsWith("[")) {
      let end = start + 1;
      while (end < rows.length && !LOOKS_LIKE_DEFINITION.test(rows[end]?.text ?? "")) end++;
      const piece = rows.slice(start, end).map((row, index) => (index === 0 ? withoutIndent(row) : row));
      if (!/^\[(?:[^[\]\\]|\\.){1,999}\]:/s.test(textOfRows(piece))) break;
      const [definition] = toTree(this.#parse("content", textOfRows(piece)), piece);
      if (definition?.type !== "definition") break;
      visit(definition);
      start += definition.endLine - definition.startLine + 1;
    }
    const rest = rows.slice(start);
    if (rest[0]) rest[0] = withoutIndent(rest[0]);
    return rest;
  }

  #parse(type: "text" | "content", text: string): FlatToken[] {
    if (text.length > PARSE_LIMITS.length && HAS_MARKUP.test(text)) throw new OverLimit("length");
    const simple = type === "text" && simpleTokensOf(text);
    if (simple) return simple;
    const marks = text.length > FREE_MARKS ? (text.replace(CLOSED, " ").match(MARK)?.length ?? 0) : 0;
    this.#markupLeft -= Math.max(0, marks - FREE_MARKS) * text.length;
    if (this.#markupLeft < 0) throw new OverLimit("markup");
    if (text.length > MAX_CACHED_LENGTH) return this.#tokenize(type, text).tokens;
    const key = `${type} ${text}`;
    const known = PARSED.get(key);
    if (known?.lookUps.every(({ kind, label, isDefined }) => this.#labels()[kind].has(label) === isDefined))
      return known.tokens;
    // The copy frees the file's text, which a slice of it would keep alive.
    const parsed = this.#tokenize(type, structuredClone(text));
    PARSED.set(key, parsed, parsed.tokens.length);
    return parsed.tokens;
  }

  #tokenize(type: "text" | "content", text: string): Parsed {
    const preprocess = micromark().preprocess();
    // The empty first chunk keeps micromark from dropping a byte-order mark that happens to start the piece.
    const chunks = [...preprocess("", undefined, false), ...preprocess(text, undefined, true)];
    const events = this.#parser(MAY_HAVE_ADDRESS.test(text))[type]().write(chunks);
    return { tokens: flatTokensOf(events, text), lookUps: this.#lookUps.splice(0) };
  }

  #lookUp(kind: keyof Labels, label: string): boolean {
    const isDefined = this.#labels()[kind].has(label);
    this.#lookUps.push({ kind, label, isDefined });
    return isDefined;
  }
}

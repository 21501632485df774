import { type Containers, TOP_LEVEL } from "../blocks.js";
import type { Cursor } from "./cursor.js";
import { startOfRule } from "./leaf-starts.js";

const CONTAINER_MARKS = ">[*+-0123456789";
const LIST_MARKER = /(?:[*+-]|\d{1,9}[.)])(?=[ \t]|$)/y;
const FOOTNOTE_LABEL = /\[\^((?:\\[[\]\\]|\\(?![[\]\\])|[^[\] \t\\]){1,1000})\]:/y;

/** A quote, a list item or a footnote. */
interface Container {
  /** The indent of its content. Undefined for a quote, which repeats its marker instead. */
  indent: number | undefined;
  /** For a list item, the last character of its marker and the first line of its list. */
  list?: { marker: string; line: number };
  containers: Containers;
}

/** The containers that are open. For each line, call `continueOn` and then `openOn`. */
export class ContainerStack {
  readonly footnoteLabels: string[] = [];
  readonly #codeIndent: number;
  readonly #open: Container[] = [];
  /** The positions of the quotes in `#open`, which are what a blank line ends. */
  readonly #quotes: number[] = [];
  #continued = 0;
  /** The line on which the innermost container, a list item, began with nothing in it. */
  #emptyItemLine: number | undefined;
  #rule = { line: 0, start: -1 };

  constructor(codeIndent: number) {
    this.#codeIndent = codeIndent;
  }

  get containers(): Containers {
    return this.#open.at(-1)?.containers ?? TOP_LEVEL;
  }

  /** Moves over the markers of the containers that the line continues. Returns true if it continues them all. */
  continueOn(cursor: Cursor): boolean {
    let quotes = 0;
    for (this.#continued = 0; this.#continued < this.#open.length; this.#continued++) {
      if (!cursor.next) {
        cursor.skipIndent(cursor.indent);
        this.#continued = this.#quotes[quotes] ?? this.#open.length;
        break;
      }
      const { indent } = this.#open[this.#continued] as Container;
      if (indent === undefined) {
        if (!this.#skipQuoteMarker(cursor)) break;
        quotes++;
      } else {
        // An item may begin with one blank line, but not with two.
        const hasEnded =
          this.#continued === this.#open.length - 1 && cursor.line > (this.#emptyItemLine ?? Infinity) + 1;
        if (cursor.indent < indent || hasEnded) break;
        cursor.skipIndent(indent);
      }
    }
    if (cursor.next && this.#continued === this.#open.length) this.#emptyItemLine = undefined;
    return this.#continued === this.#open.length;
  }

  /** Moves over the markers of the containers that the line starts. Returns true if there are any. */
  openOn(cursor: Cursor, interrupts: boolean): boolean {
    let hasOpened = false;
    while (cursor.next && cursor.indent < this.#codeIndent && CONTAINER_MARKS.includes(cursor.next)) {
      const container = this.#quote(cursor) ?? this.#footnote(cursor) ?? this.#item(cursor, interrupts);
      if (!container) break;
      this.closeOthers();
      if (container.indent === undefined) this.#quotes.push(this.#open.length);
      this.#open.push(container);
      this.#continued++;
      this.#emptyItemLine = container.list && !cursor.next ? cursor.line : undefined;
      hasOpened = true;
    }
    return hasOpened;
  }

  /** Closes the containers that the line did not continue. */
  closeOthers(): void {
    if (this.#open.length === this.#continued) return;
    this.#open.length = this.#continued;
    while ((this.#quotes.at(-1) ?? -1) >= this.#continued) this.#quotes.pop();
    this.#emptyItemLine = undefined;
  }

  get #outer(): Containers {
    return this.#open[this.#continued - 1]?.containers ?? TOP_LEVEL;
  }

  #skipQuoteMarker(cursor: Cursor): boolean {
    if (cursor.next !== ">" || cursor.indent >= this.#codeIndent) return false;
    cursor.skipMarker(1);
    cursor.skipIndent(1);
    return true;
  }

  #quote(cursor: Cursor): Container | undefined {
    if (!this.#skipQuoteMarker(cursor)) return undefined;
    return { indent: undefined, containers: { ...this.#outer, quoteDepth: this.#outer.quoteDepth + 1 } };
  }

  #item(cursor: Cursor, interrupts: boolean): Container | undefined {
    const typed = cursor.match(LIST_MARKER)?.[0];
    if (!typed || this.#isRule(cursor)) return undefined;
    // So that a sentence may wrap before "2024." or "-".
    if (interrupts && (!/^1?\D$/.test(typed) || !cursor.match(/[^ \t]+[ \t]+[^ \t]/y))) return undefined;

    const markerEnd = cursor.indent + typed.length;
    cursor.skipMarker(typed.length);
    // After more than four spaces, the item starts with indented code.
    const gap = cursor.next && cursor.indent <= 4 ? cursor.indent : 1;
    cursor.skipIndent(gap);

    const marker = typed.slice(-1);
    const sibling = this.#open[this.#continued]?.list;
    const list = sibling?.marker === marker ? sibling : { marker, line: cursor.line };
    const outer = this.#outer;
    return { indent: markerEnd + gap, list, containers: outer.list ? outer : { ...outer, list: list.line } };
  }

  /** `- - -` is no list. A line can open thousands of items, so its end is looked at only once. */
  #isRule({ text, line, contentOffset }: Cursor): boolean {
    if (this.#rule.line !== line) this.#rule = { line, start: startOfRule(text) };
    return contentOffset === this.#rule.start;
  }

  #footnote(cursor: Cursor): Container | undefined {
    const marker = cursor.next === "[" ? cursor.match(FOOTNOTE_LABEL) : null;
    if (!marker) return undefined;
    this.footnoteLabels.push(marker[1] as string);
    cursor.skipMarker(marker[0].length);
    cursor.skipIndent(cursor.indent);
    return { indent: 4, containers: { ...this.#outer, inFootnote: true } };
  }
}

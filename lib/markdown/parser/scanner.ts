// Finds a page's blocks in one pass over its lines. docs/architecture.md says why no library does this for us.
import type { Containers } from "../blocks.js";
import type { Dialect } from "../types.js";
import { ContainerStack } from "./containers.js";
import { Cursor, type Row } from "./cursor.js";
import { atxHeadingAt, closesFence, fenceAt, htmlBlockAt, startOfRule, underlineAt } from "./leaf-starts.js";
import { rawBlockEnds } from "./raw-blocks.js";
import { tableWidth } from "./tables.js";

/** A line that starts with none of these is plain text. */
const LEAF_MARKS = "#`~<*-_=|:{";

/** A block that holds no other. A paragraph or an underlined heading may start with link definitions. */
export type Leaf = { containers: Containers } & (
  | { kind: "paragraph"; rows: Row[]; lastIndent: number }
  | { kind: "heading"; rows: Row[]; level: number; underline: number | undefined }
  | { kind: "table row"; row: Row; width: number }
  | { kind: "html"; rows: Row[]; end: RegExp }
  | { kind: "code"; line: number; lastLine: number; fence: string; opening: string }
);

export interface ScanListener {
  leaf(leaf: Leaf): void;
  /** A line of `=` or `-` underlines nothing if there are only link definitions above it. */
  isOnlyDefinitions(rows: Row[]): boolean;
}

export class Scanner {
  readonly #dialect: Dialect;
  readonly #listener: ScanListener;
  readonly #codeIndent: number;
  readonly #stack: ContainerStack;
  #open: Leaf | undefined;
  #endOfRawBlock: ReturnType<typeof rawBlockEnds> = () => undefined;

  constructor(dialect: Dialect, listener: ScanListener) {
    this.#dialect = dialect;
    this.#listener = listener;
    this.#codeIndent = dialect.markdownEverywhere ? Infinity : 4;
    this.#stack = new ContainerStack(this.#codeIndent);
  }

  /** Returns the labels of the footnotes. */
  scan(lines: readonly string[]): string[] {
    const rewritten = this.#dialect.rewrite?.(lines) ?? lines;
    this.#endOfRawBlock = rawBlockEnds(rewritten, this.#dialect.rawBlocks ?? []);
    const cursor = new Cursor();
    for (let index = 0; index < rewritten.length; index++) {
      const line = rewritten[index] as string;
      const text = index === 0 ? line.replace(/^\uFEFF+/, "") : line;
      cursor.startLine(text, index + 1, (lines[index]?.length ?? 0) - text.length);
      this.#readLine(cursor);
      // A dialect's raw block is skipped whole, whatever its containers.
      if (this.#open?.kind === "code" && this.#open.lastLine > cursor.line) {
        index = this.#open.lastLine - 1;
        this.#start(undefined);
      }
    }
    this.#start(undefined);
    return this.#stack.footnoteLabels;
  }

  #readLine(cursor: Cursor): void {
    const continuesAll = this.#stack.continueOn(cursor);
    if (continuesAll && this.#continueRawBlock(cursor)) return;
    // The host treats indented code as it does a paragraph here, which CommonMark does not.
    const interrupts = continuesAll && (this.#open?.kind === "paragraph" || this.#open?.kind === "code");
    const opensContainer = this.#stack.openOn(cursor, interrupts);
    if (opensContainer) this.#start(undefined);
    const isLazy = !continuesAll && !opensContainer;
    if (this.#open?.kind === "paragraph" && this.#continueParagraph(this.#open, cursor, isLazy)) return;

    const previous = isLazy ? undefined : this.#open;
    this.#stack.closeOthers();
    if (previous?.kind === "code" && (!cursor.next || cursor.indent >= this.#codeIndent)) {
      if (cursor.next) previous.lastLine = cursor.line;
    } else {
      this.#start(cursor.next ? this.#leafAt(cursor, previous) : undefined);
      const open = this.#open;
      // The host also ends indented code that starts on a lazy line.
      const isOver =
        open?.kind === "html" ? open.end.test(cursor.row().text) : isLazy && cursor.indent >= this.#codeIndent;
      if (isOver) this.#start(undefined);
    }
  }

  /** Ends the open leaf. */
  #start(leaf: Leaf | undefined): void {
    if (this.#open) this.#listener.leaf(this.#open);
    this.#open = leaf;
  }

  /** Fenced code and HTML take every line up to their end. */
  #continueRawBlock(cursor: Cursor): boolean {
    const open = this.#open;
    if (open?.kind === "code" && open.fence) {
      open.lastLine = cursor.line;
      if (cursor.indent < this.#codeIndent && closesFence(cursor, open.fence)) this.#start(undefined);
      return true;
    }
    if (open?.kind !== "html") return false;
    const row = cursor.row();
    const isLast = open.end.test(row.text);
    if (cursor.next || !isLast) open.rows.push(row);
    if (isLast) this.#start(undefined);
    return true;
  }

  /** A lazy line lacks the markers of the containers that the paragraph is in. */
  #continueParagraph(paragraph: Leaf & { kind: "paragraph" }, cursor: Cursor, isLazy: boolean): boolean {
    if (!cursor.next) return false;
    if (cursor.indent < this.#codeIndent && LEAF_MARKS.includes(cursor.next)) {
      if (!isLazy && this.#turnIntoTable(paragraph, cursor)) return true;
      const level = isLazy ? undefined : underlineAt(cursor);
      if (level) {
        if (this.#listener.isOnlyDefinitions(paragraph.rows)) return false;
        this.#open = { ...paragraph, kind: "heading", level, underline: cursor.line };
        return true;
      }
      if (this.#isRule(cursor) || this.#markedLeafAt(cursor, true)) return false;
      // The host lets a lone tag on a lazy line start HTML, inside the paragraph's containers.
      const html = isLazy && this.#markedLeafAt(cursor, false);
      if (html) {
        this.#start(html);
        return true;
      }
    }
    paragraph.rows.push(cursor.row());
    paragraph.lastIndent = cursor.indent;
    return true;
  }

  #turnIntoTable({ rows, lastIndent, containers }: Leaf & { kind: "paragraph" }, cursor: Cursor): boolean {
    if (!"|:-".includes(cursor.next) || lastIndent >= this.#codeIndent) return false;
    const row = rows.at(-1) as Row;
    const width = tableWidth(row, cursor.row());
    if (!width) return false;
    rows.pop();
    if (rows.length === 0) this.#open = undefined;
    this.#start({ kind: "table row", row, width, containers });
    return true;
  }

  #leafAt(cursor: Cursor, previous: Leaf | undefined): Leaf | undefined {
    const { containers } = this.#stack;
    const { line } = cursor;
    if (cursor.indent >= this.#codeIndent)
      return { kind: "code", line, lastLine: line, fence: "", opening: "", containers };
    if (LEAF_MARKS.includes(cursor.next)) {
      if (this.#isRule(cursor)) return undefined;
      const marked = this.#markedLeafAt(cursor, false);
      if (marked) return marked;
    }
    const row = cursor.row(cursor.contentOffset);
    if (previous?.kind === "table row") return { ...previous, row };
    return { kind: "paragraph", rows: [row], lastIndent: 0, containers };
  }

  #isRule(cursor: Cursor): boolean {
    return "*-_".includes(cursor.next) && startOfRule(cursor.text.slice(cursor.contentOffset)) === 0;
  }

  /** A heading, a fence, HTML or a dialect's raw block. */
  #markedLeafAt(cursor: Cursor, interrupts: boolean): Leaf | undefined {
    const { containers } = this.#stack;
    const { line, next } = cursor;
    const lastLine =
      next === "{" || next === "<" ? this.#endOfRawBlock(cursor.text.slice(cursor.contentOffset), line) : undefined;
    if (lastLine) return { kind: "code", line, lastLine, fence: "", opening: "", containers };
    if (next === "#") {
      const heading = atxHeadingAt(cursor);
      return (
        heading && { kind: "heading", rows: [heading.text], level: heading.level, underline: undefined, containers }
      );
    }
    if (next === "`" || next === "~") {
      const fence = fenceAt(cursor);
      const opening = cursor.text.slice(cursor.contentOffset);
      return fence ? { kind: "code", line, lastLine: line, fence, opening, containers } : undefined;
    }
    const end = next === "<" && !this.#dialect.markdownEverywhere ? htmlBlockAt(cursor, interrupts) : undefined;
    return end && { kind: "html", rows: [cursor.row()], end, containers };
  }
}

// Puts the files that a page includes in their places.
import { type Page, proseOf, readLinkedPage, readMarkdown } from "../markdown/index.js";
import { anchorsOf } from "../renderers/index.js";
import { type IncludedPart, type IncludeSyntax, type Rendering, rendererOf } from "../sites/index.js";
import { BoundedCache } from "../util/bounded-cache.js";
import { memoize } from "../util/memoize.js";
import { once } from "../util/once.js";
import { splitLines } from "../util/text.js";

/** Beyond these, the page may have any anchor. */
const INCLUDE_LIMITS = { files: 200, characters: 5_000_000 };
const MAX_CACHED_CHARACTERS = 500_000;
/** A URL, a glob or a template. */
export const NO_PLAIN_PATH = /[:*{$]/;

/** Reads a file as it is, or as it was in some commit. Undefined if there is none. It has no text if it is unreadable, or if a build may write it. */
export type ReadFile = (path: string) => { file: string; text: string | undefined } | undefined;

/** A line of the page as it is built. */
export interface BuiltLine {
  text: string;
  /** The line of the page's own file that it comes from. */
  source: number;
}

export interface Expanded {
  /** The page's lines, and then those of each part that numbers its repeated headings by itself. */
  builtParts: BuiltLine[][];
  /** Something could not be read. */
  hasGaps: boolean;
}

/** Undefined if the page includes nothing that matters to its anchors. */
export function expandIncludes(page: Page, file: string, rendering: Rendering, read: ReadFile): Expanded | undefined {
  const expansion = new Expansion(rendering, read);
  const lines = rendering.includes && expansion.expand(page, [file]);
  return lines && { builtParts: [lines, ...expansion.separate], hasGaps: expansion.hasGaps };
}

interface IncludedPage {
  page: Page;
  /** Most parts are a note or two, which are not worth parsing the including page again for. */
  isOnlyProse(): boolean;
}

/** Many pages, and many versions of one, include the same part. */
const includedPagesOf = memoize(
  (_rendering: Rendering) => new BoundedCache<IncludedPage>(MAX_CACHED_CHARACTERS),
  new WeakMap(),
);

/** Undefined if it is too complex to parse. */
function readPart(
  text: string,
  file: string,
  { hasOwnCounter }: IncludeSyntax,
  rendering: Rendering,
): IncludedPage | undefined {
  const key = `${hasOwnCounter} ${file}\0${text}`;
  const known = includedPagesOf(rendering).get(key);
  if (known) return known;
  const { dialect } = rendererOf(rendering, file);
  // Text that is pasted in has no front matter.
  const read = hasOwnCounter ? readLinkedPage(text, dialect) : readMarkdown(splitLines(text), dialect);
  if (read.kind !== "page") return undefined;
  const part = { page: read.page, isOnlyProse: once(() => isOnlyProse(read.page, rendering)) };
  includedPagesOf(rendering).set(key, part, key.length);
  return part;
}

function isOnlyProse(part: Page, { renderer, pageCode }: Rendering): boolean {
  const anchors = anchorsOf(part, renderer, pageCode);
  if (anchors.ids.size > 0) return false;
  const unseen = anchors.unseen?.();
  return !unseen?.anything && !unseen?.inputs.some(([, words]) => words.trim()) && !unseen?.topics.length;
}

class Expansion {
  /** The parts that number their repeats by themselves. */
  readonly separate: BuiltLine[][] = [];
  /** Something could not be read. */
  hasGaps = false;
  readonly #rendering: Rendering;
  readonly #read: ReadFile;
  #files = 0;
  #characters = 0;

  constructor(rendering: Rendering, read: ReadFile) {
    this.#rendering = rendering;
    this.#read = read;
  }

  /** Undefined if the page includes nothing that matters. `chain` is its file, after those that included it. */
  expand(page: Page, chain: string[]): BuiltLine[] | undefined {
    const text = page.lines.join("\n");
    const matches = (this.#rendering.includes ?? [])
      .filter(({ mark }) => text.includes(mark))
      .flatMap((syntax) =>
        [...(syntax.isFence ? text : proseOf(page)).matchAll(syntax.pattern)].map((match) => ({ syntax, match })),
      )
      .sort((a, b) => a.match.index - b.match.index);

    const lines: BuiltLine[] = [{ text: "", source: 1 }];
    const lastLine = (): BuiltLine => lines.at(-1) as BuiltLine;
    let [offset, source] = [0, 1];
    let hasChanged = false;
    const append = ([first, ...rest]: BuiltLine[], indent: string): void => {
      lastLine().text += first?.text ?? "";
      for (const line of rest) lines.push({ text: indent + line.text, source: line.source });
    };
    const copyUpTo = (end: number): BuiltLine[] => {
      const copied = text
        .slice(offset, end)
        .split("\n")
        .map((each, index) => ({ text: each, source: source + index }));
      [offset, source] = [end, source + copied.length - 1];
      return copied;
    };

    for (const { syntax, match } of matches) {
      const parts = match.index < offset ? [] : syntax.partsOf(match, chain.at(-1) as string);
      if (parts.length === 0) continue;
      append(copyUpTo(match.index + match[0].length - match[0].trimStart().length), "");
      const indent = lastLine().text.slice(0, 100).replace(/[^>]/g, " ");
      for (const part of parts) {
        const included = this.#linesOf(part, syntax, chain, source, lastLine().text.trim() === "");
        hasChanged ||= included !== undefined;
        append(included ?? [], indent);
      }
      copyUpTo(match.index + match[0].length);
    }
    if (!hasChanged) return undefined;
    append(copyUpTo(text.length), "");
    return lines;
  }

  /** Undefined for a part that changes nothing about the page's anchors. */
  #linesOf(
    { files, pick, mayBeElsewhere }: IncludedPart,
    syntax: IncludeSyntax,
    chain: string[],
    source: number,
    isAlone: boolean,
  ): BuiltLine[] | undefined {
    const paths = files.filter((path) => path !== undefined);
    const candidates = paths.flatMap((path) => this.#read(path) ?? []);
    const found = candidates.find(({ text }) => text !== undefined) ?? candidates[0];
    // A file that is simply missing adds nothing to the page.
    if (!found && !mayBeElsewhere && paths.length > 0 && !paths.some((path) => NO_PLAIN_PATH.test(path)))
      return undefined;
    if (found && chain.includes(found.file)) return [];
    const isWithinLimits = ++this.#files <= INCLUDE_LIMITS.files && this.#characters <= INCLUDE_LIMITS.characters;
    const text = found?.text !== undefined && isWithinLimits ? (pick?.(found.text) ?? found.text) : undefined;
    const part = found && text !== undefined ? readPart(text, found.file, syntax, this.#rendering) : undefined;
    this.#characters += text?.length ?? 0;
    if (!found || !part) {
      this.hasGaps = true;
      return [];
    }

    const expanded = this.expand(part.page, [...chain, found.file]);
    if (!expanded && isAlone && part.isOnlyProse()) return undefined;
    const texts = expanded?.map((line) => line.text) ?? part.page.lines;
    const lines = texts.map((each) => ({ text: each, source }));
    if (!syntax.hasOwnCounter) return lines;
    this.separate.push(lines);
    return [];
  }
}

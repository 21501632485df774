// The anchors of a page, with those of the files that it includes.
import { type Page, proseOf, readLinkedPage } from "../markdown/index.js";
import { type Anchors, anchorsOf, mergeUnseen } from "../renderers/index.js";
import { type IncludedPart, type IncludeSyntax, type Rendering, rendererOf } from "../sites/index.js";
import { type Files, TEXT } from "../workspace/index.js";

/** Beyond these, the page may have any anchor. */
const INCLUDE_LIMITS = { files: 200, characters: 5_000_000 };

/** Gives the files, and the page's path among them. Undefined for text with no place on disk. */
export type Home = () => { files: Files; file: string } | undefined;

/** A line of the page as it is built, and the line of the page's own file that it comes from. */
type Line = [text: string, source: number];

export function anchorsWithIncludes(page: Page, rendering: Rendering, home: Home): Anchors {
  const { hasHooks = false } = rendering;
  const renderer = rendererOf(rendering, home()?.file);
  const expansion = new Expansion(rendering, home);
  const lines = rendering.includes ? expansion.expand(page, [home()?.file ?? ""]) : undefined;
  const isPartial = rendering.isPartial?.(home()?.file ?? "");
  if (!lines) {
    const anchors = anchorsOf(page, renderer, hasHooks);
    return isPartial ? { ...anchors, unseen: mergeUnseen([anchors.unseen, { anything: true }]) } : anchors;
  }

  const pieces = [lines, ...expansion.separate].map((piece) => {
    const built = readLinkedPage(`\n${piece.map(([text]) => text).join("\n")}`, renderer.dialect);
    expansion.hasGaps ||= built.kind === "over limit";
    if (built.kind !== "page") return anchorsOf(page, renderer, hasHooks);
    const anchors = anchorsOf(built.page, renderer, hasHooks);
    for (const section of anchors.sections) section.line = page.linesBefore + (piece[section.line - 2]?.[1] ?? 1);
    return anchors;
  });
  return {
    // The page's own ids come last, so that they win.
    ids: new Map(pieces.toReversed().flatMap(({ ids }) => [...ids])),
    sections: pieces.flatMap(({ sections }) => sections).sort((a, b) => a.line - b.line),
    unseen: mergeUnseen([...pieces.map(({ unseen }) => unseen), { anything: expansion.hasGaps || isPartial }]),
  };
}

/** Most included parts are a note or two, which are not worth parsing the page again for. */
function isOnlyProse(part: Page, { renderer, hasHooks }: Rendering): boolean {
  const { ids, unseen } = anchorsOf(part, renderer, hasHooks ?? false);
  return ids.size === 0 && !unseen?.anything && !unseen?.words && !unseen?.prefixes.length;
}

class Expansion {
  /** The parts that number their repeats by themselves. */
  readonly separate: Line[][] = [];
  /** Something could not be read. */
  hasGaps = false;
  readonly #rendering: Rendering;
  readonly #home: Home;
  #files = 0;
  #characters = 0;

  constructor(rendering: Rendering, home: Home) {
    this.#rendering = rendering;
    this.#home = home;
  }

  /** Undefined if the page includes nothing that matters. `chain` is its file, after those that included it. */
  expand(page: Page, chain: string[]): Line[] | undefined {
    const text = page.lines.join("\n");
    const matches = (this.#rendering.includes ?? [])
      .flatMap((syntax) =>
        [...(syntax.isFence ? text : proseOf(page)).matchAll(syntax.pattern)].map((match) => ({ syntax, match })),
      )
      .sort((a, b) => a.match.index - b.match.index);

    const lines: Line[] = [["", 1]];
    let [offset, source] = [0, 1];
    let hasChanged = false;
    const append = ([first, ...rest]: Line[], indent: string): void => {
      (lines.at(-1) as Line)[0] += first?.[0] ?? "";
      for (const [each, line] of rest) lines.push([indent + each, line]);
    };
    const copyUpTo = (end: number): Line[] => {
      const copied = text
        .slice(offset, end)
        .split("\n")
        .map((each, index): Line => [each, source + index]);
      [offset, source] = [end, source + copied.length - 1];
      return copied;
    };

    for (const { syntax, match } of matches) {
      const parts = match.index < offset ? [] : syntax.partsOf(match, chain.at(-1) as string);
      if (parts.length === 0) continue;
      append(copyUpTo(match.index + match[0].length - match[0].trimStart().length), "");
      const indent = (lines.at(-1) as Line)[0].slice(0, 100).replace(/[^>]/g, " ");
      for (const part of parts) {
        const included = this.#linesOf(part, syntax, chain, source, (lines.at(-1) as Line)[0].trim() === "");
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
    { files: paths, pick }: IncludedPart,
    syntax: IncludeSyntax,
    chain: string[],
    source: number,
    isAlone: boolean,
  ): Line[] | undefined {
    const files = this.#home()?.files;
    const found = paths
      .map((path) => (path === undefined ? undefined : files?.find(path)))
      .find((each) => each?.kind === "file");
    const file = found?.kind === "file" ? found.path : undefined;
    if (file !== undefined && chain.includes(file)) return [];
    const isWithinLimits = ++this.#files <= INCLUDE_LIMITS.files && this.#characters <= INCLUDE_LIMITS.characters;
    const whole = file !== undefined && isWithinLimits ? files?.read(file, TEXT) : undefined;
    // The blank line keeps the part's start from being taken for front matter.
    const text =
      whole?.kind === "read" ? (syntax.hasOwnCounter ? "" : "\n") + (pick?.(whole.value) ?? whole.value) : undefined;
    const part = text === undefined ? undefined : readLinkedPage(text, rendererOf(this.#rendering, file).dialect);
    this.#characters += text?.length ?? 0;
    if (part?.kind !== "page") {
      this.hasGaps = true;
      return [];
    }

    const expanded = this.expand(part.page, [...chain, file as string]);
    if (!expanded && isAlone && isOnlyProse(part.page, this.#rendering)) return undefined;
    const texts = expanded?.map(([each]) => each) ?? part.page.lines;
    const lines = texts.map((each): Line => [each, source]);
    if (!syntax.hasOwnCounter) return lines.slice(1);
    this.separate.push(lines);
    return [];
  }
}

// Reads any version of a page as the present one is read: by its site's renderer, with the files that it includes.
import { type Page, readLinkedPage } from "../../markdown/index.js";
import { anchorReader, anchorsWithIncludes, indexOf, piecesOf, type ReadFile } from "../../project/index.js";
import { type Anchors, type Section, unseenMakerOf } from "../../renderers/index.js";
import { includedParts, rendererOf } from "../../sites/index.js";
import { cachedIn, memoize } from "../../util/memoize.js";
import { once } from "../../util/once.js";
import { splitLines } from "../../util/text.js";
import { ID_LINES, idLinesIn, linesFor } from "../id-lines.js";
import { outlineOf, type SectionText, withTop } from "./outline.js";
import { LIMITS } from "./thresholds.js";
import type { Version } from "./types.js";
import type { Versions } from "./versions.js";
import { wordPairsOf } from "./word-pairs.js";

/** A page, or an included part that numbers its repeated headings by itself. */
interface Piece {
  anchors: Anchors;
  lines(): string[];
}

export class BuiltPages {
  readonly #versions: Versions;
  readonly #pieces = new Map<string, Piece[] | undefined>();
  /** Most sections are the same in many versions. */
  readonly #pairsOf = memoize(wordPairsOf);
  readonly #includedPaths = new Map<string, string[]>();
  readonly #filterFor = memoize(linesFor);
  readonly #answers = new Map<string, boolean>();

  constructor(versions: Versions) {
    this.#versions = versions;
  }

  /**
   * Undefined if the version cannot be read. A file that does not exist has no sections.
   * A new page's top is a section too, since a section of another page may have become the whole of it.
   */
  outlineOf(version: Version | undefined, { isNew = false }: { isNew?: boolean } = {}): SectionText[] | undefined {
    if (!version) return [];
    const { path } = version;
    return this.#piecesOf(version)?.flatMap(({ anchors: { sections }, lines }, position) =>
      outlineOf(path, isNew && position === 0 ? withTop(path, sections) : sections, lines(), this.#pairsOf),
    );
  }

  /** For an old version. Most are not parsed: one in which the same lines could give the id has the same answer. */
  hadId(version: Version | undefined, id: string): boolean {
    if (!version) return false;
    const lines = this.linesThatMayGive(id, version);
    const parse = (): boolean => this.#piecesOf(version)?.some(({ anchors }) => sectionWith(id, anchors)) ?? false;
    return lines.length > 0 && cachedIn(this.#answers, `${id} ${lines}`, parse);
  }

  /** Whether code on an old version of a page could have made an id. */
  mayHaveMade(id: string, version: Version): boolean {
    const { rendering } = this.#versions.project.site;
    const page = this.#parse(version);
    if (!page) return false;
    const { unseen } = anchorsWithIncludes(page, version.path, rendering, this.#partsOf(version));
    return unseen !== undefined && unseenMakerOf(id, unseen) !== undefined;
  }

  /** Empty if the version surely lacks the id. */
  linesThatMayGive(id: string, version: Version): string {
    return this.#filterFor(id)(this.#idLinesOf(version));
  }

  /** True for the linted file, if the editor's text may have other ids than the saved one. */
  hasUnsavedIds(version: Version): boolean {
    return this.#versions.isBeingLinted(version) && this.#lintedIdLines() !== this.#versions.read(version, ID_LINES);
  }

  readonly #lintedIdLines = once(() => idLinesIn(this.#versions.project.linted.text));

  readonly #idLinesOf = memoize((page: Version): string[] => {
    const linesOf = (version: Version): string | undefined =>
      this.#versions.isBeingLinted(version) ? this.#lintedIdLines() : this.#versions.read(version, ID_LINES);
    return this.#split([page, ...this.includedIn(page)].map(linesOf).join("\0"));
  });

  /** Versions with the same lines share one list, which each id then filters once. */
  readonly #split = memoize((idLines: string) => idLines.split("\0"));

  /** Saves parsing the versions that are like it. */
  noteThatItLacks(id: string, version: Version): void {
    this.#answers.set(`${id} ${this.linesThatMayGive(id, version)}`, false);
  }

  /** The files that a version may include, directly or not, as they were then. */
  includedIn(page: Version): Version[] {
    const { rendering } = this.#versions.project.site;
    const found = new Map([[page.path, page]]);
    for (const version of rendering.includes ? found.values() : []) {
      const findPaths = (): string[] =>
        includedParts(this.#versions.textOf(version) ?? "", version.path, rendering).flatMap(({ paths }) => paths);
      const paths = cachedIn(this.#includedPaths, `${version.blob} ${version.path}`, findPaths);
      for (const part of this.#versions.inCommit(paths, page.commit)) {
        if (!found.has(part.path) && found.size <= LIMITS.includes) found.set(part.path, part);
      }
    }
    return [...found.values()].slice(1);
  }

  #piecesOf(version: Version): Piece[] | undefined {
    return cachedIn(
      this.#pieces,
      JSON.stringify(version),
      () => this.#withIncludes(version) ?? this.#byItself(version),
    );
  }

  #withIncludes(version: Version): Piece[] | undefined {
    if (this.includedIn(version).length === 0) return undefined;
    const { rendering } = this.#versions.project.site;
    const page = this.#parse(version);
    const pieces = page && piecesOf(page, version.path, rendering, this.#partsOf(version));
    return pieces?.map(({ anchors, lines }) => ({ anchors, lines: () => lines.map(({ text }) => text) }));
  }

  #parse(version: Version): Page | undefined {
    const { dialect } = rendererOf(this.#versions.project.site.rendering, version.path);
    const read = readLinkedPage(this.#versions.textOf(version) ?? "", dialect);
    return read.kind === "page" ? read.page : undefined;
  }

  #partsOf(version: Version): ReadFile {
    const included = this.includedIn(version);
    return (file) => {
      const part = included.find(({ path }) => path === file);
      return part && { file, text: this.#versions.textOf(part) };
    };
  }

  #byItself(version: Version): Piece[] | undefined {
    const { ownAnchors, site } = this.#versions.project;
    const anchors = this.#versions.isBeingLinted(version)
      ? ownAnchors()
      : this.#versions.read(version, anchorReader(rendererOf(site.rendering, version.path)));
    return anchors && [{ anchors, lines: () => splitLines(this.#versions.textOf(version) ?? "") }];
  }
}

/** The section with an id, in any letter case. */
export const sectionWith = (id: string, anchors: Anchors): Section | undefined =>
  anchors.ids.get(id) ?? anchors.ids.get(indexOf(anchors).inOtherCase(id) ?? id);

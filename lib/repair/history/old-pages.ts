// Reads any version of a page as the present one is read: by its site's renderer, with the files that it includes.

import { frontMatterOf, type Page, readLinkedPage } from "../../markdown/index.js";
import type { BuiltPart } from "../../project/index.js";
import {
  anchorReader,
  anchorsWithIncludes,
  builtPartsOf,
  indexOf,
  nameOf,
  plainAnchorReader,
  type ReadFile,
} from "../../project/index.js";
import { type Anchors, codeThatMayMake, type Section } from "../../renderers/index.js";
import { includedParts, rendererOf } from "../../sites/index.js";
import { cachedIn, memoize } from "../../util/memoize.js";
import { splitLines } from "../../util/text.js";
import { outlineOf, type SectionText, withTop } from "./outline.js";
import { diffPages, type PageDiff } from "./page-diff.js";
import { overLimit } from "./thresholds.js";
import type { Timeline } from "./timeline.js";
import type { Version } from "./types.js";
import { wordPairsOf } from "./word-pairs.js";

/** A page, or an included part that numbers its repeated headings by itself. */
interface OldPart {
  anchors: Anchors;
  lines(): string[];
}

const BYTES_PER_LINE = 200;

function asOldPart({ anchors, lines }: BuiltPart): OldPart {
  const texts = lines.map(({ text }) => text);
  return { anchors: { ...anchors, unseen: undefined }, lines: () => texts };
}

export class OldPages {
  readonly timeline: Timeline;
  readonly #builtParts = new Map<string, OldPart[] | undefined>();
  readonly #outlines = new Map<string, SectionText[]>();
  readonly #diffs = new Map<string, PageDiff>();
  readonly #includedPaths = new Map<string, string[]>();
  /** Most sections are the same in many versions. */
  readonly #pairsOf = memoize(wordPairsOf);

  constructor(timeline: Timeline) {
    this.timeline = timeline;
  }

  /** A new page's top is a section too, since a section of another page may have become the whole of it. */
  outlineOf(version: Version | undefined, isNew: boolean = false): SectionText[] {
    if (!version) return [];
    const { path } = version;
    return cachedIn(this.#outlines, `${isNew} ${this.#keyOf(version)}`, () =>
      this.#builtPartsOf(version).flatMap(({ anchors: { sections }, lines }, position) =>
        outlineOf(path, isNew && position === 0 ? withTop(path, sections) : sections, lines(), this.#pairsOf),
      ),
    );
  }

  /** From its first heading, or else from its front matter. */
  titleOf(version: Version): string | undefined {
    const [first] = this.outlineOf(version);
    const named = frontMatterOf(this.timeline.textOf(version)).map(
      (line) => /^title *[:=] *["']?(.*?)["']? *$/.exec(line)?.[1],
    );
    // Docusaurus gives the first-level heading no id, so the outline lacks it.
    const heading = /^# +(.*\S)/m.exec(this.timeline.textOf(version))?.[1];
    return first?.section.level === 1 ? first.title : (named.find(Boolean) ?? heading ?? first?.title);
  }

  anchorsOf(version: Version): Anchors {
    return (this.#withIncludes(version)?.[0] ?? this.#byItself(version)).anchors;
  }

  /** The section with an id, in any letter case. */
  sectionIn(version: Version | undefined, id: string): SectionText | undefined {
    const section = version && this.#sectionWith(id, version);
    return section && bySection(this.outlineOf(version)).get(keyOfSection(section));
  }

  has(version: Version | undefined, id: string): boolean {
    return version !== undefined && this.#sectionWith(id, version) !== undefined;
  }

  /** The id of the one section whose name differs from an id only in punctuation or the like. */
  respellingIn(version: Version, id: string): string | undefined {
    const [first, second] = this.#builtPartsOf(version).flatMap(({ anchors }) =>
      indexOf(anchors).respellings(nameOf(id)),
    );
    return second ? undefined : first?.section.ids[0];
  }

  /** Whether code on a version of a page could have made an id. */
  mayHaveMade(version: Version, id: string): boolean {
    const { rendering } = this.timeline.project.site;
    const { unseen } = anchorsWithIncludes(this.#parse(version), version.path, rendering, this.#partsOf(version));
    return unseen !== undefined && codeThatMayMake(id, unseen()) !== undefined;
  }

  diffOf(before: Version | undefined, after: Version | undefined): PageDiff {
    return cachedIn(this.#diffs, `${this.#keyOf(before)}\0${this.#keyOf(after)}`, () =>
      diffPages(this.outlineOf(before), this.outlineOf(after, !before)),
    );
  }

  /** The files that a version may include, directly or not, as they were then. */
  includedIn(page: Version | undefined): Version[] {
    const { rendering } = this.timeline.project.site;
    if (!page || !rendering.includes) return [];
    const found = new Map([[page.path, page]]);
    for (const version of found.values()) {
      const findPaths = (): string[] =>
        includedParts(this.timeline.textOf(version), version.path, rendering).flatMap(({ paths }) => paths);
      const paths = cachedIn(this.#includedPaths, `${version.blob} ${version.path}`, findPaths);
      const parts = paths.flatMap((path) => (!found.has(path) && this.timeline.versionAt(path, page.age)) || []);
      this.timeline.expect(parts);
      for (const part of parts) found.set(part.path, part);
    }
    return [...found.values()].slice(1);
  }

  /** The same for all ages at which a page reads the same. */
  #keyOf(page: Version | undefined): string {
    return page ? [page, ...this.includedIn(page)].map(({ path, blob }) => `${blob} ${path}`).join() : "";
  }

  #sectionWith(id: string, version: Version): Section | undefined {
    return this.#builtPartsOf(version)
      .map(({ anchors }) => anchors.ids.get(id) ?? anchors.ids.get(indexOf(anchors).inOtherCase(id) ?? id))
      .find(Boolean);
  }

  #builtPartsOf(version: Version): OldPart[] {
    return this.#withIncludes(version) ?? [this.#byItself(version)];
  }

  #withIncludes(version: Version): OldPart[] | undefined {
    if (this.includedIn(version).length === 0) return undefined;
    const { rendering } = this.timeline.project.site;
    const key = this.#keyOf(version);
    const build = (): OldPart[] | undefined =>
      builtPartsOf(this.#parse(version), version.path, rendering, this.#partsOf(version))?.map(asOldPart);
    const sizeOf = (parts: OldPart[] = []): number =>
      parts.reduce((sum, { lines }) => sum + BYTES_PER_LINE * lines().length, 0);
    return cachedIn(this.#builtParts, key, () =>
      version.blob ? this.timeline.remember(["built", key], build, sizeOf) : build(),
    );
  }

  #byItself(version: Version): OldPart {
    const { ownAnchors, site } = this.timeline.project;
    const readerFor = version.blob ? plainAnchorReader : anchorReader;
    const anchors = this.timeline.isBeingLinted(version)
      ? ownAnchors()
      : this.timeline.read(version, readerFor(rendererOf(site.rendering, version.path)));
    if (!anchors) throw overLimit("old page");
    return { anchors, lines: () => splitLines(this.timeline.textOf(version)) };
  }

  #parse(version: Version): Page {
    const { dialect } = rendererOf(this.timeline.project.site.rendering, version.path);
    const read = readLinkedPage(this.timeline.textOf(version), dialect);
    if (read.kind !== "page") throw overLimit("old page");
    return read.page;
  }

  #partsOf(version: Version): ReadFile {
    const included = this.includedIn(version);
    return (file) => {
      const part = included.find(({ path }) => path === file);
      return part && { file, text: this.timeline.textOf(part) };
    };
  }
}

/** A version that has left the cache is parsed again, into other objects. */
const keyOfSection = ({ line, ids }: Section): string => `${line} ${ids}`;

const bySection = memoize(
  (outline: SectionText[]) => new Map(outline.map((each) => [keyOfSection(each.section), each])),
  new WeakMap(),
);

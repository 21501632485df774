import type { Anchors, Section } from "../anchors.js";
import { groupBy } from "../group-by.js";
import { once } from "../once.js";
import { LetterIndex } from "./letter-index.js";
import { type Name, nameOf, numbersOf, unnumbered } from "./names.js";
import { LIMITS, THRESHOLDS } from "./thresholds.js";

/** A section with its names. */
export interface Entry {
  section: Section;
  /** Its place among the page's sections. */
  position: number;
  title: Name;
  /** An id that spells the title has the title as its name, because a slug runs words together. */
  ids: { id: string; name: Name }[];
  /** The title and the ids, each once. */
  names: Name[];
  /** The title starts with a section number, which may change while the section stays the same. */
  isNumbered: boolean;
}

/** The sections of a page, indexed in each way that repairs look for them. Each index is built on first use. */
export interface Catalog {
  entries(): Entry[];
  entryOf(section: Section): Entry;
  /** The sections with an id or a title that has this key. */
  withKey(key: string): Entry[];
  /** The sections with this title, whatever their section number. */
  titled(name: Name): Entry[];
  /** The sections that share the most letters with the names. */
  shortlist(names: Name[]): Entry[];
  /** A word says less the more headings have it. */
  weightOf(word: string): number;
}

const SECTION_NUMBER = /^[^a-zA-Z\d]{0,8}\d{1,2}(?:\.\d{1,2})*([.):]?)\s/;
const catalogs = new WeakMap<Anchors, Catalog>();

export function catalogOf(anchors: Anchors): Catalog {
  const catalog = catalogs.get(anchors) ?? makeCatalog(anchors.sections);
  catalogs.set(anchors, catalog);
  return catalog;
}

function makeCatalog(sections: Section[]): Catalog {
  const entries = once(() => entriesOf(sections));
  const bySection = once(() => new Map(entries().map((entry) => [entry.section, entry])));
  const byKey = once(() => groupBy(entries(), keysOf));
  const numbered = (): Entry[] => entries().filter(({ isNumbered }) => isNumbered);
  const byUnnumberedKey = once(() => groupBy(numbered(), ({ title }) => [unnumbered(title).key]));
  const letterIndex = once(() => new LetterIndex(entries().map(keysOf)));
  const byWord = once(() => groupBy(entries(), ({ names }) => names.flatMap(({ words }) => words)));
  const weights = new Map<string, number>();

  const withKey = (key: string): Entry[] => (key && byKey().get(key)?.slice(0, LIMITS.namesakes)) || [];
  return {
    entries,
    entryOf: (section) => bySection().get(section) as Entry,
    withKey,
    titled(name) {
      const exact = withKey(name.key).filter(
        ({ title }) => title.key === name.key && numbersOf(title) === numbersOf(name),
      );
      return exact.length > 0 ? exact : (byUnnumberedKey().get(unnumbered(name).key)?.slice(0, LIMITS.namesakes) ?? []);
    },
    shortlist(names) {
      if (sections.length <= LIMITS.shortlist) return entries();
      return letterIndex()
        .nearest(keysOf({ names }))
        .map((position) => entries()[position] as Entry);
    },
    weightOf(word) {
      const weight = weights.get(word) ?? weigh(word, byWord().get(word)?.length ?? 1);
      if (byWord().has(word)) weights.set(word, weight);
      return weight;
    },
  };
}

const keysOf = ({ names }: { names: Name[] }): string[] => names.map(({ key }) => key);

const weigh = (word: string, headingCount: number): number =>
  Math.min(word.length + 1, THRESHOLDS.maxWordWeight) / headingCount ** THRESHOLDS.commonWordDiscount;

function entriesOf(sections: Section[]): Entry[] {
  const numberings = sections.map(({ title }) => SECTION_NUMBER.exec(title));
  // One heading such as "64 bit builds" does not make a numbered page.
  const pageIsNumbered = numberings.filter(Boolean).length > 1;
  return sections.map((section, position) => {
    const title = nameOf(section.title);
    const names = title.key ? [title] : [];
    const ids = section.ids.slice(0, LIMITS.namesakes).map((id) => {
      const name = nameOf(id);
      if (name.key === title.key) return { id, name: title };
      names.push(name);
      return { id, name };
    });
    const isNumbered = Boolean(pageIsNumbered ? numberings[position] : numberings[position]?.[1]);
    return { section, position, title, ids, names, isNumbered };
  });
}

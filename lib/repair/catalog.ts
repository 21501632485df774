import type { Anchors, Section } from "../anchors.js";
import { groupBy } from "../group-by.js";
import { once } from "../once.js";
import { type Name, nameOf, numbersOf, unnumbered } from "./names.js";
import { LIMITS, THRESHOLDS } from "./thresholds.js";

/** A section with its names. */
export interface Entry {
  section: Section;
  /** Its place among the page's sections. */
  position: number;
  ids: { id: string; name: Name }[];
  title: Name;
  /** The title starts with a section number, which may change while the section stays the same. */
  isNumbered: boolean;
}

/** The sections of a page, indexed in each way that repairs look for them. Each index is built on first use. */
export interface Catalog {
  idsByLowerCase(): Map<string, string[]>;
  entries(): Entry[];
  entryOf(section: Section): Entry;
  byIdKey(): Map<string, Entry[]>;
  byTitleKey(): Map<string, Entry[]>;
  /** The sections with this heading, whatever their section number. */
  titled(name: Name): Entry[];
  /** A word says less the more headings have it. */
  weightOf(word: string): number;
  /** The sections that share the most letter groups with the names. */
  shortlist(names: Name[]): Entry[];
}

const SECTION_NUMBER = /^\P{L}*?(?<![\d.])\d{1,2}(?:\.\d{1,2})*([.):]?)\s/u;
const catalogs = new WeakMap<Anchors, Catalog>();

export function catalogOf(anchors: Anchors): Catalog {
  const catalog = catalogs.get(anchors) ?? makeCatalog(anchors);
  catalogs.set(anchors, catalog);
  return catalog;
}

function makeCatalog({ ids, sections }: Anchors): Catalog {
  const entries = once(() => entriesOf(sections));
  const bySection = once(() => new Map(entries().map((entry) => [entry.section, entry])));
  const byWord = once(() => groupBy(entries(), (entry) => namesOf(entry).flatMap(({ words }) => words)));
  const byTriple = once(() => groupBy(entries(), (entry) => triplesOf(namesOf(entry))));
  const byTitleKey = once(() => groupBy(entries(), ({ title }) => (title.key ? [title.key] : [])));
  const byUnnumberedKey = once(() =>
    groupBy(entries(), ({ title, isNumbered }) => (isNumbered ? [unnumbered(title).key] : [])),
  );
  return {
    entries,
    idsByLowerCase: once(() => groupBy(ids.keys(), (id) => [lowerCase(id)])),
    entryOf: (section) => bySection().get(section) as Entry,
    byIdKey: once(() => groupBy(entries(), (entry) => entry.ids.map(({ name }) => name.key).filter(Boolean))),
    byTitleKey,
    titled: (name) =>
      byTitleKey()
        .get(name.key)
        ?.filter(({ title }) => numbersOf(title) === numbersOf(name)) ??
      byUnnumberedKey().get(unnumbered(name).key) ??
      [],
    weightOf: (word) =>
      Math.min(word.length + 1, THRESHOLDS.maxWordWeight) /
      (byWord().get(word)?.length ?? 1) ** THRESHOLDS.commonWordDiscount,
    shortlist: (names) => (sections.length <= LIMITS.shortlist ? entries() : mostShared(triplesOf(names), byTriple())),
  };
}

export const lowerCase = (id: string): string => id.toLowerCase().replaceAll("ς", "σ");

function entriesOf(sections: Section[]): Entry[] {
  const numberings = sections.map(({ title }) => SECTION_NUMBER.exec(title.slice(0, LIMITS.nameLength)));
  // One heading such as "64 bit builds" does not make a numbered page.
  const pageIsNumbered = numberings.filter(Boolean).length > 1;
  return sections.map((section, position) => ({
    section,
    position,
    ids: section.ids.map((id) => ({ id, name: nameOf(id) })),
    title: nameOf(section.title),
    isNumbered: Boolean(pageIsNumbered ? numberings[position] : numberings[position]?.[1]),
  }));
}

const namesOf = ({ ids, title }: Entry): Name[] => [title, ...ids.map(({ name }) => name)];

function triplesOf(names: Name[]): Set<string> {
  const triples = new Set<string>();
  for (const key of new Set(names.map((name) => name.key.slice(0, LIMITS.nameLength)))) {
    const padded = key && `  ${key} `;
    for (let end = 3; end <= padded.length; end++) triples.add(padded.slice(end - 3, end));
  }
  return triples;
}

function mostShared(triples: Set<string>, index: Map<string, Entry[]>): Entry[] {
  const rarestFirst = [...triples].map((triple) => index.get(triple) ?? []).sort((a, b) => a.length - b.length);
  const counts = new Map<Entry, number>();
  let budget = LIMITS.indexEntries;
  for (const holders of rarestFirst) {
    // Reading part of a letter group's holders would favour the top of the page.
    if (holders.length > budget) break;
    budget -= holders.length;
    for (const entry of holders) counts.set(entry, (counts.get(entry) ?? 0) + 1);
  }

  const best: { entry: Entry; share: number }[] = [];
  counts.forEach((count, entry) => {
    const share = count / (triples.size + (entry.ids[0]?.name.key.length ?? 0));
    if (share <= (best[LIMITS.shortlist - 1]?.share ?? 0)) return;
    best.splice(best.findLastIndex((each) => each.share >= share) + 1, 0, { entry, share });
    best.length = Math.min(best.length, LIMITS.shortlist);
  });
  return best.map(({ entry }) => entry);
}

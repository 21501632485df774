import type { Anchors, Section } from "../renderers/index.js";
import { groupBy } from "../util/group-by.js";
import { memoize } from "../util/memoize.js";
import { once } from "../util/once.js";
import { type Name, nameOf, numbersOf, unnumbered } from "./names.js";

/** How many sections with one name, and ids of one section, are looked at. */
export const MAX_WITH_ONE_NAME = 20;

/** A section with its names. */
export interface IndexedSection {
  section: Section;
  /** Its place among the page's sections. */
  position: number;
  title: Name;
  /** The id `openpath` under the title `open(path)` takes the title's name, which still has the words apart. */
  ids: { id: string; name: Name }[];
  /** The title and the ids, each once. */
  names: Name[];
  /** The title starts with a section number, which may change while the section stays the same. */
  isNumbered: boolean;
}

/** The sections of a page, by name. Each index is built on first use. */
export interface SectionIndex {
  all(): IndexedSection[];
  named(section: Section): IndexedSection;
  /** The same section among these, also if another renderer read it. */
  counterpartOf(section: Section): Section | undefined;
  /** The id that differs from this one only in letter case. */
  inOtherCase(id: string): string | undefined;
  /** The sections with an id, or else a title, that differs from the name only in punctuation, accents or the like. */
  respellings(name: Name): IndexedSection[];
  /** The sections with this title, whatever their section number. */
  titled(name: Name): IndexedSection[];
  /** Whether this is the name of the page's only heading of level 1. */
  isPageTitle(name: Name): boolean;
}

const SECTION_NUMBER = /^[^a-zA-Z\d]{0,8}\d{1,2}(?:\.\d{1,2})*([.):]?)\s/;
const LATIN_OUTSIDE_ASCII = /[^\P{Script=Latin}\0-\x7F]/gu;

const lowerCase = (id: string): string => id.toLowerCase().replaceAll("ς", "σ");
const isSame = (a: Name, b: Name): boolean => a.key === b.key && numbersOf(a) === numbersOf(b);

export const indexOf = memoize(({ ids, sections }: Anchors): SectionIndex => {
  const all = once(() => nameSections(sections));
  const bySection = once(() => new Map(all().map((each) => [each.section, each])));
  const byLine = once(() => new Map(sections.toReversed().map((section) => [section.line, section])));
  const byLowerCase = once(() => new Map([...ids.keys()].map((id) => [lowerCase(id), id])));
  const topLevel = once(() => all().filter(({ section }) => section.level === 1));
  const withKey = lookUp(() => groupBy(all(), ({ names }) => names.map(({ key }) => key)));
  const withAsciiKey = lookUp(() => groupBy(all(), ({ ids }) => ids.map(keyWithoutLatinLetters)));
  const withUnnumberedKey = lookUp(() =>
    groupBy(all(), ({ isNumbered, title }) => (isNumbered ? [unnumbered(title).key] : [])),
  );

  return {
    all,
    named: (section) => bySection().get(section) as IndexedSection,
    counterpartOf: (section) => (bySection().has(section) ? section : byLine().get(section.line)),
    inOtherCase(id) {
      // Where ids differ only in case, GitHub falls back to the one in lower case.
      const lower = lowerCase(id);
      return ids.has(lower) || lower === "top" ? lower : byLowerCase().get(lower);
    },
    respellings(name) {
      const alike = withKey(name.key);
      const byId = alike.filter(({ ids }) =>
        ids.some((each) => isSame(each.name, name) || isSame(nameOf(each.id), name)),
      );
      const byTitle = alike.filter(({ title }) => isSame(title, name));
      return [byId, byTitle].find(({ length }) => length > 0) ?? withAsciiKey(name.key);
    },
    titled(name) {
      const exact = withKey(name.key).filter(({ title }) => isSame(title, name));
      return exact.length > 0 ? exact : withUnnumberedKey(unnumbered(name).key);
    },
    isPageTitle: (name) => topLevel().length === 1 && topLevel().every(({ title }) => isSame(title, name)),
  };
}, new WeakMap());

/** Some tools drop the letters outside ASCII, and write `#gre-ndern` for "Größe ändern". Empty if it has none. */
function keyWithoutLatinLetters({ id }: { id: string }): string {
  const dropped = id.replace(LATIN_OUTSIDE_ASCII, "");
  return dropped === id ? "" : nameOf(dropped).key;
}

function lookUp(build: () => Map<string, IndexedSection[]>): (key: string) => IndexedSection[] {
  const index = once(build);
  return (key) => (key && index().get(key)?.slice(0, MAX_WITH_ONE_NAME)) || [];
}

function nameSections(sections: Section[]): IndexedSection[] {
  const numberings = sections.map(({ title }) => SECTION_NUMBER.exec(title));
  // One heading such as "64 bit builds" does not make a numbered page.
  const pageIsNumbered = numberings.filter(Boolean).length > 1;
  return sections.map((section, position) => {
    const title = nameOf(section.title);
    const names = title.key ? [title] : [];
    const ids = section.ids.slice(0, MAX_WITH_ONE_NAME).map((id) => {
      const name = id.replaceAll("-", "") === title.key ? title : nameOf(id);
      if (name.key === title.key) return { id, name: title };
      names.push(name);
      return { id, name };
    });
    const isNumbered = Boolean(pageIsNumbered ? numberings[position] : numberings[position]?.[1]);
    return { section, position, title, ids, names, isNumbered };
  });
}

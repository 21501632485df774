import { groupBy } from "../../util/group-by.js";
import { memoize } from "../../util/memoize.js";
import { once } from "../../util/once.js";
import { keepsText, type SectionText } from "./outline.js";
import { pairRepeats } from "./repeats.js";
import { THRESHOLDS } from "./thresholds.js";

/** Two versions of a page, with the sections that kept their titles paired up. */
export interface PageDiff {
  after: SectionText[];
  /** From each section that kept its title and some of its text to its other version, both ways. */
  partners: Map<SectionText, SectionText>;
  /** From an old section to a new one that has its title, and little of its text. */
  namesakes: Map<SectionText, SectionText>;
  /** The new or changed sections that are worth comparing with an old one, of any page. */
  gainedLike(section: SectionText): SectionText[];
  /** The same among the old sections that have no partner. */
  lostLike(section: SectionText): SectionText[];
  /** 1 if one section took the very place of the other, 0.5 if they share a gap with more, and else 0. */
  samePlace(lost: SectionText, gained: SectionText): number;
  /** Words that many sections of the page had, such as "Default: false", say little about any one. */
  weightOf(pair: number): number;
}

/** Sections that are compared with one for each of its text, its title and its place. */
const SHORTLIST = 10;

export function diffPages(before: SectionText[], after: SectionText[]): PageDiff {
  const partners = new Map<SectionText, SectionText>();
  const namesakes = new Map<SectionText, SectionText>();
  for (const [old, now] of pairsByTitle(before, after)) {
    if (keepsText(old, now, THRESHOLDS.candidate)) partners.set(old, now).set(now, old);
    else namesakes.set(old, now);
  }
  const gapsBefore = once(() => gapsIn(before, partners, (section) => partners.get(section)));
  const gapsAfter = once(() => gapsIn(after, partners, (section) => section));
  const holders = once(() => groupBy(before, ({ section, text }) => (section.level > 0 ? text() : [])));
  const gained = once(
    () =>
      new Shortlist(
        after.filter((each) => each.source() !== partners.get(each)?.source()),
        gapsAfter(),
      ),
  );
  const lost = once(
    () =>
      new Shortlist(
        before.filter((each) => !partners.has(each)),
        gapsBefore(),
      ),
  );
  const sameTitle = once(() => groupBy(after, ({ title }) => [title]));
  return {
    after,
    partners,
    namesakes,
    gainedLike: memoize((section) => [
      // A section may have been copied here before it was deleted.
      ...new Set([
        ...gained().like(section, gapsBefore().get(section)),
        ...(sameTitle().get(section.title)?.slice(0, SHORTLIST) ?? []),
      ]),
    ]),
    lostLike: memoize((section) => lost().like(section, gapsAfter().get(section))),
    samePlace(lost, gained) {
      const [old, now] = [gapsBefore().get(lost), gapsAfter().get(gained)];
      if (!old || !now || (old.gap.above !== now.gap.above && old.gap.below !== now.gap.below)) return 0;
      const isSameGap = old.gap.above === now.gap.above && old.gap.below === now.gap.below;
      return isSameGap && old.gap.sections.length === now.gap.sections.length && old.index === now.index ? 1 : 0.5;
    },
    weightOf: (pair) => 1 / (holders().get(pair)?.length ?? 1),
  };
}

function pairsByTitle(before: SectionText[], after: SectionText[]): [SectionText, SectionText][] {
  const neighboursIn = (all: SectionText[]): [SectionText, (string | undefined)[]][] =>
    all.map((each, index) => [each, [all[index - 1]?.title, all[index + 1]?.title]]);
  const neighbours = once(() => new Map([...neighboursIn(before), ...neighboursIn(after)]));
  const afterByTitle = groupBy(after, ({ title }) => [title]);
  return [...groupBy(before, ({ title }) => [title])].flatMap(([title, olds]): [SectionText, SectionText][] => {
    const nows = afterByTitle.get(title) ?? [];
    if (olds.length === 1 && nows.length === 1) return [[olds[0] as SectionText, nows[0] as SectionText]];
    return pairRepeats(olds, nows, (section) => neighbours().get(section) ?? []);
  });
}

/** A run of sections that came or went, between two that stayed. Those are given as they are in the new version. */
interface Gap {
  above: SectionText | undefined;
  below: SectionText | undefined;
  sections: SectionText[];
}

interface PlaceInGap {
  gap: Gap;
  index: number;
}

function gapsIn(
  sections: SectionText[],
  partners: PageDiff["partners"],
  asNow: (section: SectionText) => SectionText | undefined,
): Map<SectionText, PlaceInGap> {
  const places = new Map<SectionText, PlaceInGap>();
  let gap: Gap = { above: undefined, below: undefined, sections: [] };
  for (const section of sections) {
    if (partners.has(section)) {
      gap.below = asNow(section);
      gap = { above: gap.below, below: undefined, sections: [] };
    } else {
      places.set(section, { gap, index: gap.sections.push(section) - 1 });
    }
  }
  return places;
}

/** Finds the few sections that are like one, without comparing it to each. */
class Shortlist {
  readonly #byPair: Map<number, SectionText[]>;
  readonly #byWord: Map<string, SectionText[]>;
  readonly #gaps: Gap[];

  constructor(sections: SectionText[], places: Map<SectionText, PlaceInGap>) {
    this.#byPair = groupBy(sections, ({ wholeText }) => wholeText());
    this.#byWord = groupBy(sections, ({ name }) => [name().key, ...name().words]);
    this.#gaps = [...new Set(Array.from(places.values(), ({ gap }) => gap))];
  }

  like({ text, wholeText, name }: SectionText, place: PlaceInGap | undefined): SectionText[] {
    const gaps = this.#gaps.filter(
      ({ above, below }) => place && (above === place.gap.above || below === place.gap.below),
    );
    const start = Math.max(0, (place?.index ?? 0) - SHORTLIST / 2);
    return [
      ...new Set([
        ...[text(), wholeText()].flatMap((pairs) => holdersOfMost([...pairs], this.#byPair)),
        ...holdersOfMost([name().key, ...name().words], this.#byWord),
        ...gaps.flatMap(({ sections }) =>
          sections.length > SHORTLIST ? sections.slice(start, start + SHORTLIST) : sections,
        ),
      ]),
    ];
  }
}

/** What very many sections have can't single one out. */
function holdersOfMost<Key>(keys: Key[], index: Map<Key, SectionText[]>): SectionText[] {
  const holders = keys.map((key) => index.get(key) ?? []).filter(({ length }) => length <= SHORTLIST ** 2);
  const counts = [...groupBy(holders, (sections) => sections)].sort(([, a], [, b]) => b.length - a.length);
  return counts.slice(0, SHORTLIST).map(([section]) => section);
}

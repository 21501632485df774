import { groupBy } from "../../util/group-by.js";
import { once } from "../../util/once.js";
import type { SectionText } from "./outline.js";
import { countPairs, shareInCommon } from "./word-pairs.js";

/** Two versions of a page, with the sections that kept their titles paired up. */
export interface PageDiff {
  before: SectionText[];
  after: SectionText[];
  /** From each section that stayed to its other version, both ways. */
  partners: Map<SectionText, SectionText>;
  /** 1 if one section took the very place of the other, 0.5 if they share a gap with more, and else 0. */
  samePlace(lost: SectionText, gained: SectionText): number;
  /** Words that many sections of the page had, such as "Default: false", say little about any one. */
  weightOf(pair: string): number;
}

const MAX_COMPARED_PAIRS = 2500;

export function diffPages(before: SectionText[], after: SectionText[]): PageDiff {
  const partners = new Map<SectionText, SectionText>();
  const afterByTitle = groupBy(after, ({ title }) => [title]);
  for (const [title, olds] of groupBy(before, ({ title }) => [title])) {
    for (const [old, now] of pairUp(olds, afterByTitle.get(title) ?? [])) partners.set(old, now).set(now, old);
  }
  const gapsBefore = once(() => gapsIn(before, partners, (section) => partners.get(section)));
  const gapsAfter = once(() => gapsIn(after, partners, (section) => section));
  const headings = before.filter(({ section }) => section.level > 0);
  const counts = once(() => countPairs(headings.map(({ text }) => text())));
  return {
    before,
    after,
    partners,
    samePlace(lost, gained) {
      const [old, now] = [gapsBefore().get(lost), gapsAfter().get(gained)];
      if (!old || !now || (old.above !== now.above && old.below !== now.below)) return 0;
      const isExact = old.above === now.above && old.below === now.below && old.sections.length === now.sections.length;
      return isExact && old.sections.indexOf(lost) === now.sections.indexOf(gained) ? 1 : 0.5;
    },
    weightOf: (pair) => 1 / (counts().get(pair) ?? 1),
  };
}

/** If one of several sections "Example" came or went, their texts tell which, or else their lines. */
function pairUp(olds: SectionText[], nows: SectionText[]): [SectionText, SectionText][] {
  if (olds.length === nows.length || olds.length * nows.length > MAX_COMPARED_PAIRS) {
    return olds.slice(0, nows.length).map((old, index) => [old, nows[index] as SectionText]);
  }
  const distance = ({ old, now }: Record<"old" | "now", SectionText>): number =>
    Math.abs(old.section.line - now.section.line);
  const taken = new Set<SectionText>();
  return olds
    .flatMap((old) => nows.map((now) => ({ old, now, score: shareInCommon(old.wholeText(), now.wholeText()) })))
    .sort((a, b) => b.score - a.score || distance(a) - distance(b))
    .flatMap(({ old, now }): [SectionText, SectionText][] => {
      if (taken.has(old) || taken.has(now)) return [];
      taken.add(old).add(now);
      return [[old, now]];
    });
}

/** A run of sections that came or went, between two that stayed. */
interface Gap {
  above: SectionText | undefined;
  below: SectionText | undefined;
  sections: SectionText[];
}

function gapsIn(
  sections: SectionText[],
  partners: PageDiff["partners"],
  asNow: (section: SectionText) => SectionText | undefined,
): Map<SectionText, Gap> {
  const gaps = new Map<SectionText, Gap>();
  let gap: Gap = { above: undefined, below: undefined, sections: [] };
  for (const section of sections) {
    if (partners.has(section)) {
      gap.below = asNow(section);
      gap = { above: gap.below, below: undefined, sections: [] };
    } else {
      gap.sections.push(section);
      gaps.set(section, gap);
    }
  }
  return gaps;
}

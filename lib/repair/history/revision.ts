import { groupBy } from "../../util/group-by.js";
import { once } from "../../util/once.js";
import type { Chapter } from "./outline.js";
import { shareKept } from "./passages.js";

/** Two versions of a page, with the sections that kept their titles paired up. */
export interface Revision {
  before: Chapter[];
  after: Chapter[];
  /** From each section that stayed to its other version, both ways. */
  partners: Map<Chapter, Chapter>;
  /** 1 if one section took the very place of the other, 0.5 if they share a gap with more, and else 0. */
  samePlace(lost: Chapter, gained: Chapter): number;
  /** Words that many sections of the page had, such as "Default: false", say little about any one. */
  weightOf(pair: string): number;
}

const MAX_COMPARED_PAIRS = 2500;

export function revisionOf(before: Chapter[], after: Chapter[]): Revision {
  const partners = new Map<Chapter, Chapter>();
  const afterByTitle = groupBy(after, ({ title }) => [title]);
  for (const [title, olds] of groupBy(before, ({ title }) => [title])) {
    for (const [old, now] of pairUp(olds, afterByTitle.get(title) ?? [])) partners.set(old, now).set(now, old);
  }
  const gapsBefore = once(() => gapsIn(before, partners, (chapter) => partners.get(chapter)));
  const gapsAfter = once(() => gapsIn(after, partners, (chapter) => chapter));
  const holders = once(() => groupBy(before, (chapter) => (chapter.section.level > 0 ? chapter.text() : [])));
  return {
    before,
    after,
    partners,
    samePlace(lost, gained) {
      const [old, now] = [gapsBefore().get(lost), gapsAfter().get(gained)];
      if (!old || !now || (old.above !== now.above && old.below !== now.below)) return 0;
      const isExact = old.above === now.above && old.below === now.below && old.chapters.length === now.chapters.length;
      return isExact && old.chapters.indexOf(lost) === now.chapters.indexOf(gained) ? 1 : 0.5;
    },
    weightOf: (pair) => 1 / (holders().get(pair)?.length ?? 1),
  };
}

/** If one of several sections "Example" came or went, their texts tell which. */
function pairUp(olds: Chapter[], nows: Chapter[]): [Chapter, Chapter][] {
  if (olds.length === nows.length || olds.length * nows.length > MAX_COMPARED_PAIRS) {
    return olds.slice(0, nows.length).map((old, index) => [old, nows[index] as Chapter]);
  }
  const likeness = (a: Chapter, b: Chapter): number =>
    shareKept(a.wholeText(), b.wholeText()) + shareKept(b.wholeText(), a.wholeText());
  const taken = new Set<Chapter>();
  return olds
    .flatMap((old) => nows.map((now) => ({ old, now, score: likeness(old, now) })))
    .sort((a, b) => b.score - a.score)
    .flatMap(({ old, now }): [Chapter, Chapter][] => {
      if (taken.has(old) || taken.has(now)) return [];
      taken.add(old).add(now);
      return [[old, now]];
    });
}

/** A run of sections that came or went, between two that stayed. */
interface Gap {
  above: Chapter | undefined;
  below: Chapter | undefined;
  chapters: Chapter[];
}

function gapsIn(
  chapters: Chapter[],
  partners: Revision["partners"],
  asNow: (chapter: Chapter) => Chapter | undefined,
): Map<Chapter, Gap> {
  const gaps = new Map<Chapter, Gap>();
  let gap: Gap = { above: undefined, below: undefined, chapters: [] };
  for (const chapter of chapters) {
    if (partners.has(chapter)) {
      gap.below = asNow(chapter);
      gap = { above: gap.below, below: undefined, chapters: [] };
    } else {
      gap.chapters.push(chapter);
      gaps.set(chapter, gap);
    }
  }
  return gaps;
}

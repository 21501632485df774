// Finds what a section became in one step, by its text, its title and its neighbours.
import { compareWords } from "../likeness/compare.js";
import type { Chapter } from "./outline.js";
import { shareKept } from "./passages.js";
import type { Revision } from "./revision.js";
import { THRESHOLDS } from "./thresholds.js";

/** `heir` is set if one section clearly is the lost one. With no candidates either, it was removed. */
export interface Heirs<Heir> {
  heir: Heir | undefined;
  candidates: Heir[];
}

interface Claim {
  chapter: Chapter;
  text: number;
  score: number;
  mayInherit: boolean;
}

/** `others` are the other pages that the step changed. */
export function heirsOfSection(lost: Chapter, page: Revision, others: () => Revision[]): Heirs<Chapter> {
  const stayed = page.partners.get(lost);
  if (stayed) return { heir: stayed, candidates: [] };

  const claims = [page, ...others()]
    .flatMap((revision) => revision.after.map((chapter) => claimOf(lost, page, chapter, revision)))
    .filter(({ text, score }) => text >= THRESHOLDS.candidate || score >= THRESHOLDS.heir - THRESHOLDS.lead)
    .sort((a, b) => b.score - a.score);
  const [best, second] = claims.filter(
    ({ chapter, mayInherit, score }) => mayInherit && !hasBetterClaim(chapter, score),
  );
  const isClear = best && best.score >= THRESHOLDS.heir && best.score - (second?.score ?? 0) >= THRESHOLDS.lead;
  const worthNaming = claims.filter(({ text, score }) => text >= THRESHOLDS.candidate || score >= THRESHOLDS.heir);
  return isClear
    ? { heir: best.chapter, candidates: [] }
    : { heir: undefined, candidates: worthNaming.map(({ chapter }) => chapter) };

  /** Of two lookalikes, one was deleted and the other renamed. The new section is the heir of only one. */
  function hasBetterClaim(chapter: Chapter, score: number): boolean {
    const revision = page.after.includes(chapter)
      ? page
      : (others().find(({ after }) => after.includes(chapter)) as Revision);
    return [...new Set([page, revision])].some((home) =>
      home.before.some(
        (rival) =>
          rival !== lost &&
          !home.partners.has(rival) &&
          claimOf(rival, home, chapter, revision).score > score + THRESHOLDS.lead,
      ),
    );
  }
}

function claimOf(lost: Chapter, home: Revision, chapter: Chapter, revision: Revision): Claim {
  const earlier = revision.partners.get(chapter);
  const hasText = lost.wholeText().size >= THRESHOLDS.shortestText;
  // Text that a section had all along did not come from the lost one.
  const text = hasText
    ? textKept(lost, chapter, home) - (earlier && earlier.title !== lost.title ? textKept(lost, earlier, home) : 0)
    : 0;
  const { likeness, change } = compareWords(lost.name(), chapter.name(), ({ length }) => Math.min(length + 1, 6));
  const title = change === "negated" ? 0 : likeness;
  const isSamePage = revision === home;
  const place = isSamePage ? home.samePlace(lost, chapter) : 0;
  // A section that was there before has at most swallowed the lost one, unless it is its copy in another file.
  const isNew = !earlier || (!isSamePage && earlier.title === lost.title);
  const mayInherit = isNew && (isSamePage || text >= THRESHOLDS.textElsewhere || (!hasText && !earlier && title === 1));
  return {
    chapter,
    text,
    score: mayInherit ? text + THRESHOLDS.title * title + THRESHOLDS.place * place : 0,
    mayInherit,
  };
}

function textKept(lost: Chapter, chapter: Chapter, { weightOf }: Revision): number {
  const hasOwnText = lost.text().size >= THRESHOLDS.shortestText;
  const own = hasOwnText ? shareKept(lost.text(), chapter.text(), weightOf) : 0;
  // A parent holds all the text of its subsections, so here the texts must be alike both ways.
  const kept = shareKept(lost.wholeText(), chapter.wholeText(), weightOf);
  const whole = kept > own ? Math.min(kept, shareKept(chapter.wholeText(), lost.wholeText())) : 0;
  return Math.max(own, whole * (hasOwnText ? THRESHOLDS.textInSubsections : 1));
}

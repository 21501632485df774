// Finds what a section became in one step, by its text, its title and its neighbours.
import { compareWords } from "../likeness/compare.js";
import { weigh } from "../likeness/search.js";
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
  revision: Revision;
  /** Its title is the lost one with more words. */
  extendsTitle: boolean;
}

const MAX_CLAIMS = 10;

/** `others` are the other pages that the step changed. */
export function heirsOfSection(lost: Chapter, page: Revision, others: () => Revision[]): Heirs<Chapter> {
  const stayed = page.partners.get(lost);
  if (stayed) return { heir: stayed, candidates: [] };

  const claimsIn = (revisions: Revision[]): Claim[] =>
    revisions
      .flatMap((revision) => revision.after.map((chapter) => claimOf(lost, page, chapter, revision)))
      .filter(({ text, score }) => text >= THRESHOLDS.candidate || score >= THRESHOLDS.heir - THRESHOLDS.lead)
      .sort((a, b) => b.score - a.score);

  // A section that was renamed where it stood is the heir, even if the same step copied it elsewhere.
  const here = claimsIn([page]);
  const renamed = clearWinner(here, lost, page);
  if (renamed && renamed.score >= THRESHOLDS.sureHeir)
    return { heir: withNewSubsections(renamed.chapter, lost, page), candidates: [] };

  const claims = [...here, ...claimsIn(others())].sort((a, b) => b.score - a.score);
  const winner = clearWinner(claims, lost, page);
  if (winner) return { heir: withNewSubsections(winner.chapter, lost, page), candidates: [] };
  const worthNaming = claims.filter(({ text, score }) => text >= THRESHOLDS.candidate || score >= THRESHOLDS.heir);
  return { heir: undefined, candidates: worthNaming.map(({ chapter }) => chapter) };
}

function clearWinner(claims: Claim[], lost: Chapter, page: Revision): Claim | undefined {
  // Of two lookalikes, one was deleted and the other renamed. The new section is the heir of only one.
  const hasBetterClaim = ({ chapter, revision, score }: Claim): boolean =>
    [...new Set([page, revision])].some((home) =>
      home.before.some(
        (rival) =>
          rival !== lost &&
          !home.partners.has(rival) &&
          claimOf(rival, home, chapter, revision).score > score + THRESHOLDS.lead,
      ),
    );
  const [best, ...rest] = claims.slice(0, MAX_CLAIMS).filter((claim) => claim.score > 0 && !hasBetterClaim(claim));
  if (!best || best.score < THRESHOLDS.heir) return undefined;
  const family = (claim: Claim): Chapter => withNewSubsections(claim.chapter, lost, page);
  // A new page's title holds all the text of a section that moved there under its own name.
  const keptTitle = ({ chapter }: Claim): boolean => chapter.title === lost.title;
  const isOutdone = (claim: Claim): boolean => keptTitle(best) && !keptTitle(claim) && claim.text <= best.text;
  const second = rest.find((claim) => family(claim) !== family(best) && !isOutdone(claim));
  // "Logging" became "Logging to files" and "Logging to the console".
  const isPart = ({ text, extendsTitle }: Claim): boolean => extendsTitle && text >= THRESHOLDS.textElsewhere;
  if (second && isPart(best) && isPart(second) && second.chapter.file === best.chapter.file) return undefined;
  return best.score - (second?.score ?? 0) >= THRESHOLDS.lead ? best : undefined;
}

/** When "AWS Lambda" becomes "AWS", and its text goes under a new first subsection, the heir is "AWS". */
function withNewSubsections(chapter: Chapter, lost: Chapter, page: Revision): Chapter {
  const parent = page.after
    .slice(0, Math.max(0, page.after.indexOf(chapter)))
    .findLast(({ section }) => section.level > 0);
  const { level } = lost.section;
  const tookItsPlace =
    parent?.section.level === level && chapter.section.level > level && page.samePlace(lost, parent) > 0;
  return tookItsPlace && chapter.title !== lost.title ? parent : chapter;
}

function claimOf(lost: Chapter, home: Revision, chapter: Chapter, revision: Revision): Claim {
  const earlier = revision.partners.get(chapter);
  const hasText = lost.wholeText().size >= THRESHOLDS.shortestText;
  // Text that a section had all along did not come from the lost one.
  const text = hasText
    ? textKept(lost, chapter, home) - (earlier && earlier.title !== lost.title ? textKept(lost, earlier, home) : 0)
    : 0;
  const { likeness, change } = compareWords(lost.name(), chapter.name(), (word) => weigh(word, 1));
  const title = change === "negated" ? 0 : likeness;
  const isSamePage = revision === home;
  const place = isSamePage
    ? home.samePlace(lost, chapter) * (chapter.section.level === lost.section.level ? 1 : 0.5)
    : 0;
  // A section that was there before has at most swallowed the lost one, unless it is its copy in another file.
  const isNew = !earlier || (!isSamePage && earlier.title === lost.title);
  const mayInherit = isNew && (isSamePage || text >= THRESHOLDS.textElsewhere || (!hasText && !earlier && title === 1));
  return {
    chapter,
    text,
    score: mayInherit ? text + THRESHOLDS.title * title + THRESHOLDS.place * place : 0,
    revision,
    extendsTitle: change === "gained" || change === "narrowed",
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

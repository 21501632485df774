// Finds what a section became in one step, by its text, its title and its neighbours.
import { compareWords } from "../likeness/compare.js";
import { weigh } from "../likeness/search.js";
import type { SectionText } from "./outline.js";
import type { PageDiff } from "./page-diff.js";
import { onlyOneOf } from "./succession.js";
import { THRESHOLDS } from "./thresholds.js";
import type { Succession } from "./types.js";
import { shareKept } from "./word-pairs.js";

/** A section of the new version, as the successor of a lost one. */
interface RatedSection {
  section: SectionText;
  /** The page that it is on. */
  page: PageDiff;
  /** The share of the lost text that it gained. */
  text: number;
  /** 0 if it cannot be the successor. */
  score: number;
  /** Its title is the lost one with more words. */
  extendsTitle: boolean;
}

const MAX_CANDIDATES = 10;

/** `home` is the lost section's page, and `others` are the other pages that the step changed. */
export function successorOfSection(
  lost: SectionText,
  home: PageDiff,
  others: () => PageDiff[],
): Succession<SectionText> {
  const stayed = home.partners.get(lost);
  if (stayed) return onlyOneOf([stayed]);

  const byScore = (a: RatedSection, b: RatedSection): number => b.score - a.score;
  const mayHaveGained = (section: SectionText, { partners }: PageDiff): boolean =>
    section.title === lost.title || section.source() !== partners.get(section)?.source();
  const candidatesIn = (pages: PageDiff[]): RatedSection[] =>
    pages
      .flatMap((page) =>
        page.after.filter((section) => mayHaveGained(section, page)).map((section) => rate(section, page, lost, home)),
      )
      .filter(({ text, score }) => text >= THRESHOLDS.candidate || score >= THRESHOLDS.successor - THRESHOLDS.lead)
      .sort(byScore);

  // A section that was renamed where it stood is the successor, even if the same step copied it elsewhere.
  const here = candidatesIn([home]);
  const renamed = clearWinner(here, lost, home);
  const elsewhere = renamed && renamed.score >= THRESHOLDS.sureSuccessor ? [] : candidatesIn(others());
  const all = [...here, ...elsewhere].sort(byScore);
  const winner = elsewhere.length > 0 ? clearWinner(all, lost, home) : renamed;
  if (winner) return onlyOneOf([withNewSubsections(winner.section, lost, home)]);
  const worthNaming = all.filter(({ text, score }) => text >= THRESHOLDS.candidate || score >= THRESHOLDS.successor);
  return { successor: undefined, candidates: worthNaming.map(({ section }) => section) };
}

function clearWinner(candidates: RatedSection[], lost: SectionText, home: PageDiff): RatedSection | undefined {
  const ranked = candidates.slice(0, MAX_CANDIDATES).filter(({ score }) => score > 0);
  const isFree = (candidate: RatedSection): boolean => !belongsToRival(candidate, lost, home);
  const best = ranked.find((candidate) => candidate.score >= THRESHOLDS.successor && isFree(candidate));
  if (!best) return undefined;
  const family = ({ section }: RatedSection): SectionText => withNewSubsections(section, lost, home);
  // A new page's title holds all the text of a section that moved there under its own name.
  const keptTitle = ({ section }: RatedSection): boolean => section.title === lost.title;
  const isOutdone = (other: RatedSection): boolean => keptTitle(best) && !keptTitle(other) && other.text <= best.text;
  // "Logging" became "Logging to files" and "Logging to the console".
  const isPart = ({ text, extendsTitle }: RatedSection): boolean => extendsTitle && text >= THRESHOLDS.textElsewhere;
  const isAsLikely = (other: RatedSection): boolean =>
    best.score - other.score < THRESHOLDS.lead ||
    (isPart(best) && isPart(other) && other.section.file === best.section.file);
  const isContested = ranked
    .slice(ranked.indexOf(best) + 1)
    .some((other) => isAsLikely(other) && family(other) !== family(best) && !isOutdone(other) && isFree(other));
  return isContested ? undefined : best;
}

/** Of two lookalikes, one was deleted and the other renamed. But two sections that were merged both live on. */
function belongsToRival({ section, page, score }: RatedSection, lost: SectionText, home: PageDiff): boolean {
  function isMergedWith(rival: SectionText): boolean {
    const own = new Set([...lost.text()].filter((pair) => !rival.text().has(pair)));
    return own.size >= THRESHOLDS.shortestText && shareKept(own, section.text()) >= THRESHOLDS.successor;
  }
  return [...new Set([home, page])].some((rivalHome) =>
    rivalHome.before.some(
      (rival) =>
        rival !== lost &&
        !rivalHome.partners.has(rival) &&
        rate(section, page, rival, rivalHome).score > score + THRESHOLDS.lead &&
        !isMergedWith(rival),
    ),
  );
}

/** When "AWS Lambda" becomes "AWS", and its text goes under a new first subsection, the successor is "AWS". */
function withNewSubsections(found: SectionText, lost: SectionText, home: PageDiff): SectionText {
  const parent = home.after
    .slice(0, Math.max(0, home.after.indexOf(found)))
    .findLast(({ section }) => section.level > 0);
  const { level } = lost.section;
  const tookItsPlace =
    parent?.section.level === level && found.section.level > level && home.samePlace(lost, parent) > 0;
  return tookItsPlace && found.title !== lost.title ? parent : found;
}

function rate(section: SectionText, page: PageDiff, lost: SectionText, home: PageDiff): RatedSection {
  const earlier = page.partners.get(section);
  // Text that a section had all along did not come from the lost one.
  const hadBefore = earlier && earlier.title !== lost.title ? textKept(lost, earlier, home) : 0;
  const text = textKept(lost, section, home) - hadBefore;
  const noSuccessor: RatedSection = { section, page, text, score: 0, extendsTitle: false };
  const isSamePage = page === home;

  // A section that was there before has at most swallowed the lost one, unless it is its copy in another file,
  // or all that is left of it is the title, which the lost one took over.
  const isCopy = !isSamePage && earlier?.title === lost.title;
  const tookTitle = (old: SectionText): boolean =>
    text >= THRESHOLDS.successor && hasText(old) && textKept(old, section, page) < THRESHOLDS.candidate;
  if (earlier && !isCopy && !tookTitle(earlier)) return noSuccessor;

  // In another file a title alone counts only if it is new and the very same, and there was no text to take along.
  const hasOnlyTitle = !isSamePage && text < THRESHOLDS.textElsewhere;
  if (hasOnlyTitle && (earlier || hasText(lost))) return noSuccessor;
  const { likeness, change } = compareWords(lost.name(), section.name(), (word) => weigh(word, 1));
  const title = change === "negated" ? 0 : likeness;
  if (hasOnlyTitle && title < 1) return noSuccessor;

  const place = isSamePage
    ? home.samePlace(lost, section) * (section.section.level === lost.section.level ? 1 : 0.5)
    : 0;
  return {
    section,
    page,
    text,
    score: text + THRESHOLDS.title * title + THRESHOLDS.place * place,
    extendsTitle: change === "gained" || change === "narrowed",
  };
}

const hasText = ({ wholeText }: SectionText): boolean => wholeText().size >= THRESHOLDS.shortestText;

function textKept(old: SectionText, now: SectionText, { weightOf }: PageDiff): number {
  if (!hasText(old)) return 0;
  const hasOwnText = old.text().size >= THRESHOLDS.shortestText;
  const own = hasOwnText ? shareKept(old.text(), now.text(), weightOf) : 0;
  // A parent holds all the text of its subsections, so here the texts must be alike both ways.
  const kept = shareKept(old.wholeText(), now.wholeText(), weightOf);
  const whole = kept > own ? Math.min(kept, shareKept(now.wholeText(), old.wholeText())) : 0;
  return Math.max(own, whole * (hasOwnText ? THRESHOLDS.textInSubsections : 1));
}

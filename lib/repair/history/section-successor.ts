// Finds what a section became in one step, by its text, its title and its neighbours.
import { unnumbered } from "../../project/index.js";
import { compareWords } from "../likeness/compare.js";
import { weigh } from "../likeness/shortlist.js";
import { englishShareOf } from "../likeness/usage.js";
import { hasText, keepsText, type SectionText, textKept } from "./outline.js";
import type { PageDiff } from "./page-diff.js";
import { THRESHOLDS } from "./thresholds.js";
import { onlyOneOf, type Succession } from "./types.js";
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

  const translation = home.gainedLike(lost).find((each) => isTranslationOf(lost, each, home));
  if (translation) return onlyOneOf([translation]);

  // "## Setup" is still there, over other text. It was rewritten, or it was renamed and another became "## Setup".
  const namesake = home.namesakes.get(lost);
  const isCandidate = ({ section, text, score }: RatedSection): boolean =>
    namesake
      ? section !== namesake && text >= THRESHOLDS.candidate
      : text >= THRESHOLDS.candidate || score >= THRESHOLDS.successor - THRESHOLDS.lead;
  const byScore = (a: RatedSection, b: RatedSection): number => b.score - a.score;
  const candidatesIn = (pages: PageDiff[]): RatedSection[] =>
    pages
      .flatMap((page) => page.gainedLike(lost).map((section) => rate(section, page, lost, home)))
      .filter(isCandidate)
      .sort(byScore);

  // A section that was renamed where it stood is the successor, even if the same step copied it elsewhere.
  const here = candidatesIn([home]);
  const renamed = clearWinner(here, lost, home);
  const elsewhere = renamed && renamed.score >= THRESHOLDS.sureSuccessor ? [] : candidatesIn(others());
  const all = [...here, ...elsewhere].sort(byScore);
  const winner = elsewhere.length > 0 ? clearWinner(all, lost, home) : renamed;
  if (winner) {
    const successor = withNewSubsections(winner.section, lost, home);
    // Between a new heading and its first subsection, maintainers choose either.
    const isChanged = successor !== winner.section || !isWhole(winner, all, lost, home);
    return { ...onlyOneOf([successor]), stub: namesake, isChanged };
  }
  if (namesake && isRewriteOf(lost, namesake, home)) return onlyOneOf([namesake]);
  const worthNaming = all.filter(({ text, score }) => text >= THRESHOLDS.candidate || score >= THRESHOLDS.successor);
  return { successor: undefined, candidates: worthNaming.map(({ section }) => section) };
}

/** It kept most of its text, and no other section took a part. On another page it is new there, and kept its title too. */
function isWhole(winner: RatedSection, all: RatedSection[], lost: SectionText, home: PageDiff): boolean {
  const { section, page } = winner;
  const isRelative = (other: SectionText): boolean =>
    other === section || other.parents.includes(section) || section.parents.includes(other);
  const hasRival = all.some((other) => other.text >= THRESHOLDS.candidate && !isRelative(other.section));
  const keepsIdentity = page === home || (!page.partners.has(section) && isSameTitle(lost, section));
  return keepsIdentity && !hasRival && keepsText(lost, section, THRESHOLDS.mostText);
}

const isSameTitle = (a: SectionText, b: SectionText): boolean => unnumbered(a.name()).key === unnumbered(b.name()).key;

/** Nothing came or went around it, and its English has given way to another language. */
function isTranslationOf(lost: SectionText, section: SectionText, home: PageDiff): boolean {
  if (home.samePlace(lost, section) !== 1 || section.section.level !== lost.section.level) return false;
  const [before, after] = [lost, section].map(({ title, source }) => englishShareOf(`${title} ${source()}`)) as [
    number,
    number,
  ];
  return before - after >= THRESHOLDS.translated && englishShareOf(section.title) < englishShareOf(lost.title);
}

function isRewriteOf(lost: SectionText, namesake: SectionText, home: PageDiff): boolean {
  const isAllGone =
    lost.wholeText().size >= THRESHOLDS.longText && shareKept(lost.wholeText(), namesake.wholeText()) === 0;
  const hasBecomeIt = (other: SectionText): boolean =>
    other !== lost && textKept(other, namesake) >= THRESHOLDS.successor;
  return !isAllGone && !home.lostLike(namesake).some(hasBecomeIt);
}

function clearWinner(candidates: RatedSection[], lost: SectionText, home: PageDiff): RatedSection | undefined {
  const ranked = candidates.filter(({ score }) => score > 0).slice(0, MAX_CANDIDATES);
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

/** "Linux" was deleted, and the similar "Unix" became "Servers". That is not the heir of "Linux", unless both were merged. */
function belongsToRival({ section, page, score }: RatedSection, lost: SectionText, home: PageDiff): boolean {
  function isMergedWith(rival: SectionText): boolean {
    const own = new Set([...lost.text()].filter((pair) => !rival.text().has(pair)));
    return own.size >= THRESHOLDS.shortestText && shareKept(own, section.text()) >= THRESHOLDS.successor;
  }
  return [...new Set([home, page])].some((rivalHome) =>
    rivalHome
      .lostLike(section)
      .some(
        (rival) =>
          rival !== lost &&
          rate(section, page, rival, rivalHome).score > score + THRESHOLDS.lead &&
          !isMergedWith(rival),
      ),
  );
}

/** When "AWS Lambda" becomes "AWS", and its text goes under a new first subsection, the successor is "AWS". */
function withNewSubsections(found: SectionText, lost: SectionText, home: PageDiff): SectionText {
  const [parent] = found.parents;
  if (!parent || parent.section.level !== lost.section.level || found.title === lost.title) return found;
  // But "Version" became "Version constraints", under the wider topic "Constraints".
  const sharesWord = ({ name }: SectionText): boolean => name().words.some((word) => lost.name().words.includes(word));
  if (sharesWord(found) && !sharesWord(parent)) return found;
  const isFirst =
    home.after.slice(0, home.after.indexOf(found)).findLast(({ section }) => section.level > 0) === parent;
  return isFirst && home.samePlace(lost, parent) > 0 ? parent : found;
}

function rate(section: SectionText, page: PageDiff, lost: SectionText, home: PageDiff): RatedSection {
  const earlier = page.partners.get(section);
  // Text that a section had all along did not come from the lost one.
  const hadBefore = earlier && earlier.title !== lost.title ? textKept(lost, earlier, home.weightOf) : 0;
  const text = textKept(lost, section, home.weightOf) - hadBefore;
  const noSuccessor: RatedSection = { section, page, text, score: 0, extendsTitle: false };
  const isSamePage = page === home;

  // A section that was there before has at most swallowed the lost one, unless it is its copy in another file.
  if (earlier && (isSamePage || earlier.title !== lost.title)) return noSuccessor;
  // Below a code fence that is not closed yet, the lost heading is still there as text.
  if (text > 0 && lost.section.level > 0 && section.source().split("\n").includes(lost.firstLine)) return noSuccessor;

  // An anchor in running text has not become the heading of the long section around it.
  const isAroundIt = lost.section.level === 0 && section.section.level > 0;
  if (isAroundIt && shareKept(section.text(), lost.text()) < THRESHOLDS.candidate) return noSuccessor;

  const { likeness, change } = compareWords(lost.name(), section.name(), (word) => weigh(word, 1));
  const title = change === "negated" ? 0 : likeness;
  const extendsTitle = change === "gained" || change === "narrowed";
  // In another file a title alone counts only if it is new and the very same, and there was no text to take along.
  if (!isSamePage && text < THRESHOLDS.textElsewhere && (earlier || hasText(lost) || title < 1)) return noSuccessor;
  // "Windows setup" was written where "Linux setup" stood.
  const keepsWholeTitle = extendsTitle && section.title !== lost.title;
  if (hasText(lost) && text < THRESHOLDS.someText && !keepsWholeTitle) return noSuccessor;

  const place = isSamePage
    ? home.samePlace(lost, section) * (section.section.level === lost.section.level ? 1 : 0.5)
    : 0;
  return { section, page, text, score: text + THRESHOLDS.title * title + THRESHOLDS.place * place, extendsTitle };
}

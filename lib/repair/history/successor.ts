// What the target of a link became in one step.

import { withoutCounter } from "../../renderers/index.js";
import { cachedIn, memoize } from "../../util/memoize.js";
import { once } from "../../util/once.js";
import { isMarkdown, lastNameOf } from "../../util/paths.js";
import { splitLines } from "../../util/text.js";
import { type EditionTest, editionTestFor, isInOtherLanguage, isOfOtherRelease } from "../editions.js";
import { pairsIn } from "./file-index.js";
import { editsIn, formerVersionOf, movedFile, newFileFor, successorOfFile } from "./file-successor.js";
import type { OldPages } from "./old-pages.js";
import { hasText, keepsText, type SectionText } from "./outline.js";
import type { PageDiff } from "./page-diff.js";
import { successorOfSection } from "./section-successor.js";
import { stepAt } from "./steps.js";
import { THRESHOLDS, withinLimit } from "./thresholds.js";
import type { Timeline } from "./timeline.js";
import { type Address, type Change, type Edit, onlyOneOf, type Step, type Succession, type Version } from "./types.js";
import { shareKept, type WordPairs, wordPairsOf } from "./word-pairs.js";

export interface Move extends Succession<Address> {
  /** A section went to another page. It does not if only its file moves. */
  leftItsPage?: boolean;
  /** A section got a new title, and most of the text under that came from elsewhere. */
  hasWidened?: boolean;
}

/** `before` is the address's file ahead of the step. Undefined if the address was not in it. */
export function successorOf({ id }: Address, before: Version, step: Step, pages: OldPages): Move | undefined {
  const { timeline } = pages;
  const move = id ? ofSection(id, before, step, pages) : ofFile(before, id, step, pages);
  if (!move) return undefined;
  const { successor } = move;
  const after = successor && timeline.versionAt(successor.file, step.age);
  const isOtherEdition = after && after.path !== before.path && leavesEdition(before, after, step, timeline);
  return isOtherEdition ? { successor: undefined, candidates: [successor] } : move;
}

/** `id` is undefined, or the top of the page. */
function ofFile(before: Version, id: string | undefined, step: Step, pages: OldPages): Move {
  const { timeline } = pages;
  const addressOf = ({ path }: Version): Address => ({ file: path, id });
  const after = timeline.versionAt(before.path, step.age);
  if (!after) {
    const file = successorOfFile(before, step, timeline);
    const isMerged = !movedFile(before, step, timeline).successor;
    const section = isMerged
      ? sectionMadeOf(before, file.successor ? [file.successor] : file.candidates, pages)
      : undefined;
    const move = section ? onlyOneOf([section]) : asAddresses(file, addressOf);
    return { ...move, leftItsPage: isMerged, isChanged: isMerged };
  }
  // A moved page often leaves a note behind. One that kept most of its text only had a part split off.
  const isNote = shareKept(pairsIn(before, timeline), pairsIn(after, timeline)) < THRESHOLDS.fileText;
  const moved = isNote ? newFileFor(before, step, timeline).successor : undefined;
  if (!moved) return asAddresses(onlyOneOf([after]), addressOf);
  const stub = isSignpost(timeline.textOf(after), timeline.textOf(moved), moved.path) ? undefined : after;
  return asAddresses({ ...onlyOneOf([moved]), stub }, addressOf);
}

/** The one new section, below the top of a page, that has a whole page's title and text. */
function sectionMadeOf(page: Version, takers: Version[], pages: OldPages): Address | undefined {
  const title = isMarkdown(page.path) && takers.length > 0 ? pages.titleOf(page) : undefined;
  const text = pairsIn(page, pages.timeline);
  const [only, rival] = takers
    .flatMap((taker) => pages.outlineOf(taker).slice(1))
    .filter((each) => each.title === title && shareKept(text, each.wholeText()) >= THRESHOLDS.fileText);
  return only && !rival ? { file: only.file, id: only.section.ids[0] } : undefined;
}

function ofSection(id: string, before: Version, step: Step, pages: OldPages): Move | undefined {
  const { timeline } = pages;
  const lost = pages.sectionIn(before, id);
  if (!lost) return undefined;
  const after = timeline.versionAt(before.path, step.age) ?? movedFile(before, step, timeline).successor;
  // `a.md` became `a.rst`, whose sections we can't read.
  if (after && !isMarkdown(after.path)) return { successor: undefined, candidates: [{ file: after.path }] };
  const home = pages.diffOf(before, after);
  const inStep = successorOfSection(lost, home, () => otherPagesIn(step, after, home, lost, pages));
  const copy = inStep.successor && !inStep.isChanged ? undefined : recentCopyOf(lost, step, pages);
  const found: Succession<SectionText> = copy ? { ...onlyOneOf([copy]), stub: home.namesakes.get(lost) } : inStep;
  // A section that has kept its id keeps it in the link.
  const addressOf = ({ file, section: { ids } }: SectionText): Address => ({
    file,
    id: ids.includes(id) ? id : ids[0],
  });
  const { successor, stub } = found;
  const leftItsPage = successor?.file !== after?.path;
  // A heading that stays, over a link to the page that took its text, is still the way to that topic.
  if (leftItsPage && successor && stub && isSignpost(stub.source(), lost.source(), successor.file))
    return asAddresses(onlyOneOf([stub]), addressOf);
  const hasWidened =
    successor &&
    successor.title !== lost.title &&
    hasText(lost) &&
    shareKept(successor.text(), lost.wholeText()) < THRESHOLDS.mostText;
  return { ...asAddresses(found, addressOf), leftItsPage, hasWidened };
}

/** A section may be copied in one commit, and deleted in a later one. The copy has its title and nearly all its text. */
function recentCopyOf(lost: SectionText, { age }: Step, pages: OldPages): SectionText | undefined {
  const { timeline } = pages;
  if (!hasText(lost)) return undefined;
  const oldest = timeline.history.oldestUpTo(age + 1 + THRESHOLDS.commitsAfterCopy).age;
  const ages = Array.from({ length: Math.max(0, oldest - age - 1) }, (_, index) => age + 1 + index);
  const edited = new Set(
    ages.flatMap((each) =>
      stepAt(each, timeline)
        .changedPages()
        .map(({ path }) => path),
    ),
  );
  const versions = [...edited].flatMap(
    (path) => (!isOtherEditionOf(path, lost, timeline) && timeline.versionAt(path, age)) || [],
  );
  timeline.expect(withinLimit("files in a commit", versions));
  const copiesIn = (version: Version | undefined): SectionText[] =>
    (timeline.textOf(version).includes(lost.section.markup ?? lost.title) ? pages.outlineOf(version) : []).filter(
      (each) => each.title === lost.title && keepsText(lost, each, THRESHOLDS.copiedText),
    );
  const [copy, rival] = versions.filter(({ path }) => path !== lost.file).flatMap(copiesIn);
  // One that was there all along is only of the same kind.
  return copy && !rival && copiesIn(timeline.versionAt(copy.file, oldest)).length === 0 ? copy : undefined;
}

const isOtherEditionOf = (path: string, { file }: SectionText, { project }: Timeline): boolean =>
  isInOtherLanguage(path, file, project.allFiles) || isOfOtherRelease(path, file);

/** As in "See [the new guide](care/water.md)." */
const isSignpost = (stub: string, movedText: string, newFile: string): boolean =>
  stub.length < movedText.length && stub.includes(lastNameOf(newFile));

const asAddresses = <Item>(
  { successor, candidates, stub, isChanged }: Succession<Item>,
  addressOf: (item: Item) => Address,
): Move => ({
  successor: successor && addressOf(successor),
  candidates: candidates.map(addressOf),
  stub: stub && addressOf(stub),
  isChanged,
});

/** The other pages that the step changed. One with neither the section's id nor its text does not have it. */
function otherPagesIn(
  step: Step,
  after: Version | undefined,
  home: PageDiff,
  lost: SectionText,
  pages: OldPages,
): PageDiff[] {
  const { timeline } = pages;
  const own = after ? [after, ...pages.includedIn(after)].map(({ path }) => path) : [];
  const mayHoldIt = (edit: Edit): boolean =>
    [lost.text(), lost.wholeText()].some(
      (text) => shareKept(text, textAddedIn(timeline)(edit), home.weightOf) >= THRESHOLDS.textElsewhere,
    ) || lost.section.ids.some((id) => pages.has(edit.after, id) || pages.has(edit.after, withoutCounter(id)));
  function beforeOf(edit: Edit): Version | undefined {
    const before = edit.before ?? formerVersionOf(edit.after, step, timeline);
    // A part of a page that was split up is a new page, however much of its text is old.
    return before?.path === lost.file ? undefined : before;
  }
  return editsIn(step, timeline)
    .filter((edit) => !own.includes(edit.path) && !isOtherEditionOf(edit.path, lost, timeline) && mayHoldIt(edit))
    .map((edit) => pages.diffOf(beforeOf(edit), edit.after));
}

const textAddedIn = memoize(
  (timeline: Timeline) =>
    memoize(({ before, after }: Change): WordPairs => {
      const old = new Set(splitLines(timeline.textOf(before)));
      const added = splitLines(timeline.textOf(after)).filter((line) => !old.has(line));
      return wordPairsOf(added.join("\n"));
    }),
  new WeakMap(),
);

/** True if the text is only kept there, for another release or language. */
function leavesEdition(before: Version, after: Version, step: Step, timeline: Timeline): boolean {
  const [from, to] = [before.path, after.path];
  if (isInOtherLanguage(to, from, timeline.project.allFiles)) return true;
  if (isOfOtherRelease(to, from) && !timeline.areIdentical(before, after)) return true;
  return cachedIn(copyTests, step, () => copyTestFor(step, timeline))(to, from);
}

const copyTests = new WeakMap<Step, EditionTest>();

/** The step copied the docs to `v1/`, say. Had it moved them, the old pages would be gone or be notes. */
function copyTestFor(step: Step, { history }: Timeline): EditionTest {
  const added = step.changedPages().flatMap(({ path, before }) => (before ? [] : path));
  const touched = once(() => new Set([...step.changedPages(), ...step.deletedPages()].map(({ path }) => path)));
  return editionTestFor(added, (path) => !touched().has(path) && history.blobAt(path, step.age + 1) !== undefined);
}

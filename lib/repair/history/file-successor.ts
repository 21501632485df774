// Where a deleted file went: to a new file, to an older copy, or into another page.
import { folderOf, isFolderPage, isMarkdown, lastNameOf, withoutExtension } from "../../util/paths.js";
import { isInOtherEdition } from "../editions.js";
import { isRespelling, nameOfFile, pairsIn, sameFileAmong, siblingsOf, weightBeside } from "./same-file.js";
import { firstSuccessful, onlyOneOf } from "./succession.js";
import { LIMITS, THRESHOLDS } from "./thresholds.js";
import type { Timeline } from "./timeline.js";
import type { Change, Step, Succession, Version } from "./types.js";
import type { Versions } from "./versions.js";
import { shareKept, type WordPairs } from "./word-pairs.js";

/** The file that a step added in place of one that it deleted. */
export function successorOfFile(deleted: Version, step: Step, versions: Versions): Succession<Version> {
  const added = step.addedFiles();
  // When `care.md` is split into the folder `care`, it lives on as that folder's page.
  const isItsFolderPage = ({ path }: Version): boolean =>
    isFolderPage(path) && isMarkdown(deleted.path) && folderOf(path) === withoutExtension(deleted.path);
  return firstSuccessful(
    () => onlyOneOf(added.filter(isItsFolderPage)),
    () => sameFileAmong(deleted, added, step, versions),
    () => onlyOneOf(added.filter(({ path }) => isRespelling(path, deleted.path))),
  );
}

/** The same for a file that a change left as a note. One that kept most of its text only had a part split off. */
export function successorLeavingNote({ before, after, step }: Change, versions: Versions): Succession<Version> {
  if (!before || step.addedFiles().length === 0) return onlyOneOf([]);
  const isNote = shareKept(pairsIn(before, versions), pairsIn(after, versions)) < THRESHOLDS.fileText;
  return isNote ? successorOfFile(before, step, versions) : onlyOneOf([]);
}

/** What a page that a step added was before, if the step deleted it under another name. */
export function formerVersionOf(added: Version, step: Step, versions: Versions): Version | undefined {
  const deleted = step.deletedPages();
  const sameName = deleted.filter(({ path }) => lastNameOf(path) === lastNameOf(added.path));
  return firstSuccessful(
    () => sameFileAmong(added, sameName, undefined, versions, THRESHOLDS.copiedText),
    () => sameFileAmong(added, deleted, undefined, versions),
  ).successor;
}

/** The file of the same name that has nearly all the text of a deleted one. */
export function copyOf(deleted: Version, step: Step, versions: Versions): Succession<Version> {
  const { allFiles, filesNamed } = versions.project;
  const now = (paths: string[]): Version[] => versions.inCommit(paths, undefined);
  const respellings = now(allFiles().filter((path) => isRespelling(path, deleted.path)));
  const beside = sameFileAmong(deleted, respellings, undefined, versions, THRESHOLDS.copiedText);
  if (beside.successor) return beside;

  const hasSameName = (path: string): boolean => nameOfFile(path).key === nameOfFile(deleted.path).key;
  const sameName = now(filesNamed(lastNameOf(deleted.path)).filter(hasSameName));
  const copy = sameFileAmong(deleted, sameName, step, versions, THRESHOLDS.copiedText);
  return copy.successor && isInOtherEdition(copy.successor.path, deleted.path, allFiles()) ? onlyOneOf([]) : copy;
}

/** The one page that took in most of a deleted page's text. */
export function pageThatTookIn(deleted: Version, step: Step, timeline: Timeline): Succession<Version> {
  if (!isMarkdown(deleted.path)) return onlyOneOf([]);
  const { versions } = timeline;
  const old = pairsIn(deleted, versions);
  const siblings = siblingsOf(deleted, step, versions);
  function gainedIt({ path, before, after }: Change): boolean {
    const weightOf = weightBeside(siblings, path, versions);
    const shareIn = (version: Version | undefined): number => shareKept(old, pairsIn(version, versions), weightOf);
    return shareIn(after) - shareIn(before) >= THRESHOLDS.fileText;
  }
  const takers = timeline.loaded(step.changedPages().slice(0, LIMITS.filesInCommit)).filter(gainedIt);
  const pages = takers.flatMap(({ after }) => after ?? []);
  const isAppended = ({ before, after }: Change): boolean => {
    const now = [...pairsIn(after, versions)];
    const middleOf = (text: WordPairs): number => {
      const positions = now.flatMap((pair, position) => (text.has(pair) ? position : []));
      return positions[positions.length >> 1] ?? Infinity;
    };
    return middleOf(pairsIn(before, versions)) < middleOf(old);
  };
  // Where the text went below the page's own, a link to its top would lead to another topic.
  return takers.some(isAppended) ? { successor: undefined, candidates: pages } : onlyOneOf(pages);
}

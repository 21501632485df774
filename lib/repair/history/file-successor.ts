// What a file or a folder became in one step: a new file, an older copy, or a part of another page.
import { groupBy } from "../../util/group-by.js";
import { cachedIn, memoize } from "../../util/memoize.js";
import {
  folderOf,
  isFolderPage,
  isInside,
  isMarkdown,
  lastNameOf,
  sharedEnding,
  withoutExtension,
} from "../../util/paths.js";
import { isInOtherEdition } from "../editions.js";
import { fileIndexOf, pairsIn } from "./file-index.js";
import { isSameNameRespelt, nameOfFile, sameFileAmong, siblingsOf, weightBeside } from "./same-file.js";
import { THRESHOLDS, withinLimit } from "./thresholds.js";
import type { Timeline } from "./timeline.js";
import { type Change, type Edit, onlyOneOf, type Step, type Succession, type Version } from "./types.js";
import { shareKept, type WordPairs } from "./word-pairs.js";

const SAMPLED_FILES = 10;

type Search = (old: Version, step: Step, timeline: Timeline) => Succession<Version>;

/** The first search that finds a successor, or else the first candidates that were found. */
const firstOf =
  (...searches: Search[]): Search =>
  (old, step, timeline) => {
    let candidates: Version[] = [];
    for (const search of searches) {
      const found = search(old, step, timeline);
      if (found.successor) return found;
      if (candidates.length === 0) candidates = found.candidates;
    }
    return { successor: undefined, candidates };
  };

/** Many links may ask about one file in one step. */
function cached(search: Search): Search {
  const byStep = memoize((_step: Step) => new Map<string, Succession<Version>>(), new WeakMap());
  return (old, step, timeline) => cachedIn(byStep(step), old.path, () => search(old, step, timeline));
}

/** When `care.md` is split into the folder `care`, it lives on as that folder's page. */
const asFolderPage: Search = (old, step, timeline) => {
  const folder = withoutExtension(old.path);
  const isIt = ({ path }: Version): boolean =>
    path.startsWith(folder) && folderOf(path) === folder && isFolderPage(path);
  const pages = isMarkdown(old.path) ? step.addedFiles().filter(isIt) : [];
  // But it was not split if it moved whole.
  const copies = pages.length > 0 ? fileIndexOf(step.addedFiles()).identicalTo(old, timeline) : [];
  return onlyOneOf(pages.filter((page) => copies.length === 0 || copies.includes(page)));
};

const byContent: Search = (old, step, timeline) =>
  sameFileAmong(old, step.addedFiles(), timeline, { siblings: siblingsOf(old, timeline) });

const byRespeltName: Search = (old, step) =>
  onlyOneOf(step.addedFiles().filter(({ path }) => isSameNameRespelt(path, old.path)));

/** A file may be copied in one commit, and deleted in another. The copy has its name and nearly all its text. */
const asOlderCopy: Search = (old, { age }, timeline) => {
  const paths = timeline.pathsAt(age);
  const versionsOf = (some: string[]): Version[] => some.flatMap((path) => timeline.versionAt(path, age) ?? []);
  const minText = THRESHOLDS.copiedText;
  const beside = sameFileAmong(old, versionsOf(paths.filter((path) => isSameNameRespelt(path, old.path))), timeline, {
    minText,
  });
  if (beside.successor) return beside;

  const hasSameName = (path: string): boolean =>
    lastNameOf(path).toLowerCase() === lastNameOf(old.path).toLowerCase() &&
    nameOfFile(path).key === nameOfFile(old.path).key;
  const copy = sameFileAmong(old, versionsOf(paths.filter(hasSameName)), timeline, {
    minText,
    siblings: siblingsOf(old, timeline),
  });
  return copy.successor && isInOtherEdition(copy.successor.path, old.path, paths) ? onlyOneOf([]) : copy;
};

/** The one page that took in most of a page's text. */
const asPartOfPage: Search = (old, step, timeline) => {
  if (!isMarkdown(old.path)) return onlyOneOf([]);
  const text = pairsIn(old, timeline);
  const siblings = siblingsOf(old, timeline);
  function gainedIt({ path, before, after }: Change): boolean {
    if (shareKept(text, pairsIn(after, timeline)) < THRESHOLDS.sameNameText) return false;
    const weightOf = weightBeside(siblings(), path, timeline);
    const shareIn = (version: Version | undefined): number => shareKept(text, pairsIn(version, timeline), weightOf);
    return shareIn(after) - shareIn(before) >= THRESHOLDS.fileText;
  }
  function isAppended({ before, after }: Change): boolean {
    const now = [...pairsIn(after, timeline)];
    const middleOf = (part: WordPairs): number => {
      const positions = now.flatMap((pair, position) => (part.has(pair) ? position : []));
      return positions[positions.length >> 1] ?? Infinity;
    };
    return middleOf(pairsIn(before, timeline)) < middleOf(text);
  }
  const takers = editsIn(step, timeline).filter(gainedIt);
  const pages = takers.map(({ after }) => after);
  // Where the text went below the page's own, a link to its top would lead to another topic.
  return takers.some(isAppended) ? { successor: undefined, candidates: pages } : onlyOneOf(pages);
};

/** The file that a step added in place of an old one. */
export const newFileFor: Search = cached(firstOf(asFolderPage, byContent, byRespeltName));
/** A deleted file under another path. */
export const movedFile: Search = cached(firstOf(newFileFor, asOlderCopy));
export const successorOfFile: Search = cached(firstOf(movedFile, asPartOfPage));

/** Those whose paths end most like its own come first, which spares a move of many pages a comparison of all with all. */
const amongDeleted: Search = cached(
  firstOf(
    ...[2, 1].map(
      (names): Search =>
        (added, step, timeline) => {
          const alike = step.deletedPages().filter(({ path }) => sharedEnding(path, added.path) >= names);
          return sameFileAmong(added, alike, timeline, { minText: THRESHOLDS.copiedText });
        },
    ),
    (added, step, timeline) => sameFileAmong(added, step.deletedPages(), timeline),
  ),
);

/** What a page that a step added was before, if the step deleted it under another name. */
export const formerVersionOf = (added: Version, step: Step, timeline: Timeline): Version | undefined =>
  amongDeleted(added, step, timeline).successor;

const editsByStep = new WeakMap<Step, Edit[]>();

/** The pages that a step added or edited. One that it only moved has gained nothing. */
export const editsIn = (step: Step, timeline: Timeline): Edit[] =>
  cachedIn(editsByStep, step, () => {
    const deleted = new Set(step.deletedPages().map(({ blob }) => blob));
    const edits = withinLimit(
      "files in a commit",
      step.changedPages().filter(({ after }) => !deleted.has(after.blob)),
    );
    timeline.expect(edits.flatMap(({ before, after }) => [before, after]));
    return edits;
  });

/** The folder that most of a deleted folder's files went to. */
export function successorOfFolder(folder: string, step: Step, timeline: Timeline): Succession<string> {
  const age = step.age + 1;
  const sample = timeline
    .pathsAt(age)
    .filter((path) => isInside(folder, path))
    .sort()
    .slice(0, SAMPLED_FILES)
    .flatMap((path) => timeline.versionAt(path, age) ?? []);
  const moves = sample.map((file) => ({ file, path: newFileFor(file, step, timeline).successor?.path }));
  const votes = groupBy(moves, ({ file, path }) => {
    const inFolder = file.path.slice(folder.length);
    return path?.endsWith(inFolder) ? [path.slice(0, -inFolder.length)] : [];
  });
  // Files that were renamed on the way cast no vote, and need only have gone there too.
  const hasAll = (other: string): boolean => moves.every(({ path }) => path !== undefined && isInside(other, path));
  const winner = [...votes].find(([other, voters]) => voters.length > sample.length / 2 || hasAll(other))?.[0];
  return { successor: winner, candidates: winner === undefined ? [...votes.keys()] : [] };
}

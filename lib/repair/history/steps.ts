// What one commit did to the files, and the same for all that is not committed yet.

import { destinationsIn } from "../../markdown/index.js";
import { groupBy } from "../../util/group-by.js";
import { memoize } from "../../util/memoize.js";
import { once } from "../../util/once.js";
import { folderOf, isMarkdown, lastNameOf } from "../../util/paths.js";
import { isOwnFile } from "../../workspace/index.js";
import { withinLimit } from "./thresholds.js";
import type { Timeline } from "./timeline.js";
import { type Change, HEAD, isEdit, NOW, type Step, type Version } from "./types.js";

const BYTES_PER_PATH = 150;
const BYTES_PER_CHANGE = 1000;
const sizeOfList = ({ length }: unknown[]): number => BYTES_PER_PATH * length;

const workTreeStepOf = memoize(workTreeStep, new WeakMap());

/** A commit's step is the same for every linted file, and so is what has been found out about it. */
export const stepAt = (age: number, timeline: Timeline): Step =>
  age === NOW
    ? workTreeStepOf(timeline)
    : timeline.remember(
        ["step", age],
        () => commitStep(age, timeline),
        () => BYTES_PER_CHANGE * (timeline.history.commitAt(age)?.changes.length ?? 0),
      );

function commitStep(age: number, timeline: Timeline): Step {
  const changes = (timeline.history.commitAt(age)?.changes ?? []).map(({ path }) => timeline.changeAt(path, age));
  const pages = changes.filter(({ path }) => isMarkdown(path));
  return {
    age,
    addedFiles: once(() => changes.flatMap(({ before, after }) => (!before && after) || [])),
    deletedPages: once(() => pages.flatMap(({ before, after }) => (!after && before) || [])),
    changedPages: once(() => pages.filter(isEdit)),
    pagesBefore: () =>
      withinLimit(
        "files in a commit",
        pages.flatMap(({ before }) => before ?? []),
      ),
  };
}

/** `git status` would run the repository's filters, so we compare for ourselves. */
function workTreeStep(timeline: Timeline): Step {
  const { history, location } = timeline;
  const { files } = location;
  /** Without those that a sparse checkout leaves out, which nobody has changed. */
  const committedPages = (): Version[] =>
    timeline
      .pathsAt(HEAD)
      .filter((path) => isMarkdown(path) && !files.isLeftOut(path))
      .flatMap((path) => timeline.versionAt(path, HEAD) ?? []);

  const addedFiles = once((): Version[] => {
    const isNew = (path: string): boolean => !history.blobAt(path, HEAD);
    const findSaved = (): Version[] =>
      (files.all(location.top) ?? [])
        .filter((path) => isNew(path) && !files.isPrivate(path) && isOwnFile(path, files))
        .map((path) => ({ path, age: NOW, blob: undefined }));
    const saved = timeline.remember(["added", location.top], findSaved, sizeOfList);
    const { file } = location;
    return isNew(file) && !saved.some(({ path }) => path === file)
      ? [...saved, { path: file, age: NOW, blob: undefined }]
      : saved;
  });

  /** Only folders are looked at, since an editor asks on each keystroke. */
  function isGone({ path }: Version): boolean {
    const folder = files.find(folderOf(path));
    return folder.kind !== "folder" || !files.spellingsIn(folder.path)(lastNameOf(path)).includes(lastNameOf(path));
  }

  function isEdited(committed: Version): boolean {
    const saved = files.find(committed.path).kind === "file" && timeline.versionAt(committed.path, NOW);
    return Boolean(saved && !timeline.areIdentical(saved, committed));
  }

  return {
    age: NOW,
    addedFiles,
    deletedPages: once(() => timeline.remember(["deleted"], () => committedPages().filter(isGone), sizeOfList)),
    changedPages: once(() => {
      const edited = timeline.remember(["edited"], () => committedPages().filter(isEdited), sizeOfList);
      const paths = [...edited, ...addedFiles()].map(({ path }) => path).filter(isMarkdown);
      // The linted text may not be saved, so it always counts as changed.
      return [...new Set([location.file, ...paths])]
        .sort()
        .map((path) => timeline.changeAt(path, NOW))
        .filter(isEdit);
    }),
    // Asking the last commit, and not the disk, spares a link that is being typed a look at every file.
    pagesBefore: committedPages,
  };
}

/** The pages that had a link with this destination before a step, and that it may have changed. */
export function pagesThatLinkedTo(destination: string, { age, pagesBefore }: Step, timeline: Timeline): Change[] {
  function buildIndex(): Map<string, Version[]> {
    const all = pagesBefore();
    timeline.expect(all);
    // The copies free the texts, which slices of them would keep alive.
    return groupBy(all, (page) => structuredClone(destinationsIn(timeline.textOf(page))));
  }
  const index = timeline.remember(["links", age], buildIndex, ({ size }) => BYTES_PER_PATH * size);
  return (index.get(destination) ?? []).map(({ path }) => timeline.changeAt(path, age));
}

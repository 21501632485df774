// What one commit did to the files, and the same for all that is not committed yet.
import { destinationsIn } from "../../markdown/index.js";
import { groupBy } from "../../util/group-by.js";
import { once } from "../../util/once.js";
import { folderOf, isMarkdown, lastNameOf } from "../../util/paths.js";
import { withinLimit } from "./thresholds.js";
import type { Timeline } from "./timeline.js";
import { type Change, HEAD, isEdit, NOW, type Step, type Version } from "./types.js";

const BYTES_PER_PATH = 150;
const sizeOfList = ({ length }: unknown[]): number => BYTES_PER_PATH * length;

export function commitStep(age: number, timeline: Timeline): Step {
  const changes = (timeline.history.commitAt(age)?.changes ?? []).map(({ path }) => timeline.changeAt(path, age));
  const pages = changes.filter(({ path }) => isMarkdown(path));
  return {
    age,
    addedFiles: once(() => changes.flatMap(({ before, after }) => (!before && after) || [])),
    deletedPages: once(() => pages.flatMap(({ before, after }) => (!after && before) || [])),
    changedPages: once(() => pages.filter(isEdit)),
    pagesThatLinkedTo(destination) {
      const before = (): Version[] =>
        withinLimit(
          "files in a commit",
          pages.flatMap(({ before }) => before ?? []),
        );
      return pagesThatLinkedTo(destination, age, before, timeline);
    },
  };
}

/** `git status` would run the repository's filters, so we compare for ourselves. */
export function workTreeStep(timeline: Timeline): Step {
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
    const findSaved = (): string[] => (files.all(location.top) ?? []).filter(isNew);
    const saved = timeline.remember(["added", location.top], findSaved, sizeOfList);
    const paths = new Set([...saved.filter((path) => !files.isPrivate(path)), ...[location.file].filter(isNew)]);
    return [...paths].flatMap((path) => timeline.versionAt(path, NOW) ?? []);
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
    pagesThatLinkedTo: (destination) => pagesThatLinkedTo(destination, NOW, committedPages, timeline),
  };
}

function pagesThatLinkedTo(destination: string, age: number, pages: () => Version[], timeline: Timeline): Change[] {
  function buildIndex(): Map<string, Version[]> {
    const all = pages();
    timeline.expect(all);
    // The copies free the texts, which slices of them would keep alive.
    return groupBy(all, (page) => structuredClone(destinationsIn(timeline.textOf(page))));
  }
  const index = timeline.remember(["links", age], buildIndex, ({ size }) => BYTES_PER_PATH * size);
  return (index.get(destination) ?? []).map(({ path }) => timeline.changeAt(path, age));
}

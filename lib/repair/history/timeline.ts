// The past of a project as a list of steps, of which the work tree and the editor's unsaved text are the newest.
import { memoize } from "../../util/memoize.js";
import { once } from "../../util/once.js";
import { isMarkdown } from "../../util/paths.js";
import type { Commit, FileChange } from "../../workspace/index.js";
import { linksTo } from "./mentions.js";
import { LIMITS } from "./thresholds.js";
import type { Change, Step } from "./types.js";
import { parentOf, type Versions, versionOf, versionsIn } from "./versions.js";
import { WorkTree } from "./work-tree.js";

export class Timeline {
  readonly versions: Versions;
  readonly workTree: WorkTree;

  constructor(versions: Versions) {
    this.versions = versions;
    this.workTree = new WorkTree(versions);
  }

  /** The commits' changes to some files, newest first, back to the one that added them. */
  *changesTo(files: string[], start?: string): Generator<Change> {
    for (const batch of this.versions.history.commitsTo(files, start)) yield* this.#changesIn(batch);
  }

  /** The same, for a search that reads each version. */
  *changesToRead(files: string[], start?: string): Generator<Change> {
    for (const batch of this.versions.history.commitsTo(files, start)) yield* this.loaded(this.#changesIn(batch));
  }

  #changesIn(commits: Commit[]): Change[] {
    return commits.flatMap(({ id, changes }) => changes.map((change) => changeIn(this.stepOf(id), change)));
  }

  /** For a file that no change has added: the first commit shows none, and the log has its limit. */
  oldestCommitTo(file: string): string | undefined {
    const commits = [...this.versions.history.commitsTo([file])].flat();
    return (commits.find(({ changes }) => changes.length === 0) ?? commits.at(-1))?.id;
  }

  /** The commit's change that deleted a file which the newest commit lacks. */
  deletionOf(path: string): Change | undefined {
    const { history } = this.versions;
    const commit = history.lastCommitTo(path);
    const last = commit === undefined ? undefined : history.changesIn(commit).find((change) => change.path === path);
    if (commit === undefined || !last) return undefined;
    const change = changeIn(this.stepOf(commit), last);
    // If the last change left the file in place, a merge deleted it.
    const [byMerge] = change.after ? this.changesTo([path]) : [];
    return byMerge ?? change;
  }

  /** Fetches both sides of the changes to pages in one go. */
  loaded(changes: Change[]): Change[] {
    const pages = changes.filter(({ path }) => isMarkdown(path));
    this.versions.load(pages.flatMap(({ before, alsoBefore, after }) => [before, ...alsoBefore, after]));
    return changes;
  }

  readonly stepOf = memoize((commit: string): Step => {
    const { history } = this.versions;
    const changes = once(() => history.changesIn(commit).map((change) => changeIn(step, change)));
    const pages = (): Change[] => changes().filter(({ path }) => isMarkdown(path));
    const step: Step = {
      commit,
      addedFiles: () => changes().flatMap(({ before, after }) => (after && !before ? [after] : [])),
      deletedPages: () => pages().flatMap(({ before, after }) => (before && !after ? [before] : [])),
      changedPages: () => pages().filter(({ after }) => after),
      pagesThatLinkedTo: (destination) => {
        const sources = pages().filter(({ before }) => before);
        // Searching only some could find a copy of the link, and miss the page that it came from.
        const searched = sources.length <= LIMITS.filesInCommit ? this.loaded(sources) : [];
        return searched.filter(({ before }) => linksTo(before, destination, this.versions));
      },
      filesBefore: once(() => versionsIn(history.filesIn(parentOf(commit)), parentOf(commit))),
    };
    return step;
  });
}

function changeIn(step: Step, { path, inParents, after }: FileChange): Change {
  // In a merge, one side may have the file under another name.
  const [before, ...alsoBefore] = inParents.flatMap(
    (blob, index) => versionOf(path, blob, parentOf(step.commit, index + 1)) ?? [],
  );
  return { step, path, before, alsoBefore, after: versionOf(path, after, step.commit) };
}

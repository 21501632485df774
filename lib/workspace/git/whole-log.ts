import { cachedIn } from "../../util/memoize.js";
import { isInside } from "../../util/paths.js";
import type { Git } from "../disk.js";
import type { Commit, FileChange } from "../types.js";
import { changesAgainstFirstParents, parentsOfCommits } from "./commands.js";

/** Each commit's changes against its first parent. */
type ChangesByCommit = Map<string, FileChange[]>;

/** The log of all files, from which that of one file follows without asking git again. */
export class WholeLog {
  /** Children come before their parents. */
  readonly #parents: Map<string, string[]>;
  readonly #changes: ChangesByCommit;
  readonly #byFile = new Map<string, Map<string, FileChange>>();

  /** Undefined if there are more commits than `maxCommits`. */
  static read(git: Git, head: string, maxCommits: number): WholeLog | undefined {
    const parents = parentsOfCommits(git, head, maxCommits + 1);
    const changes = parents.size > maxCommits ? undefined : changesAgainstFirstParents(git, parents);
    return changes && new WholeLog(parents, changes);
  }

  constructor(parents: Map<string, string[]>, changes: ChangesByCommit) {
    this.#parents = parents;
    this.#changes = changes;
    for (const [commit, ofCommit] of changes) {
      for (const change of ofCommit) cachedIn(this.#byFile, change.path, () => new Map()).set(commit, change);
    }
  }

  /** Undefined for a merge, whose own changes are not known here, and for a first commit. */
  changesIn(commit: string): FileChange[] | undefined {
    return this.#parents.get(commit)?.length === 1 ? (this.#changes.get(commit) ?? []) : undefined;
  }

  /** As git does it: past a merge that took the file from one parent, only that parent counts. */
  commitsTo(file: string, start: string, count: number): Commit[] {
    const changes = this.#byFile.get(file);
    const commits: Commit[] = [];
    const wanted = new Set([this.#resolve(start)]);
    for (const [id, parents] of this.#parents) {
      if (!changes || wanted.size === 0 || commits.length === count) break;
      if (!wanted.delete(id)) continue;
      const change = changes.get(id);
      // Git names a first commit, and shows none of its changes.
      if (parents.length === 0) {
        if (change) commits.push({ id, changes: [] });
        continue;
      }
      const inParents = change ? [...change.inParents, ...parents.slice(1).map((each) => this.blobAt(each, file))] : [];
      const sameAs = change ? inParents.indexOf(change.after) : 0;
      if (!change || sameAs >= 0) {
        wanted.add(parents[sameAs]);
        continue;
      }
      commits.push({ id, changes: [{ ...change, inParents }] });
      for (const [index, parent] of parents.entries()) if (inParents[index]) wanted.add(parent);
    }
    return commits;
  }

  lastCommitTo(path: string): string | undefined {
    const below = [...this.#byFile].flatMap(([file, changes]) => (isInside(path, file) ? [...changes.keys()] : []));
    const touching = new Set(below);
    return touching.size === 0
      ? undefined
      : [...this.#parents].find(([id, { length }]) => length < 2 && touching.has(id))?.[0];
  }

  blobAt(commit: string, file: string): string | undefined {
    const changes = this.#byFile.get(file);
    let id = this.#resolve(commit);
    while (id !== undefined && !changes?.has(id)) id = this.#parents.get(id)?.[0];
    return changes?.get(id ?? "")?.after;
  }

  /** `ID^2` is the second parent of `ID`. */
  #resolve(commit: string): string | undefined {
    const [id = "", parent] = commit.split("^");
    return parent ? this.#parents.get(id)?.[Number(parent) - 1] : id;
  }
}

import { cachedIn } from "../../util/memoize.js";
import { once } from "../../util/once.js";
import type { Commit, FileChange } from "../types.js";
import { changesOf, commitsTouching, filesOf, type Git, lastCommitTouching } from "./commands.js";
import { WholeLog } from "./whole-log.js";

export const LOG_LIMITS = {
  /** Commits that are read for one path. */
  versions: 200,
  /** A longer history is only ever asked about path by path. */
  wholeLog: 20_000,
};
/** The usual break is recent, so git is first asked for this many commits. */
const FIRST_COMMITS = 5;
/** The log of all files costs about as much as this many of one file. */
const MAX_PATH_LOGS = 4;
/** And about as much as looking into this many commits. */
const MAX_COMMITS_LOOKED_INTO = 30;
const MAX_PATHS_AT_ONCE = 150;

/**
 * The commits behind one HEAD. An editor asks about a file or two, and git finds their commits quickly.
 * A whole run asks about many, so after a few we read the log of all files once. Both ways give the same answers.
 */
export class Log {
  readonly #git: Git;
  readonly #head: string;
  readonly #pathLogs = new Map<string, { commits: Commit[]; isComplete: boolean }>();
  readonly #changesByCommit = new Map<string, FileChange[]>();
  readonly #blobsByCommit = new Map<string, Map<string, string | undefined>>();
  readonly #lastCommits = new Map<string, string | undefined>();
  #whole: WholeLog | undefined;

  constructor(git: Git, head: string) {
    this.#git = git;
    this.#head = head;
  }

  /** From a commit back to the one that added the files. */
  *commitsTo(files: string[], start: string = this.#head): Generator<Commit> {
    const first = start === this.#head ? FIRST_COMMITS : 0;
    const newest = first > 0 ? this.#read(files, start, first) : [];
    yield* newest;
    if (newest.length === first) yield* this.#read(files, start, LOG_LIMITS.versions).slice(first);
  }

  lastCommitTo(path: string): string | undefined {
    const whole = this.#wholeIfWorthIt();
    return whole
      ? whole.lastCommitTo(path)
      : cachedIn(this.#lastCommits, path, () => lastCommitTouching(this.#git, this.#head, path));
  }

  blobsAt(commit: string, files: string[]): (string | undefined)[] {
    const whole = this.#blobsByCommit.size < MAX_COMMITS_LOOKED_INTO ? this.#whole : this.#readWhole();
    if (whole) return files.map((file) => whole.blobAt(commit, file));
    const known = cachedIn(this.#blobsByCommit, commit, () => new Map());
    const wanted = files.filter((file) => !known.has(file)).slice(0, MAX_PATHS_AT_ONCE);
    const found = wanted.length > 0 ? filesOf(this.#git, commit, wanted) : undefined;
    for (const file of wanted) known.set(file, found?.get(file));
    return files.map((file) => known.get(file));
  }

  changesIn(commit: string): FileChange[] {
    const ask = (): FileChange[] => changesOf(this.#git, [commit], []).get(commit) ?? [];
    return this.#whole?.changesIn(commit) ?? cachedIn(this.#changesByCommit, commit, ask);
  }

  #read(files: string[], start: string, count: number): Commit[] {
    const whole = files.length === 1 ? this.#wholeIfWorthIt() : undefined;
    return whole ? whole.commitsTo(files[0] as string, start, count) : this.#readPathLog(files, start, count);
  }

  #wholeIfWorthIt(): WholeLog | undefined {
    if (this.#pathLogs.size + this.#lastCommits.size >= MAX_PATH_LOGS) this.#whole = this.#readWhole();
    return this.#whole;
  }

  readonly #readWhole = once(() => WholeLog.read(this.#git, this.#head, LOG_LIMITS.wholeLog));

  #readPathLog(paths: string[], start: string, count: number): Commit[] {
    const key = JSON.stringify([start, paths]);
    const known = this.#pathLogs.get(key);
    if (known && (known.isComplete || known.commits.length >= count)) return known.commits.slice(0, count);

    const ids = commitsTouching(this.#git, start, paths, count);
    const changes = changesOf(this.#git, ids, paths);
    const commits = ids.map((id) => ({ id, changes: changes.get(id) ?? [] }));
    this.#pathLogs.set(key, { commits, isComplete: ids.length < count });
    return commits;
  }
}

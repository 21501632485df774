import { cachedIn } from "../../util/memoize.js";
import { once } from "../../util/once.js";
import type { Git } from "../disk.js";
import type { Commit, FileChange } from "../types.js";
import { Changes } from "./changes.js";
import { filesOf, lastCommitTouching } from "./commands.js";
import { PathLog } from "./path-log.js";
import { WholeLog } from "./whole-log.js";

export const LOG_LIMITS = {
  /** Commits that are read for one path. */
  versions: 200,
  /** A longer history is only ever asked about path by path. */
  wholeLog: 20_000,
};
/** The usual break is recent, so a log is read in batches: the newest few commits, a third of all, and the rest. */
const BATCH_ENDS = [5, 70, LOG_LIMITS.versions];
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
  readonly #changes: Changes;
  readonly #pathLogsByStart = new Map<string, Map<string, PathLog>>();
  readonly #blobsByCommit = new Map<string, Map<string, string | undefined>>();
  readonly #lastCommits = new Map<string, string | undefined>();
  #whole: WholeLog | undefined;

  constructor(git: Git, head: string) {
    this.#git = git;
    this.#head = head;
    this.#changes = new Changes(git);
  }

  /** In batches, from a commit back to the one that added the files. */
  *commitsTo(files: string[], start: string = this.#head): Generator<Commit[]> {
    const newest = this.#logOf(files, start);
    let read = 0;
    for (const end of start === this.#head ? BATCH_ENDS : BATCH_ENDS.slice(1)) {
      const commits = newest(end);
      if (commits.length === read) return;
      yield commits.slice(read);
      read = commits.length;
    }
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
    return this.#whole?.changesIn(commit) ?? this.#changes.in(commit);
  }

  #logOf(files: string[], start: string): (count: number) => Commit[] {
    const whole = files.length === 1 ? this.#wholeIfWorthIt() : undefined;
    if (whole) return (count) => whole.commitsTo(files[0] as string, start, count);
    const logs = cachedIn(this.#pathLogsByStart, start, () => new Map<string, PathLog>());
    const log = cachedIn(logs, JSON.stringify(files), () => new PathLog(this.#git, this.#changes, files, start));
    return (count) => log.newest(count);
  }

  #wholeIfWorthIt(): WholeLog | undefined {
    // A log from an older commit is not counted: it goes on where another ended, as under a file's former name.
    const logsFromHead = this.#pathLogsByStart.get(this.#head)?.size ?? 0;
    if (logsFromHead + this.#lastCommits.size >= MAX_PATH_LOGS) this.#whole = this.#readWhole();
    return this.#whole;
  }

  readonly #readWhole = once(() => WholeLog.read(this.#git, this.#head, LOG_LIMITS.wholeLog));
}

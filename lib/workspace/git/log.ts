import { cachedIn } from "../../util/memoize.js";
import { folderOf, lastNameOf } from "../../util/paths.js";
import type { Git } from "../disk.js";
import type { Commit, FileChange } from "../types.js";
import { changesOf, firstParentsFrom } from "./commands.js";

/** Commits and their changed files that are read, counted together. */
export const MAX_LOG_ENTRIES = 500_000;
const BATCH = { least: 64, most: 4096 };

/**
 * The first parents behind one commit, read only as far back as someone asks. A merge counts as one change.
 * Commits go by their age: the newest is 1, and its parent is 2.
 */
export class Log {
  readonly #git: Git;
  /** Shared by a repository's logs, so that a new commit costs no second diff of the old ones. */
  readonly #changesByCommit: Map<string, FileChange[]>;
  readonly #commits: Commit[] = [];
  readonly #byFile = new Map<string, { age: number; change: FileChange }[]>();
  readonly #lastAgeByFolder = new Map<string, number>();
  readonly #namesByFolder = new Map<string, Set<string>>();
  #next: string | undefined;
  #entries = 0;

  constructor(git: Git, head: string, changesByCommit: Map<string, FileChange[]>) {
    this.#git = git;
    this.#next = head;
    this.#changesByCommit = changesByCommit;
  }

  /** Undefined beyond the oldest that can be read. */
  commitAt(age: number): Commit | undefined {
    this.#readUpTo(age);
    return this.#commits[age - 1];
  }

  /** The oldest commit up to an age. */
  oldestUpTo(age: number): number {
    this.#readUpTo(age);
    return Math.min(age, this.#commits.length);
  }

  /** Newest first, by the commits up to an age. */
  agesOfChanges(file: string, oldest: number): number[] {
    this.#readUpTo(oldest);
    return (
      this.#byFile
        .get(file)
        ?.map(({ age }) => age)
        .filter((age) => age <= oldest) ?? []
    );
  }

  oldestChangeTo(file: string, oldest: number): FileChange | undefined {
    this.#readUpTo(oldest);
    return this.#byFile.get(file)?.findLast(({ age }) => age <= oldest)?.change;
  }

  /** How many commits have been read so far. */
  get length(): number {
    return this.#commits.length;
  }

  /** Those that the commits read so far have changed. */
  knownFiles(): Iterable<string> {
    return this.#byFile.keys();
  }

  /** Among the commits that have been read so far. */
  knownChangesTo(file: string): FileChange[] {
    return this.#byFile.get(file)?.map(({ change }) => change) ?? [];
  }

  lastChangeBelow(folder: string): number | undefined {
    this.#readUpTo(Infinity);
    return this.#lastAgeByFolder.get(folder);
  }

  /** The names in a folder that the commits up to an age have changed, and perhaps more. */
  changedNamesIn(folder: string, oldest: number): Iterable<string> {
    this.#readUpTo(oldest);
    return this.#namesByFolder.get(folder) ?? [];
  }

  #readUpTo(age: number): void {
    while (this.#next !== undefined && this.#commits.length < age && this.#entries < MAX_LOG_ENTRIES) {
      const count = Math.min(Math.max(BATCH.least, age - this.#commits.length), BATCH.most);
      const batch = firstParentsFrom(this.#git, this.#next, count);
      const unknown = batch.filter(({ id, parents }) => parents.length > 0 && !this.#changesByCommit.has(id));
      for (const [id, changes] of changesOf(this.#git, unknown)) this.#changesByCommit.set(id, changes);
      for (const { id, parents } of batch) {
        if (this.#entries >= MAX_LOG_ENTRIES) break;
        this.#add({ id, parents, changes: (parents.length > 0 && this.#changesByCommit.get(id)) || [] });
      }
    }
  }

  #add(commit: Commit): void {
    const age = this.#commits.push(commit);
    this.#next = commit.parents[0];
    this.#entries += 1 + commit.changes.length;
    for (const change of commit.changes) {
      if (!this.#byFile.has(change.path)) addNames(this.#namesByFolder, change.path);
      cachedIn(this.#byFile, change.path, () => []).push({ age, change });
      for (let folder = folderOf(change.path); folder && !this.#lastAgeByFolder.has(folder); folder = folderOf(folder))
        this.#lastAgeByFolder.set(folder, age);
    }
  }
}

/** Notes `a` in the root, and `b.md` in `a`, for `a/b.md`. */
export function addNames(namesByFolder: Map<string, Set<string>>, path: string): void {
  for (let each = path; each !== ""; each = folderOf(each)) {
    const names = cachedIn(namesByFolder, folderOf(each), () => new Set<string>());
    if (names.has(lastNameOf(each))) return;
    names.add(lastNameOf(each));
  }
}

import type { Git } from "../disk.js";
import type { FileChange } from "../types.js";
import { changesOf } from "./commands.js";

/**
 * What commits changed, in any file. Starting git costs more than the rest of a commit's diff does,
 * and the commit that broke a link is searched for where its target went.
 */
export class Changes {
  readonly #git: Git;
  readonly #byCommit = new Map<string, FileChange[]>();

  constructor(git: Git) {
    this.#git = git;
  }

  /** Fetches those of many commits in one go. */
  load(commits: string[]): void {
    const wanted = commits.filter((commit) => !this.#byCommit.has(commit));
    if (wanted.length === 0) return;
    const found = changesOf(this.#git, wanted);
    for (const commit of wanted) this.#byCommit.set(commit, found.get(commit) ?? []);
  }

  in(commit: string): FileChange[] {
    this.load([commit]);
    return this.#byCommit.get(commit) ?? [];
  }
}

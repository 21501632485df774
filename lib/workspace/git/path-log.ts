import type { Git } from "../disk.js";
import type { Commit } from "../types.js";
import type { Changes } from "./changes.js";
import { commitsTouching } from "./commands.js";

/** The log of a few files. Git walks only as far as we ask, and next time goes on from there. */
export class PathLog {
  readonly #git: Git;
  readonly #changes: Changes;
  readonly #files: string[];
  readonly #commits = new Map<string, Commit>();
  /** Where the walk has got to on each branch. */
  #unread: string[];
  readonly #parents = new Set<string>();

  constructor(git: Git, changes: Changes, files: string[], start: string) {
    this.#git = git;
    this.#changes = changes;
    this.#files = files;
    this.#unread = [start];
  }

  newest(count: number): Commit[] {
    if (this.#commits.size < count && this.#unread.length > 0) this.#readMore(count - this.#commits.size);
    return [...this.#commits.values()].slice(0, count);
  }

  #readMore(count: number): void {
    const found = commitsTouching(this.#git, this.#unread, this.#files, count);
    this.#changes.load([...found.keys()]);
    for (const [id, parents] of found) {
      this.#commits.set(id, { id, changes: this.#changes.in(id).filter(({ path }) => this.#files.includes(path)) });
      for (const parent of parents) this.#parents.add(parent);
    }
    this.#unread = [...this.#parents].filter((id) => !this.#commits.has(id));
  }
}

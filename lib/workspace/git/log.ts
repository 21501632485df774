import { cachedIn } from "../../util/memoize.js";
import type { Commit, FileChange } from "../types.js";
import { changesOf, commitsUpTo, type Git } from "./commands.js";

export const LOG_LIMITS = { commits: 20_000, changes: 500_000 };
const FIRST_PAGE = 200;
const LARGEST_PAGE = 4000;

/** The commits behind one HEAD. They are read in growing pages, only as far back as a question needs. */
export class Log {
  readonly #git: Git;
  readonly #ids: string[];
  readonly #known: Map<string, FileChange[]>;
  readonly #byPath = new Map<string, [Commit, FileChange][]>();
  #commitsRead = 0;
  #changesRead = 0;

  /** What `earlier` has read for another HEAD is not read again. */
  constructor(git: Git, head: string, earlier: Log | undefined) {
    this.#git = git;
    this.#ids = commitsUpTo(git, head, LOG_LIMITS.commits);
    this.#known = new Map(
      this.#ids.flatMap((id) => {
        // The oldest commit of a shallow clone seems to change nothing, until the clone is deepened.
        const changes = earlier ? earlier.#known.get(id) : undefined;
        return changes?.length ? [[id, changes]] : [];
      }),
    );
  }

  *changesTo(path: string): Generator<[Commit, FileChange]> {
    let index = 0;
    do {
      const changes = this.#byPath.get(path) ?? [];
      while (index < changes.length) yield changes[index++] as [Commit, FileChange];
    } while (index < (this.#byPath.get(path)?.length ?? 0) || this.#readPage());
  }

  lastChangeBelow(folder: string): Commit | undefined {
    const prefix = `${folder}/`;
    let last: Commit | undefined;
    do {
      // The paths are in the order of their newest changes.
      for (const [path, changes] of this.#byPath) last ??= path.startsWith(prefix) ? changes[0]?.[0] : undefined;
    } while (!last && this.#readPage());
    return last;
  }

  /** Returns false at the end of the log. */
  #readPage(): boolean {
    const size = Math.min(FIRST_PAGE + 3 * this.#commitsRead, LARGEST_PAGE);
    const page = this.#ids.slice(this.#commitsRead, this.#commitsRead + size);
    if (page.length === 0 || this.#changesRead > LOG_LIMITS.changes) return false;
    const unknown = page.filter((id) => !this.#known.has(id));
    if (unknown.length > 0) for (const [id, changes] of changesOf(this.#git, unknown)) this.#known.set(id, changes);

    for (const id of page) {
      const commit: Commit = { id, age: ++this.#commitsRead, changes: this.#known.get(id) ?? [] };
      this.#changesRead += commit.changes.length;
      for (const change of commit.changes) cachedIn(this.#byPath, change.path, () => []).push([commit, change]);
    }
    return true;
  }
}

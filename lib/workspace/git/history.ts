import { BoundedCache } from "../../util/bounded-cache.js";
import { memoize } from "../../util/memoize.js";
import { once } from "../../util/once.js";
import { isMarkdown } from "../../util/paths.js";
import { type CachedDisk, NO_ACCESS, sizeOfRead } from "../cached-disk.js";
import type { Git } from "../disk.js";
import type { FileChange, Files, History, TreeEntry } from "../types.js";
import { type Blobs, blobReader } from "./blobs.js";
import { blobOf, lengthOfBranch, treeOf } from "./commands.js";
import { commitFiles, type Tree } from "./commit-files.js";
import type { HistoryFault } from "./failure.js";
import { addNames, Log } from "./log.js";

const MAX_OPEN_COMMITS = 32;
const BYTES_PER_PATH = 150;

/** What the histories of one repository share. */
interface Store {
  root: string;
  git: Git;
  cached: CachedDisk;
  blobs: Blobs;
  changesByCommit: Map<string, FileChange[]>;
  stamp: string;
  /** The commits whose parents a shallow clone lacks, one on each line. */
  shallowCommits: string;
  submodule: Tree["submodule"];
}

export function historyBehind(head: string, store: Store): History & { treeAt(age: number): Tree } {
  const { root, git, cached, blobs } = store;
  const log = new Log(git, head, store.changesByCommit);
  const headTree = once(() => treeOf(git, head));
  const headNames = once(() => {
    const namesByFolder = new Map<string, Set<string>>();
    for (const path of headTree().keys()) addNames(namesByFolder, path);
    return namesByFolder;
  });

  function entryAt(path: string, age: number): TreeEntry | undefined {
    const next = log.oldestChangeTo(path, age - 1);
    return next ? next.before : headTree().get(path);
  }

  /** The newest files, with the changes since an age undone. */
  function undoUpTo(age: number): Map<string, string> {
    const all = new Map<string, string>();
    function put(path: string, entry: TreeEntry | undefined): void {
      if (entry?.kind === "file") all.set(path, entry.id);
      else all.delete(path);
    }
    for (const [path, entry] of headTree()) put(path, entry);
    for (let newer = 1; newer < age; newer++) {
      for (const { path, before } of log.commitAt(newer)?.changes ?? []) put(path, before);
    }
    return all;
  }

  function treeAt(age: number): Tree {
    // Git runs now, where a failure is not mistaken for a missing file.
    const [names, commit = head] = [headNames(), age === 1 ? head : log.commitAt(age)?.id];
    return {
      commit,
      history,
      entryAt: (path) => entryAt(path, age),
      namesIn: (folder) => new Set([...(names.get(folder) ?? []), ...log.changedNamesIn(folder, age - 1)]),
      submodule: store.submodule,
    };
  }
  /** They are sorted again when more of the log has been read. */
  const pagesAmong = memoize((_count: number) =>
    [...new Set([...headTree().keys(), ...log.knownFiles()])].filter(isMarkdown).sort(),
  );

  /** The versions of a file, and then those of the pages that a run comes to after it. */
  function* versionsFrom(file: string): Generator<string> {
    for (const path of [file, ...pagesAmong(log.length).filter((page) => page > file)]) {
      const entries = [headTree().get(path), ...log.knownChangesTo(path).map(({ before }) => before)];
      yield* entries.flatMap((entry) => blobOf(entry) ?? []);
    }
  }

  const openCommits = new BoundedCache<Files>(MAX_OPEN_COMMITS);

  function reasonToEndAt(age: number): HistoryFault | undefined {
    const { id = "", parents = [] } = log.commitAt(age) ?? {};
    if (parents.length > 0) return { kind: "over limit", limit: "commits" };
    return store.shallowCommits.includes(id) ? { kind: "shallow" } : undefined;
  }

  const history: History = {
    id: `${head} ${store.stamp}`,
    isShallow: store.shallowCommits !== "",
    commitAt: (age) => log.commitAt(age),
    oldestUpTo(wanted) {
      const age = wanted === 1 ? 1 : log.oldestUpTo(wanted);
      return { age, cutShort: age < wanted ? reasonToEndAt(age) : undefined };
    },
    agesOfChanges: (file, oldest) => log.agesOfChanges(file, oldest),
    lastChangeBelow: (folder) => log.lastChangeBelow(folder),
    blobAt: (file, age) => blobOf(entryAt(file, age)),
    blobsAt: (age) =>
      cached.remember(log, String(age), { compute: () => undoUpTo(age), sizeOf: ({ size }) => BYTES_PER_PATH * size }),
    filesAt(age) {
      const files = openCommits.get(String(age)) ?? commitFiles(treeAt(age), root, cached);
      openCommits.set(String(age), files, 1);
      return files;
    },
    branchMergedAt(age) {
      const [mergedInto, tip] = log.commitAt(age)?.parents ?? [];
      if (mergedInto === undefined || tip === undefined) return undefined;
      return cached.remember(log, tip, {
        compute: () => ({ history: historyBehind(tip, store), length: lengthOfBranch(git, tip, mergedInto) }),
        sizeOf: () => 2 * BYTES_PER_PATH * headTree().size,
      });
    },
    expect: (expected) => blobs.expect(expected),
    textOf: (blob, file) => blobs.textOf(blob, () => versionsFrom(file)),
    read(blob, file, reader) {
      const compute = (): ReturnType<typeof reader.read> => {
        const text = history.textOf(blob, file);
        return text === undefined ? NO_ACCESS : reader.read(text);
      };
      return cached.remember(reader, `${root}\0${blob}`, { compute, sizeOf: sizeOfRead(reader) });
    },
    blobReader: blobReader(head.length > 40 ? "sha256" : "sha1"),
  };
  return { ...history, treeAt };
}

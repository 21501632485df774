import { once } from "../../util/once.js";
import { folderOf, foldersUpFrom } from "../../util/paths.js";
import { type CachedDisk, NO_ACCESS, sizeOfRead } from "../cached-disk.js";
import type { Git } from "../disk.js";
import type { FileChange, History } from "../types.js";
import { type Blobs, blobReader } from "./blobs.js";
import { filesOf } from "./commands.js";
import type { HistoryFault } from "./failure.js";
import { Log } from "./log.js";
import { snapshotOf } from "./snapshot.js";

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
}

export function historyBehind(head: string, store: Store): History {
  const { root, git, cached, blobs } = store;
  const log = new Log(git, head, store.changesByCommit);
  const headBlobs = once(() => filesOf(git, head));
  const headFolders = once(
    () => new Set([...new Set(Array.from(headBlobs().keys(), folderOf))].flatMap(foldersUpFrom)),
  );

  const blobsAt = (age: number): ReadonlyMap<string, string> =>
    age === 1
      ? headBlobs()
      : cached.remember(log, String(age), {
          compute: () => undoUpTo(age),
          sizeOf: ({ size }) => BYTES_PER_PATH * size,
        });

  /** The newest files, with the changes since an age undone. */
  function undoUpTo(age: number): Map<string, string> {
    const all = new Map(headBlobs());
    for (let newer = 1; newer < age; newer++) {
      for (const { path, before } of log.commitAt(newer)?.changes ?? []) {
        if (before) all.set(path, before);
        else all.delete(path);
      }
    }
    return all;
  }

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
    agesOfChanges: (file, oldest) => log.changesTo(file, oldest).map(({ age }) => age),
    lastChangeBelow: (folder) => log.lastChangeBelow(folder),
    blobAt(file, age) {
      const next = log.changesTo(file, age - 1).at(-1);
      return next ? next.change.before : headBlobs().get(file);
    },
    blobsAt,
    filesAt: (age) =>
      snapshotOf(
        history,
        age,
        (folder) => headFolders().has(folder) || log.lastChangeBelow(folder, age) !== undefined,
        (owner, key, recipe) => cached.remember(owner, `${root}\0${head}\0${age}\0${key}`, recipe),
      ),
    expect: (expected) => blobs.expect(expected),
    textOf: (blob) => blobs.textOf(blob),
    read(blob, reader) {
      const compute = (): ReturnType<typeof reader.read> => {
        const text = blobs.textOf(blob);
        return text === undefined ? NO_ACCESS : reader.read(text);
      };
      return cached.remember(reader, `${root}\0${blob}`, { compute, sizeOf: sizeOfRead(reader) });
    },
    blobReader: blobReader(head.length > 40 ? "sha256" : "sha1"),
  };
  return history;
}

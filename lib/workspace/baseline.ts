// The project as it was where the current branch left another.
import { isMarkdown } from "../util/paths.js";
import { CachedDisk, MAX_FILE_BYTES } from "./cached-disk.js";
import { systemPathOf } from "./disk.js";
import { filesIn } from "./files.js";
import { commitNamed, commonAncestorOf, contentsOf, type TreeEntry, treeOf } from "./git/commands.js";
import { commitDisk } from "./git/commit-disk.js";
import { UnreadableHistory } from "./git/failure.js";
import type { Repository } from "./git/repository.js";
import type { Baseline, Location, NoBaseline } from "./types.js";

const BYTES_PER_PATH = 100;

type BaselineOrFault = ReturnType<Location["baseline"]>;
const without = (why: NoBaseline): BaselineOrFault => ({ kind: "fault", why });

export function baselineFor(
  ref: string,
  now: Location,
  repository: Repository | undefined,
  cached: CachedDisk,
): BaselineOrFault {
  try {
    const history = now.history();
    if (!history || !repository) return without({ lacks: "repository" });
    const compute = (): BaselineOrFault => {
      repository.watchRef(ref);
      const other = commitNamed(repository.git, ref);
      if (!other) return without({ lacks: "ref" });
      const commit = commonAncestorOf(repository.git, other, "HEAD");
      if (commit) return baselineAt(commit, now, repository, cached);
      return without({ lacks: "common commit", fault: history.isShallow ? { kind: "shallow" } : undefined });
    };
    const key = JSON.stringify([history.id, ref, now.root, now.top]);
    const sizeOf = (): number => BYTES_PER_PATH * history.blobsAt(1).size;
    return now.files.remember(baselineFor, key, { compute, sizeOf });
  } catch (error) {
    if (error instanceof UnreadableHistory) return without({ lacks: "history", fault: error.fault });
    throw error;
  }
}

function baselineAt(commit: string, { root, top }: Location, repository: Repository, cached: CachedDisk): Baseline {
  const { git, root: folder } = repository;
  const tree = treeOf(git, commit);
  const pages = tree.filter(({ path, isLink }) => isMarkdown(path) && !isLink);
  if (pages.some(({ size }) => Number.isNaN(size))) throw new UnreadableHistory({ kind: "missing objects" });

  const history = repository.historyBehind(commit);
  const today = filesIn(folder, cached);
  function isUnchanged({ path, blob }: TreeEntry): boolean {
    const found = today.find(path);
    const saved = found.kind === "file" && found.path === path ? today.read(path, history.blobReader) : undefined;
    return saved?.kind === "read" && saved.value.includes(blob);
  }
  /** Most files are still on disk as they were, which is much faster to read than a run of git. */
  function contentOf(entry: TreeEntry): Buffer {
    if (!entry.isLink && isUnchanged(entry)) return cached.disk.read(systemPathOf(cached.disk, folder, entry.path));
    return contentsOf(git, [entry.blob], { each: MAX_FILE_BYTES, inAll: 2 * MAX_FILE_BYTES }).get(entry.blob) as Buffer;
  }

  const disk = new CachedDisk(commitDisk(cached.disk, folder, tree, contentOf), true);
  const files = { ...filesIn(folder, disk), isPrivate: () => false };
  const baseline: Baseline = {
    kind: "baseline",
    files,
    locate: (file) => ({
      kind: "on disk",
      files,
      file,
      root,
      top,
      history: () => history,
      baseline: () => baseline,
    }),
    changedPages: () =>
      cached.remember(baseline, "changed", {
        compute: () => pages.filter((page) => !isUnchanged(page)).map(({ path }) => path),
        sizeOf: ({ length }) => BYTES_PER_PATH * length,
      }),
  };
  return baseline;
}

import { isUtf8 } from "node:buffer";
import { BoundedCache } from "../util/bounded-cache.js";
import { CachedDisk } from "./cached-disk.js";
import { checkoutAt } from "./checkout.js";
import { attempt, type Disk } from "./disk.js";
import { Repository } from "./git/repository.js";
import { locate, projectWithoutRepository, repositoryAround } from "./locate.js";
import type { Workspace } from "./types.js";

export { decode, MAX_FILE_MEGABYTES, TEXT, textOrEmpty } from "./cached-disk.js";
export { attempt, type Disk } from "./disk.js";
export { isOwnFile } from "./files.js";
export { type HistoryFault, UnreadableHistory } from "./git/failure.js";
export { MAX_LOG_ENTRIES } from "./git/log.js";
export { realDisk } from "./real-disk.js";
export type * from "./types.js";

const MAX_REPOSITORIES = 8;

/** With `isOneRun`, the files are taken not to change, so each is looked at only once. */
export function createWorkspace(disk: Disk, { isOneRun = false }: { isOneRun?: boolean } = {}): Workspace {
  const cached = new CachedDisk(disk, isOneRun);
  const repositories = new BoundedCache<Repository>(MAX_REPOSITORIES);
  function repositoryAt(root: string): Repository {
    const repository = repositories.get(root) ?? new Repository(root, cached);
    repositories.set(root, repository, 1);
    repository.startLint();
    return repository;
  }

  return {
    locate(name, lines, options) {
      cached.startLint(name);
      return locate(cached, repositoryAt, name, lines, options);
    },
    projectAround: (folder) => repositoryAround(cached, folder) ?? projectWithoutRepository(cached, folder),
    checkoutAt: (root) => checkoutAt(root, cached, repositoryAround(cached, root) ? repositoryAt(root) : undefined),
    dropStale: () => cached.dropStale(),
    encodingOf(name) {
      const bytes = attempt(() => {
        const file = disk.realPath(disk.path.resolve(disk.workingFolder(), name));
        return disk.stat(file)?.kind === "file" ? disk.read(file) : undefined;
      });
      if (bytes && !isUtf8(bytes)) return "other";
      return bytes?.toString("utf8", 0, 3) === "\uFEFF" ? "UTF-8 with byte-order mark" : "UTF-8";
    },
  };
}

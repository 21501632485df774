// A project as a whole, which only the command sees.
import { once } from "../util/once.js";
import { isInside } from "../util/paths.js";
import type { CachedDisk } from "./cached-disk.js";
import { attempt } from "./disk.js";
import { filesIn } from "./files.js";
import { attributeOf, remotesOf, trackableFiles, trackedFiles, trackedFilesWith } from "./git/commands.js";
import { UnreadableHistory } from "./git/failure.js";
import type { Repository } from "./git/repository.js";
import { trackedDisk } from "./git/tracked-disk.js";
import type { Checkout } from "./types.js";

/** `repository` is undefined for a folder that is none. */
export function checkoutAt(folder: string, cached: CachedDisk, repository: Repository | undefined): Checkout {
  const files = filesIn(folder, cached, repository);
  // A commit hook names its files, and needs no listing.
  const inGit = once(() => repository && attempt(() => trackableFiles(repository.git)));
  return {
    folder,
    files,
    filesBelow: (start) => inGit()?.filter((file) => isInside(start, file)) ?? files.all(start),
    vendoredAmong: (paths) =>
      (repository && inGit() && attempt(() => attributeOf(repository.git, "linguist-vendored", paths))) || new Map(),
    trackedFilesWith: (texts) => (repository ? trackedFilesWith(repository.git, texts) : []),
    remotes: () => (repository ? remotesOf(repository.git) : []),
    trackedDisk() {
      const tracked = repository && attempt(() => trackedFiles(repository.git));
      return tracked && trackedDisk(cached.disk, folder, tracked);
    },
    gapInHistory() {
      try {
        const history = repository?.history();
        if (!history) return { kind: "none" };
        return history.isShallow ? { kind: "shallow" } : undefined;
      } catch (error) {
        if (error instanceof UnreadableHistory) return error.fault;
        throw error;
      }
    },
  };
}

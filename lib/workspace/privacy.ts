// A pull request can link to or include any file on the machine that lints it, and a message may end up in a public log.
import type { Ignore } from "ignore";
import { isInGitFolder } from "../util/paths.js";
import { IGNORE_FILE, isIgnoredIn } from "./all-files.js";
import { type CachedDisk, TEXT, textOrEmpty } from "./cached-disk.js";
import { attempt } from "./disk.js";
import type { Repository } from "./git/repository.js";

/** For a path with no symbolic link in it. `repository` is undefined where git may not be run. */
export function isPrivateIn(
  root: string,
  path: string,
  cached: CachedDisk,
  repository: Repository | undefined,
): boolean {
  if (isInGitFolder(path)) return true;
  const excludesFile = repository?.excludesFile();
  const outer = cached.remember(isPrivateIn, `${root}\0${excludesFile}`, {
    compute: () => patternsOutsideWorkTree(root, cached, excludesFile),
    sizeOf: () => 0,
  });
  const isIgnored = isIgnoredIn(root, path, cached, outer);
  return isIgnored && attempt(() => repository?.history()?.blobAt(path, 1)) === undefined;
}

function patternsOutsideWorkTree(root: string, cached: CachedDisk, excludesFile: string | undefined): Ignore[] {
  const { disk } = cached;
  function textOf(file: string): string {
    return textOrEmpty(cached.read(file, TEXT)).trim();
  }
  // In a worktree, `.git` is a file that names a folder, and that names the repository's.
  const own = disk.path.resolve(root, /^gitdir: (.*)/.exec(textOf(disk.path.join(root, ".git")))?.[1] ?? ".git");
  const common = disk.path.resolve(own, textOf(disk.path.join(own, "commondir")));
  const users = excludesFile ?? disk.path.join(disk.settingsFolder(), "git", "ignore");
  return [disk.path.join(common, "info", "exclude"), disk.path.resolve(root, users)].flatMap((file) => {
    const read = cached.read(attempt(() => disk.realPath(file)) ?? file, IGNORE_FILE);
    return read.kind === "read" ? read.value : [];
  });
}

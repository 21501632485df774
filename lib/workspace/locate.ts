import { memoize } from "../util/memoize.js";
import { isMarkdown } from "../util/paths.js";
import { splitLines } from "../util/text.js";
import { baselinesOf } from "./baseline.js";
import type { CachedDisk, Listing } from "./cached-disk.js";
import { attempt, type Disk, pathInside, systemPathOf } from "./disk.js";
import { filesIn } from "./files.js";
import { UnreadableHistory } from "./git/failure.js";
import type { Repository } from "./git/repository.js";
import type { History, Location, Nowhere, Reader, WorkspaceOptions } from "./types.js";

const NOT_ON_DISK: Nowhere = { kind: "not on disk" };

export function locate(
  cached: CachedDisk,
  repositoryAt: (root: string) => Repository,
  name: string,
  lines: () => readonly string[],
  { root_path: rootPath, history: mayRunGit }: WorkspaceOptions,
): Location | Nowhere {
  const { disk } = cached;
  const absolute = disk.path.resolve(disk.workingFolder(), name);
  const folder = disk.path.dirname(absolute);
  // An editor names a file by its absolute path and may not have saved it. Any other name may be a mere label.
  const isOnDisk =
    disk.path.isAbsolute(name) && isMarkdown(name) ? exists(cached, folder) : holdsLines(cached, absolute, lines());
  if (!isOnDisk && disk.path.basename(name) !== "stdin") return NOT_ON_DISK;

  const repository = repositoryAround(cached, folder);
  const project = repository ?? projectWithoutRepository(cached, folder);
  // The file need not exist yet.
  const realFile =
    attempt(() => disk.realPath(absolute)) ??
    attempt(() => disk.path.join(disk.realPath(folder), disk.path.basename(absolute)));
  const realProject = realFile === absolute ? project : attempt(() => disk.realPath(project));
  if (!isOnDisk && realProject) return { kind: "standard input", files: filesIn(realProject, cached) };
  const file = realProject && realFile && pathInside(disk, realProject, realFile);
  if (!realProject || !file) return NOT_ON_DISK;

  const tracked = repository !== undefined && mayRunGit ? repositoryAt(realProject) : undefined;
  function history(): History | undefined {
    if (repository !== undefined && !tracked) throw new UnreadableHistory({ kind: "switched off" });
    return tracked?.history();
  }
  const files = filesIn(realProject, cached, tracked);
  function withRoot(root: string | undefined, top: string): Location {
    const location: Location = {
      kind: "on disk",
      files,
      history,
      baselines: (ref) => baselinesOf(location, tracked, ref),
      file: file as string,
      root,
      top,
    };
    return location;
  }
  if (!rootPath) return withRoot(repository === undefined ? undefined : "", "");
  // In a submodule without a configuration of its own, the option was written for the repository around it.
  const outerRepository =
    repository &&
    disk.path.dirname(repository) !== repository &&
    repositoryAround(cached, disk.path.dirname(repository));
  const isForOuter =
    outerRepository && !isConfigured(cached.list(project)) && rootIn(cached, outerRepository, rootPath) !== undefined;
  if (isForOuter) return withRoot(undefined, "");
  const root = rootIn(cached, project, rootPath);
  return root === undefined ? { kind: "no such root" } : withRoot(root, root);
}

/** A pull request can set `root_path`, so it may narrow the project but never widen it. */
function rootIn(cached: CachedDisk, project: string, rootPath: string): string | undefined {
  const { disk } = cached;
  const named = pathInside(disk, project, disk.path.resolve(project, rootPath));
  const realProject = attempt(() => disk.realPath(project));
  const found = named !== undefined && realProject ? filesIn(realProject, cached).find(named) : undefined;
  return found?.kind === "folder" ? found.path : undefined;
}

const exists = (cached: CachedDisk, file: string): boolean => attempt(() => cached.stat(file)) !== undefined;

export const repositoryAround = (cached: CachedDisk, folder: string): string | undefined =>
  nearestFolder(cached.disk, folder, (each) => exists(cached, systemPathOf(cached.disk, each, ".git")));

const LINE_LENGTHS: Reader<number[]> = {
  read: (text) => ({ kind: "read", value: splitLines(text).map(({ length }) => length) }),
  sizeOf: (lengths) => 8 * lengths.length,
};

/** Only lengths compare, because the host blanks comments. */
function holdsLines(cached: CachedDisk, file: string, lines: readonly string[]): boolean {
  const saved = cached.read(attempt(() => cached.disk.realPath(file)) ?? file, LINE_LENGTHS);
  if (saved.kind === "unreadable") return saved.reason === "too large";
  return lines.every((line, index) => line.length === (saved.value[index] ?? 0));
}

/** The folder itself or the first above it that passes a test. */
function nearestFolder(disk: Disk, folder: string, test: (folder: string) => boolean): string | undefined {
  if (test(folder)) return folder;
  const parent = disk.path.dirname(folder);
  return parent === folder ? undefined : nearestFolder(disk, parent, test);
}

const isConfigured = memoize(
  ({ names }: Listing) => names.some((name) => name.startsWith(".markdownlint")),
  new WeakMap(),
);
const marksProject = (listing: Listing): boolean =>
  isConfigured(listing) || listing.spellingsOf("package.json").length > 0;

export function projectWithoutRepository(cached: CachedDisk, folder: string): string {
  const { disk } = cached;
  const configured = nearestFolder(disk, folder, (each) => marksProject(cached.list(each)));
  const working = disk.workingFolder();
  const isInWorkingFolder = disk.path.dirname(working) !== working && pathInside(disk, working, folder) !== undefined;
  return configured ?? (isInWorkingFolder ? working : folder);
}

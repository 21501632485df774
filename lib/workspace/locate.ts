import { memoize } from "../util/memoize.js";
import { isMarkdown } from "../util/paths.js";
import { splitLines } from "../util/text.js";
import type { CachedDisk, Listing } from "./cached-disk.js";
import { attempt, type Disk, pathInside } from "./disk.js";
import { filesIn } from "./files.js";
import type { Location, Nowhere, Reader } from "./types.js";

const NOT_ON_DISK: Nowhere = { kind: "not on disk" };

export function locate(
  cached: CachedDisk,
  name: string,
  lines: readonly string[],
  rootPath: string,
): Location | Nowhere {
  const { disk } = cached;
  const absolute = disk.path.resolve(disk.workingFolder(), name);
  // An editor names a file by its absolute path and may not have saved it. Any other name may be a mere label.
  const isOnDisk =
    disk.path.isAbsolute(name) && isMarkdown(name)
      ? exists(disk, disk.path.dirname(absolute))
      : holdsLines(cached, absolute, lines);
  if (!isOnDisk) return NOT_ON_DISK;

  const folder = disk.path.dirname(absolute);
  const repository = systemFoldersUpFrom(disk, folder).find((each) => exists(disk, disk.path.join(each, ".git")));
  const project = repository ?? projectWithoutRepository(cached, folder);
  const realProject = attempt(() => disk.realPath(project));
  if (!realProject) return NOT_ON_DISK;

  const files = filesIn(realProject, cached);
  const named = pathInside(disk, project, absolute) ?? "";
  const found = files.find(named);
  if (found.kind === "outside" || found.kind === "unreadable") return NOT_ON_DISK;
  const file = found.kind === "missing" ? named : found.path;
  if (!rootPath) return { kind: "on disk", files, file, root: repository === undefined ? undefined : "", top: "" };

  // A pull request can set `root_path`, so it may narrow the project but never widen it.
  const namedRoot = pathInside(disk, project, disk.path.resolve(project, rootPath));
  const root = namedRoot === undefined ? undefined : files.find(namedRoot);
  if (root?.kind !== "folder") return { kind: "no such root" };
  return { kind: "on disk", files, file, root: root.path, top: root.path };
}

const exists = (disk: Disk, file: string): boolean => attempt(() => disk.stat(file)) !== undefined;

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

function systemFoldersUpFrom({ path }: Disk, folder: string): string[] {
  const folders = [folder];
  for (let parent = path.dirname(folder); parent !== folders.at(-1); parent = path.dirname(parent)) {
    folders.push(parent);
  }
  return folders;
}

const marksProject = memoize(
  ({ names }: Listing) => names.some((name) => name.startsWith(".markdownlint") || name === "package.json"),
  new WeakMap(),
);

function projectWithoutRepository(cached: CachedDisk, folder: string): string {
  const { disk } = cached;
  const configured = systemFoldersUpFrom(disk, folder).find((each) => marksProject(cached.list(each)));
  const working = disk.workingFolder();
  const isInWorkingFolder = disk.path.dirname(working) !== working && pathInside(disk, working, folder) !== undefined;
  return configured ?? (isInWorkingFolder ? working : folder);
}

import { isInside, joinPath, namesIn } from "../util/paths.js";
import { allFilesIn, isIgnoredIn } from "./all-files.js";
import type { CachedDisk, Listing } from "./cached-disk.js";
import { pathInside, systemPathOf } from "./disk.js";
import type { Files, Found } from "./types.js";

const MAX_SYMBOLIC_LINKS = 40;

/** The files below `root`, which must be a real path. */
export function filesIn(root: string, cached: CachedDisk): Files {
  const { disk } = cached;
  const systemPath = (path: string): string => systemPathOf(disk, root, path);

  /** Symbolic links are followed one at a time, so that nothing outside is touched, not even to see if it exists. */
  function find(path: string, top: string): Found {
    let wanted: string | undefined = path;
    for (let links = 0; links <= MAX_SYMBOLIC_LINKS; links++) {
      if (wanted === undefined || !isInside(top, wanted)) return { kind: "outside" };
      const found = walkToFirstLink(wanted);
      if (found.kind !== "link") return found;
      // A link into /dev is the one way in which a repository can hold a device.
      wanted = pathInside(disk, root, found.next);
      if (wanted === undefined && found.next.startsWith("/dev/")) return { kind: "unreadable", reason: "not a file" };
    }
    return { kind: "unreadable", reason: "link loop" };
  }

  function walkToFirstLink(path: string): Found | { kind: "link"; next: string } {
    const names = namesIn(path);
    let found: Found = { kind: "folder", path: "" };
    for (const [index, name] of names.entries()) {
      // In a link these are plain characters. Windows would take them for a separator, a drive or a stream.
      if (found.kind !== "folder" || (disk.path.sep === "\\" && /[\\:]/.test(name))) return { kind: "missing" };
      const current = joinPath(found.path, name);
      const stat = cached.stat(systemPath(current));
      if (!stat || isInOtherCase(name, cached.list(systemPath(found.path)))) return { kind: "missing" };
      const { kind } = stat;
      if (kind === "other") return { kind: "unreadable", reason: "not a file" };
      if (kind === "link") {
        const rest = names.slice(index + 1).join("/");
        return { kind, next: disk.path.resolve(systemPath(found.path), disk.readLink(systemPath(current)), rest) };
      }
      found = { kind, path: current };
    }
    return found;
  }

  return {
    spellingsIn: (folder) => cached.list(systemPath(folder)).spellingsOf,
    all: (folder) => allFilesIn(root, folder, cached),
    isIgnored: (path) => isIgnoredIn(root, path, cached),
    remember: (owner, key, recipe) => cached.remember(owner, `${root}\0${key}`, recipe),
    lastRemembered: (owner, key) => cached.lastRemembered(owner, `${root}\0${key}`),
    find(path, top = "") {
      try {
        return find(path, top);
      } catch (error) {
        const { code = "" } = error as NodeJS.ErrnoException;
        const isBadName = ["ENAMETOOLONG", "EINVAL", "ERR_INVALID_ARG_VALUE"].includes(code);
        return { kind: "unreadable", reason: isBadName ? "impossible name" : "no access" };
      }
    },
    list: (folder) => cached.list(systemPath(folder)).names,
    read: (file, reader) => cached.read(systemPath(file), reader),
  };
}

/** Windows and macOS find `GUIDE.md` where the file is `guide.md`. GitHub does not. */
function isInOtherCase(name: string, { spellingsOf }: Listing): boolean {
  const spellings = spellingsOf(name);
  return spellings.length > 0 && !spellings.includes(name);
}

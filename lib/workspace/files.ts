import { cachedIn, memoize } from "../util/memoize.js";
import { once } from "../util/once.js";
import {
  folderOf,
  foldersUpFrom,
  followPath,
  isInside,
  isMarkdown,
  joinPath,
  lastNameOf,
  namesIn,
} from "../util/paths.js";
import { type AllFiles, allFilesIn, isIgnoredIn } from "./all-files.js";
import { type CachedDisk, type Listing, TEXT } from "./cached-disk.js";
import { pathInside, systemPathOf } from "./disk.js";
import { leftOutOf } from "./git/left-out.js";
import type { Repository } from "./git/repository.js";
import { isPrivateIn } from "./privacy.js";
import type { Files, Found } from "./types.js";

const MAX_SYMBOLIC_LINKS = 40;
const MAX_LINK_TEXT_BYTES = 255;
/** A relative path and nothing else, such as `../README.md`. */
const LINK_TEXT = /^[^/\s][^\n#:]*$/;
const BYTES_PER_PATH = 100;

const MISSING: Found = { kind: "missing" };

interface SymbolicLink {
  kind: "link";
  next: string;
}

/** The files below `root`, which must be a real path. `repository` is given where git may be run. */
export function filesIn(root: string, cached: CachedDisk, repository?: Repository): Files {
  const { disk } = cached;
  const systemPath = memoize((path: string): string => systemPathOf(disk, root, path));

  /** Symbolic links are followed one at a time, so that nothing outside is touched, not even to see if it exists. */
  function find(path: string, top: string): Found {
    let wanted: string | undefined = path;
    for (let links = 0; links <= MAX_SYMBOLIC_LINKS; links++) {
      if (wanted === undefined || !isInside(top, wanted) || namesIn(wanted).includes("..")) return { kind: "outside" };
      const found = walkToFirstLink(namesIn(wanted).join("/"));
      if (found.kind !== "link") return found;
      // A link into /dev is the one way in which a repository can hold a device.
      wanted = pathInside(disk, root, found.next);
      if (wanted === undefined && found.next.startsWith("/dev/")) return { kind: "unreadable", reason: "not a file" };
    }
    return { kind: "unreadable", reason: "link loop" };
  }

  const walked = memoize((_scope: object) => new Map<string, Found | SymbolicLink>(), new WeakMap());

  function walkToFirstLink(path: string): Found | SymbolicLink {
    if (path === "") return { kind: "folder", path };
    return cachedIn(walked(cached.cacheScope), path, () => {
      const [folder, name] = [folderOf(path), lastNameOf(path)];
      const above = walkToFirstLink(folder);
      if (above.kind === "folder") return stepInto(folder, name);
      const link = above.kind === "file" ? linkKeptAsText(folder) : above;
      return link?.kind === "link" ? { ...link, next: disk.path.resolve(link.next, name) } : (link ?? MISSING);
    });
  }

  function stepInto(folder: string, name: string): Found | SymbolicLink {
    // In a link these are plain characters. Windows would take them for a separator, a drive or a stream.
    if (disk.path.sep === "\\" && /[\\:]/.test(name)) return MISSING;
    const path = joinPath(folder, name);
    const stat =
      disk.isExact || mayHave(cached.list(systemPath(folder)), name) ? cached.stat(systemPath(path)) : undefined;
    if (!stat) return MISSING;
    const { kind } = stat;
    if (kind === "other") return { kind: "unreadable", reason: "not a file" };
    if (kind === "link") return linkTo(disk.readLink(systemPath(path)), path);
    // Of any other file we only need to know that it is there.
    return (kind === "file" && isMarkdown(name) && linkKeptAsText(path)) || { kind, path };
  }

  const linkTo = (target: string, from: string): SymbolicLink => ({
    kind: "link",
    next: disk.path.resolve(systemPath(folderOf(from)), target),
  });

  /** Where symbolic links are off, as on Windows, git checks one out as a file that holds its target's path. */
  function linkKeptAsText(file: string): SymbolicLink | undefined {
    const size = cached.stat(systemPath(file))?.size ?? Infinity;
    const text = size <= MAX_LINK_TEXT_BYTES ? cached.read(systemPath(file), TEXT) : undefined;
    if (text?.kind !== "read" || !LINK_TEXT.test(text.value)) return undefined;
    const target = followPath(text.value, folderOf(file));
    return target !== undefined && target !== file && exists(target) ? linkTo(text.value, file) : undefined;
  }

  /** It follows no symbolic link, since one could lead out of the project. */
  const exists = (path: string): boolean =>
    foldersUpFrom(folderOf(path))
      .reverse()
      .every((folder) => cached.stat(systemPath(folder))?.kind === "folder") &&
    cached.list(systemPath(folderOf(path))).names.includes(lastNameOf(path));

  const allIn = (folder: string): AllFiles | undefined =>
    cached.remember(allFilesIn, `${root}\0${folder}`, {
      compute: () => allFilesIn(root, folder, cached),
      sizeOf: (all) => BYTES_PER_PATH * (all?.regular.length ?? 0),
    });
  const leftOut = once(() => leftOutOf(root, cached, repository?.git));
  const files: Files = {
    isLeftOut: (path) => leftOut()(path),
    spellingsIn: (folder) => cached.list(systemPath(folder)).spellingsOf,
    all: (folder) => allIn(folder)?.regular,
    symbolicLinks: () => allIn("")?.symbolicLinks ?? [],
    isPrivate: (path) => {
      const found = files.find(path);
      return isPrivateIn(root, "path" in found ? found.path : path, cached, repository);
    },
    isUntracked: (path) => disk.hides?.(systemPath(path)) === true,
    isIgnored: (path) => isIgnoredIn(root, path, cached),
    remember: (owner, key, recipe) => cached.remember(owner, `${root}\0${Boolean(repository)}\0${key}`, recipe),
    find(path, top = "") {
      try {
        return find(path, top);
      } catch (error) {
        const { code = "" } = error as NodeJS.ErrnoException;
        const isBadName = ["ENAMETOOLONG", "EINVAL", "ERR_INVALID_ARG_VALUE"].includes(code);
        return isBadName ? MISSING : { kind: "unreadable", reason: "no access" };
      }
    },
    list: (folder) => cached.list(systemPath(folder)).names,
    read: (file, reader) => cached.read(systemPath(file), reader),
  };
  return files;
}

/** Windows and macOS find `GUIDE.md` where the file is `guide.md`. GitHub does not. */
function mayHave({ spellingsOf, isSure }: Listing, name: string): boolean {
  const spellings = spellingsOf(name);
  return spellings.length > 0
    ? spellings.some((each) => each === name || each.normalize() === name.normalize())
    : !isSure;
}

/** A regular file, with no symbolic link on the way to it. */
export function isOwnFile(path: string, files: Files): boolean {
  const found = files.find(path);
  return found.kind === "file" && found.path === path;
}

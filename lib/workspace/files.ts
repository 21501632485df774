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
import { allFilesIn, isIgnoredIn } from "./all-files.js";
import { type CachedDisk, type Listing, TEXT } from "./cached-disk.js";
import { pathInside, type Stat, systemPathOf } from "./disk.js";
import { leftOutOf } from "./git/checkout.js";
import type { Git } from "./git/commands.js";
import type { Files, Found } from "./types.js";

const MAX_SYMBOLIC_LINKS = 40;
const MAX_LINK_TEXT_BYTES = 255;
/** A relative path and nothing else, such as `../README.md`. */
const LINK_TEXT = /^[^/\s][^\n#:]*$/;
const BYTES_PER_PATH = 100;

interface Link {
  kind: "link";
  next: string;
}

/** The files below `root`, which must be a real path. `git` is given where it may be run. */
export function filesIn(root: string, cached: CachedDisk, git?: Git): Files {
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

  function walkToFirstLink(path: string): Found | Link {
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
      const rest = names.slice(index + 1).join("/");
      const linkTo = (target: string): Link => ({
        kind: "link",
        next: disk.path.resolve(systemPath(folderOf(current)), target, rest),
      });
      if (kind === "link") return linkTo(disk.readLink(systemPath(current)));
      // Of any other file we only need to know that it is there.
      const text = rest || isMarkdown(name) ? linkKeptAsText(current, stat) : undefined;
      if (text !== undefined) return linkTo(text);
      found = { kind, path: current };
    }
    return found;
  }

  /** Where symbolic links are off, as on Windows, git checks one out as a file that holds its target's path. */
  function linkKeptAsText(file: string, { kind, size }: Stat): string | undefined {
    const text = kind === "file" && size <= MAX_LINK_TEXT_BYTES ? cached.read(systemPath(file), TEXT) : undefined;
    if (text?.kind !== "read" || !LINK_TEXT.test(text.value)) return undefined;
    const target = followPath(text.value, folderOf(file));
    return target !== undefined && target !== file && exists(target) ? text.value : undefined;
  }

  /** It follows no symbolic link, since one could lead out of the project. */
  const exists = (path: string): boolean =>
    foldersUpFrom(folderOf(path))
      .reverse()
      .every((folder) => cached.stat(systemPath(folder))?.kind === "folder") &&
    cached.list(systemPath(folderOf(path))).names.includes(lastNameOf(path));

  const leftOut = once(() => leftOutOf(root, cached, git));
  return {
    isLeftOut: (path) => leftOut()(path),
    spellingsIn: (folder) => cached.list(systemPath(folder)).spellingsOf,
    all: (folder) =>
      cached.remember(allFilesIn, `${root}\0${folder}`, {
        compute: () => allFilesIn(root, folder, cached),
        sizeOf: (paths) => BYTES_PER_PATH * (paths?.length ?? 0),
      }),
    isIgnored: (path) => isIgnoredIn(root, path, cached),
    remember: (owner, key, recipe) => cached.remember(owner, `${root}\0${key}`, recipe),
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
  return spellings.length > 0 && !spellings.some((each) => each.normalize() === name.normalize());
}

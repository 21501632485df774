// The project's files and a site's URLs, in one shape, so that a wrong path is repaired the same way in both.
import type { MissingFile } from "../checks/index.js";
import type { Project } from "../project/index.js";
import { isAsset, keyOfUrl, type SitePages } from "../sites/index.js";
import { groupBy } from "../util/group-by.js";
import { memoize } from "../util/memoize.js";
import { folderOf, foldersUpFrom, followPath, isInside, isMarkdown, lastNameOf } from "../util/paths.js";
import { percentDecode } from "../util/percent-encoding.js";
import type { Location } from "../workspace/index.js";

export interface PathTree {
  /** All of a site's URLs count as being in one folder, and a project's files do not. */
  name: "site" | "";
  /** Where the link leads. */
  missing: string;
  /** The folder at which a relative link starts. */
  start: string;
  fileAt(path: string | undefined): string | undefined;
  namesIn(folder: string): readonly string[];
  /** The names in a folder that are a given name, or differ from it only in letter case. */
  spellingsIn(folder: string, name: string): readonly string[];
  /** In any letter case and any folder. */
  pathsNamed(name: string): string[];
  allPaths(): readonly string[];
}

/** The ways to read a broken link. A URL such as `img/a.png` may have been written as a file's path. */
export function treesFor({ file, key, link }: MissingFile, project: Project): PathTree[] {
  const { location, site } = project;
  if (!location) return [];
  if (key === undefined || !site.pages) return [fileTree(file, project, location)];
  const path = percentDecode(link.path.value);
  const asFile =
    (isAsset(path) || isMarkdown(path)) && !path.startsWith("/")
      ? followPath(path, folderOf(location.file))
      : undefined;
  return [urlTree(key, site.pages, location), ...(asFile === undefined ? [] : [fileTree(asFile, project, location)])];
}

function fileTree(missing: string, project: Project, { files, file, top }: Location): PathTree {
  function realFolder(folder: string): string | undefined {
    const found = files.find(folder);
    return found.kind === "folder" ? found.path : undefined;
  }
  return {
    name: "",
    missing,
    start: folderOf(file),
    fileAt: (path) => (path && "path" in files.find(path, isInside(top, missing) ? top : "") ? path : undefined),
    namesIn(folder) {
      const real = realFolder(folder);
      return real === undefined ? [] : files.list(real);
    },
    spellingsIn(folder, name) {
      const real = realFolder(folder);
      return real === undefined ? [] : files.spellingsIn(real)(name);
    },
    pathsNamed: project.filesNamed,
    allPaths: project.allFiles,
  };
}

const indexOfKeys = memoize((byKey: ReadonlyMap<string, string>) => {
  const paths = new Set([...byKey.keys()].flatMap(foldersUpFrom).filter(Boolean));
  const inFolders = [...groupBy(paths, (path) => [folderOf(path)])];
  return {
    keys: [...byKey.keys()],
    byFolder: new Map(inFolders.map(([folder, inIt]) => [folder, inIt.map(lastNameOf)])),
    byName: groupBy([...byKey.keys()], (key) => [lastNameOf(key).toLowerCase()]),
  };
}, new WeakMap());

function urlTree(missing: string, pages: SitePages, { file }: Location): PathTree {
  const byKey = pages.byKey();
  const { keys, byFolder, byName } = indexOfKeys(byKey);
  const namesIn = (folder: string): string[] => byFolder.get(folder) ?? [];
  return {
    name: "site",
    missing,
    start: pages.keyOf(file) ?? "",
    fileAt: (path) => (path ? byKey.get(keyOfUrl(path)) : undefined),
    namesIn,
    spellingsIn: (folder, name) => namesIn(folder).filter((each) => each.toLowerCase() === name.toLowerCase()),
    pathsNamed: (name) => byName.get(name.toLowerCase()) ?? [],
    allPaths: () => keys,
  };
}

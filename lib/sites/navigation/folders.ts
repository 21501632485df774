import { followPath } from "../../util/paths.js";
import type { Files } from "../../workspace/index.js";
import { IGNORED } from "../link-paths.js";
import type { Rendering, Site } from "../types.js";

/** Moving a folder's files may leave it behind, empty. */
const hasFiles = (folder: string, files: Files): boolean =>
  files.find(folder).kind === "folder" && (files.all(folder)?.length !== 0 || files.isIgnored(`${folder}/page.md`));

/** Where a link names a folder of pages, as `dirName: "guide"` does for a group of the sidebar that is generated. */
export const folderSite = (title: string, rendering: Rendering, files: Files): Site => ({
  title,
  rendering,
  resolve({ path }) {
    const file = followPath(path, "");
    if (file === undefined) return { kind: "unknown", reason: "outside" };
    if (hasFiles(file, files)) return { kind: "folder", file };
    return { kind: "missing", file, doubt: files.isIgnored(`${file}/page.md`) ? IGNORED : undefined };
  },
  pathTo: (file, _source, like) =>
    hasFiles(file, files)
      ? { kind: "path", path: `/${file}${like.path.endsWith("/") ? "/" : ""}` }
      : { kind: "unreachable", why: "is no folder" },
  knowsFragment: () => false,
  at: (commit) => folderSite(title, rendering, commit),
  code: () => [],
});

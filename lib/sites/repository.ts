import { folderOf, followPath, isFolderPage, isInside, isMarkdown, joinPath, withoutExtension } from "../util/paths.js";
import type { Location } from "../workspace/index.js";
import type { Forge } from "./layout.js";
import { outOfRepository, pathInStyle, targetAt, unknown, withFiles } from "./link-paths.js";
import type { Site, Target } from "./types.js";
import { isAsset } from "./urls.js";

/** A built page such as `guide.html`, or a name in code, as rustdoc and ExDoc take `a::b` and `` `A.b/1` ``. */
const OTHER_FORM = /\.html?$|\w::\w|^`.*`$/;

export const repositorySite = (forge: Forge, location: Location | undefined): Site => ({
  title: forge.title,
  rendering: forge.rendering,
  resolve({ path, syntax }, { file }) {
    if (syntax !== "markdown" && syntax !== "html") return unknown("template");
    if (!location) return unknown("not on disk");
    const target = resolve(path, file, location, forge);
    if (target.kind !== "missing") return target;
    // From a pull request, `../blob/main/a.md` works and `a.md` does not. In the file's own view it is the other way.
    if (forge.templates.test(file)) return unknown("shown elsewhere");
    return !target.doubt && (OTHER_FORM.test(path) || looksLikeUrl(path))
      ? { ...target, doubt: { reason: "other form" } }
      : target;
  },
  pathTo(file, source, like) {
    // A link to a folder stays one.
    const folder = folderOf(file);
    const namesFolder = location && folder !== "" && !isAsset(like.path) && !isMarkdown(like.path) && like.path !== "";
    const pathTo = (named: string): string =>
      pathInStyle(named, folderOf(source.file), location?.root, like.path).replace(/(?<=^|\/)\.\.?$/, "$&/");
    const toFolder = namesFolder && readmeIn(folder, location) === file ? pathTo(folder) : undefined;
    // But nobody would know `..#a` for a link to `../README.md#a`.
    const isPlain = toFolder !== undefined && /[^./]/.test(toFolder) && !isFolderPage(`${like.path}.md`);
    return { kind: "path", path: isPlain ? toFolder : pathTo(file) };
  },
  knowsFragment: () => false,
  at: (commit) => repositorySite(forge, location && withFiles(location, commit)),
  code: () => [],
});

/** `/docs/install`, but not `/docs/install.md`. */
const looksLikeUrl = (path: string): boolean => path.startsWith("/") && !isMarkdown(path) && !isAsset(path);

/** A path leads to the file itself, or to a folder's README. */
function resolve(path: string, from: string, location: Location, forge: Forge): Target {
  const start = path.startsWith("/") ? location.root : folderOf(from);
  // A file outside `root_path` may still link into it.
  const file =
    start === undefined ? undefined : followPath(path, start, isInside(location.top, start) ? location.top : "");
  if (file === undefined) return start === undefined ? unknown("outside") : outOfRepository(path, location);
  const target = targetAt(file, location);
  if (target.kind !== "folder") return target;
  const folders = target.file === "" ? forge.frontPageFolders : [target.file];
  const readme = folders.map((folder) => readmeIn(folder, location)).find(Boolean);
  return readme ? targetAt(readme, location) : target;
}

function readmeIn(folder: string, { files }: Location): string | undefined {
  const found = files.find(folder);
  if (found.kind !== "folder") return undefined;
  const name = files.list(found.path).find((each) => isMarkdown(each) && /^readme$/i.test(withoutExtension(each)));
  return name && joinPath(folder, name);
}

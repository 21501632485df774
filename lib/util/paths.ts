// Paths inside a project look the same on every system: `docs/guide.md`, and "" for the project's own folder.

const MARKDOWN_EXTENSION = /\.(?:md|markdown|mdown|mdwn|mkd|mkdn|mkdown|mdx)$/i;

export const isMarkdown = (file: string): boolean => MARKDOWN_EXTENSION.test(file);
export const withoutExtension = (file: string): string => file.replace(MARKDOWN_EXTENSION, "");

export function namesIn(path: string): string[] {
  const names = path.split("/");
  return names.includes("") ? names.filter(Boolean) : names;
}
export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf("/")));
export const lastNameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);
export const joinPath = (...parts: string[]): string =>
  parts.reduce((path, part) => (path && part ? `${path}/${part}` : path || part), "");

/** A `README.md` or `index.md`, which stands for its folder. */
export const isFolderPage = (file: string): boolean =>
  isMarkdown(file) && /^(?:readme|_?index)$/i.test(withoutExtension(lastNameOf(file)));

export const isInside = (folder: string, path: string): boolean =>
  folder === "" || (path.startsWith(folder) && (path.length === folder.length || path[folder.length] === "/"));

/** The folder itself and those above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const folders = [folder];
  for (let each = folder; each !== ""; folders.push(each)) each = folderOf(each);
  return folders;
}

/** Follows a path such as `../a.md` from a folder. Returns undefined if it climbs above `top` at any step. */
export function followPath(path: string, from: string, top: string = ""): string | undefined {
  const names = namesIn(from);
  const topDepth = namesIn(top).length;
  for (const name of namesIn(path)) {
    if (name === "..") {
      if (names.length <= topDepth) return undefined;
      names.pop();
    } else if (name !== ".") {
      names.push(name);
    }
  }
  return names.join("/");
}

/** The shortest path from a folder to a file, such as `../api/index.md`. */
export function relativePath(folder: string, file: string): string {
  const [from, to] = [namesIn(folder), namesIn(file)];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).fill(".."), ...to.slice(shared)].join("/");
}

/** How many names two paths end in alike: 2 for `a/api/index.md` and `b/api/index.md`. */
export function sharedEnding(a: string, b: string): number {
  const [first, second] = [a, b].map((path) => path.toLowerCase().split("/").reverse()) as [string[], string[]];
  const differs = first.findIndex((name, index) => name !== second[index]);
  return differs < 0 ? first.length : differs;
}

export const isInGitFolder = (path: string): boolean => /(?:^|\/)\.git(?:\/|$)/i.test(path);

/** By how far one must climb from a file's folder to reach them, and then by how far down they lie. */
export function nearestFirst(paths: readonly string[], from: string): string[] {
  const above = foldersUpFrom(folderOf(from));
  const ranked = paths.map((path) => ({
    path,
    climb: above.findIndex((folder) => isInside(folder, path)),
    depth: namesIn(path).length,
  }));
  return ranked.sort((a, b) => a.climb - b.climb || a.depth - b.depth).map(({ path }) => path);
}

/** A book's list of chapters. mdBook decodes only `%20` in its links. */
export const isSummary = (file: string): boolean => lastNameOf(file) === "SUMMARY.md";

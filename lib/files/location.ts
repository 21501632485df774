import path from "node:path";
import { type HostDocument, linesOfFile } from "../page/index.js";
import { exists, findAnywhere, findInside, namesIn, readText, realPath } from "./disk.js";
import { foldersUpFrom, isInside, isMarkdown } from "./paths.js";

/** Where the linted file is. All paths are real: they have no symbolic link in them. */
export interface Location {
  file: string;
  /** The repository's root, or what stands in for it. */
  project: string;
  /** The folder that a leading `/` means, if one is known. */
  root: string | undefined;
  /** No link is followed above this folder. */
  top: string;
}

const PROJECT_FILE = /^(?:\.markdownlint|package\.json$)/;

/** Returns undefined for text that has no place on disk. */
export function locate(name: string, document: HostDocument, rootPath: string): Location | undefined {
  if (!isOnDisk(name, document)) return undefined;
  const named = path.resolve(name);
  const folder = path.dirname(named);
  const repository = foldersUpFrom(folder).find((each) => exists(path.join(each, ".git")));
  const namedProject = repository ?? projectWithoutRepository(folder);
  const project = realPath(namedProject);
  if (!project) return undefined;

  const inProject = (file: string): string => path.resolve(project, path.relative(namedProject, file));
  const file = realPathInside(project, inProject(named));
  if (!file) return undefined;
  if (!rootPath) return { file, project, root: repository && project, top: project };

  // A pull request can set `root_path`, so it may narrow a repository but never widen it.
  const namedRoot = path.resolve(namedProject, rootPath);
  const found = repository ? findInside(project, inProject(namedRoot)) : findAnywhere(realPath(namedRoot) ?? "");
  const root = typeof found === "object" && found.stats.isDirectory() ? found.path : undefined;
  return { file, project, root, top: root ?? project };
}

/** An editor names a file by its absolute path and may not have saved it. Any other name may be a mere label. */
function isOnDisk(name: string, { frontMatterLines, lines }: HostDocument): boolean {
  if (path.isAbsolute(name) && isMarkdown(name)) return exists(path.dirname(name));
  const entry = findAnywhere(name);
  const file = entry ? readText(entry) : "missing";
  if (typeof file === "string") return file === "too large";
  // Only lengths compare, because the host blanks comments.
  const saved = linesOfFile(file.text);
  return [...frontMatterLines, ...lines].every((line, index) => line.length === (saved[index]?.length ?? 0));
}

function projectWithoutRepository(folder: string): string {
  const configured = foldersUpFrom(folder).find((each) => namesIn(each).some((name) => PROJECT_FILE.test(name)));
  const working = process.cwd();
  return configured ?? (path.dirname(working) !== working && isInside(working, folder) ? working : folder);
}

/** The file need not exist yet. */
function realPathInside(top: string, file: string): string | undefined {
  const entry = findInside(top, file);
  if (entry === "missing") return file;
  return typeof entry === "string" ? undefined : entry.path;
}

// A folder may be written for something that leaves no marker, such as a script that copies it into a site.
import { linksIn } from "../markdown/index.js";
import type { Project } from "../project/index.js";
import type { Historian } from "../repair/index.js";
import { pathOfLink } from "../sites/index.js";
import { folderOf, foldersUpFrom, followPath, isMarkdown, joinPath, lastNameOf } from "../util/paths.js";
import type { Files, Reader } from "../workspace/index.js";

const FEWEST_PAGES = 3;
/** Each page of a folder asks again, so history is asked about a sample of the links. */
const SAMPLE = 30;

const LINKED_PATHS: Reader<string[]> = {
  read(text) {
    const paths = linksIn(text).map(({ path }) => pathOfLink(path.value));
    return { kind: "read", value: structuredClone(paths.flatMap((each) => (each.kind === "path" && each.path) || [])) };
  },
  sizeOf: (paths) => 100 * paths.length,
};

interface LinkToFile {
  page: string;
  path: string;
}

const targetOf = (path: string, folder: string): string | undefined =>
  followPath(path, path.startsWith("/") ? "" : folder);

/** In its folder or one above, most links to files, on several pages, fail on GitHub and never worked. */
export function isWrittenForSomethingElse({ location, filesNamed }: Project, history: Historian): boolean {
  if (!location) return false;
  const { file, files } = location;
  const folders = foldersUpFrom(folderOf(file)).filter((folder, index) => index === 0 || folder !== "");
  // A path that ends in the name of one of our pages may have been copied from that page's folder.
  const mayHaveWorked = ({ page, path }: LinkToFile): boolean =>
    (isMarkdown(path) && filesNamed(lastNameOf(path)).length > 0) ||
    history.pathsOf(page).some((from) => {
      const target = targetOf(path, folderOf(from));
      return target !== undefined && history.hasEverHad(target);
    });
  return folders.some((folder) => {
    const { count, failing } = files.remember(isWrittenForSomethingElse, folder, {
      compute: () => linksFrom(folder, files),
      sizeOf: ({ failing }) => 100 * failing.length,
    });
    const sample = failing.filter((_, index) => index % Math.ceil(failing.length / SAMPLE) === 0);
    const areMost = (links: LinkToFile[]): boolean =>
      (links.length / sample.length) * failing.length > count / 2 &&
      new Set(links.map(({ page }) => page)).size >= FEWEST_PAGES;
    return areMost(sample) && areMost(sample.filter((link) => !mayHaveWorked(link)));
  });
}

function linksFrom(folder: string, files: Files): { count: number; failing: LinkToFile[] } {
  const pages = files
    .list(folder)
    .filter(isMarkdown)
    .map((name) => joinPath(folder, name));
  const links = (pages.length < FEWEST_PAGES ? [] : pages).flatMap((page) => {
    const paths = files.read(page, LINKED_PATHS);
    return paths.kind === "read" ? paths.value.map((path) => ({ page, path })) : [];
  });
  function fails({ path }: LinkToFile): boolean {
    const target = targetOf(path, folder);
    return target !== undefined && files.find(target).kind === "missing";
  }
  return { count: links.length, failing: links.filter(fails) };
}

import path from "node:path";
import type { Site } from "../flavors/index.js";
import { type Entry, findInside, namesIn, type Problem } from "./disk.js";
import type { Location } from "./location.js";
import { followPath, isInside, isMarkdown, withoutExtension } from "./paths.js";

/** The source file that a link leads to. Undefined means that the link is not ours to judge. */
export type Target = Entry | "self" | Problem | undefined;

/** Resolves a path as a renderer that shows the files of a repository does. */
export function targetInRepository(linkPath: string, location: Location): Target {
  const file = follow(linkPath, path.dirname(location.file), location.root, location);
  if (!file) return undefined;
  const found = find(file, location);
  if (typeof found === "object" && found.stats.isDirectory()) {
    const readme = namesIn(found.path).find((name) => isMarkdown(name) && /^readme$/i.test(withoutExtension(name)));
    if (readme) return find(path.join(found.path, readme), location);
  }
  return isMarkdown(file) ? found : undefined;
}

/** Resolves a path as a site generator does. Any page may be generated, so only one existing file counts. */
export function targetInSite(linkPath: string, location: Location, site: Site, root: string | undefined): Target {
  const namesSource = isMarkdown(linkPath);
  const page = withoutExtension(location.file);
  const isServedAsFolder = !namesSource && site.pagesAreFolders && !site.indexNames.includes(path.basename(page));
  const file = follow(linkPath, isServedAsFolder ? page : path.dirname(page), root, location);
  if (!file) return undefined;

  const found = (namesSource ? [file] : sourcesOfUrl(file, linkPath, site))
    .map((each) => find(each, location))
    .filter((each) => each !== "missing");
  return found.length === 1 ? found[0] : undefined;
}

function sourcesOfUrl(file: string, linkPath: string, { urlEndings, indexNames }: Site): string[] {
  const ending = linkPath.endsWith(".html") ? ".html" : /(?:^|\/)\.{0,2}$/.test(linkPath) ? "/" : "";
  const page = ending === ".html" ? file.slice(0, -ending.length) : file;
  const indexesOf = (folder: string): string[] => indexNames.map((name) => path.join(folder, name));
  const named = path.basename(page) === "index" ? indexesOf(path.dirname(page)) : [page];
  const stems = [...(urlEndings.includes(ending) ? named : []), ...(ending === ".html" ? [] : indexesOf(file))];
  return stems.flatMap((stem) => [`${stem}.md`, `${stem}.mdx`, `${stem}.markdown`]);
}

function follow(linkPath: string, folder: string, root: string | undefined, location: Location): string | undefined {
  const from = linkPath.startsWith("/") ? root : folder;
  // A file outside `root_path` may still link into it.
  return from && followPath(linkPath, from, isInside(location.top, from) ? location.top : location.project);
}

function find(file: string, location: Location): Target {
  if (file === location.file) return "self";
  const found = findInside(location.top, file);
  if (found === "outside") return undefined;
  return typeof found === "object" && found.path === location.file ? "self" : found;
}

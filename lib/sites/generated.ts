import { folderOf, isMarkdown, joinPath, lastNameOf, withoutExtension } from "../util/paths.js";
import type { Location } from "../workspace/index.js";
import { follow, targetAt, UNKNOWN } from "./link-paths.js";
import type { Generator, Target } from "./types.js";

/** Resolves a path as a site generator does. Any page may be generated, so only one existing file counts. */
export function resolveInGeneratedSite(path: string, from: string, location: Location, generator: Generator): Target {
  const namesSource = isMarkdown(path);
  const page = withoutExtension(from);
  const isServedAsFolder =
    !namesSource && generator.pagesAreFolders && !generator.indexNames.includes(lastNameOf(page));
  const file = follow(path, isServedAsFolder ? page : folderOf(page), location.root, location.top);
  if (file === undefined) return UNKNOWN;

  const [target, rival] = (namesSource ? [file] : sourcesOfUrl(file, path, generator))
    .map((each) => targetAt(each, location))
    .filter(({ kind }) => kind !== "missing");
  return target && !rival ? target : UNKNOWN;
}

function sourcesOfUrl(file: string, path: string, { urlEndings, indexNames }: Generator): string[] {
  const ending = path.endsWith(".html") ? ".html" : /(?:^|\/)\.{0,2}$/.test(path) ? "/" : "";
  const page = ending === ".html" ? file.slice(0, -ending.length) : file;
  const indexesOf = (folder: string): string[] => indexNames.map((name) => joinPath(folder, name));
  const named = lastNameOf(page) === "index" ? indexesOf(folderOf(page)) : [page];
  const stems = [...(urlEndings.includes(ending) ? named : []), ...(ending === ".html" ? [] : indexesOf(file))];
  return stems.flatMap((stem) => [`${stem}.md`, `${stem}.mdx`, `${stem}.markdown`]);
}

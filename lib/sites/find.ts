import { memoize } from "../util/memoize.js";
import { folderOf, foldersUpFrom, isInside, joinPath } from "../util/paths.js";
import type { Files, Location } from "../workspace/index.js";
import { GENERATORS } from "./flavors.js";
import type { Generator, Layout } from "./layout.js";
import { hostRedirects } from "./published/index.js";
import { SiteFolder } from "./settings/site-folder.js";

export interface FoundSite {
  title: string;
  layout: Layout;
  folder: SiteFolder;
}

/** Folders in which a site often keeps its settings, beside the pages that it shows. */
const SITE_FOLDERS = ["website", "site"];
const BYTES_PER_LAYOUT = 50_000;

const firstNameOf = (marker: string): string => marker.split("/", 1)[0] as string;

function namesMatching(marker: string, names: readonly string[]): string[] {
  const [start = "", end] = firstNameOf(marker).split("*");
  if (end === undefined) return names.includes(start) ? [marker] : [];
  return names.filter((name) => name.startsWith(start) && name.slice(start.length).endsWith(end));
}

/** One look at a folder's names rules out nearly every marker, for all the files below it. */
const cluesIn = memoize((names: readonly string[]) => {
  const markers = GENERATORS.map(
    (generator) => [generator, generator.markers.flatMap((marker) => namesMatching(marker, names))] as const,
  );
  return {
    markers: new Map(markers.filter(([, found]) => found.length > 0)),
    siteFolders: SITE_FOLDERS.filter((name) => names.includes(name)),
  };
}, new WeakMap());

/** The sites whose settings lie in the folders above a file, nearest first. */
export function* sitesAround(
  { files, file }: Location,
  generators: readonly Generator[],
  mayRead: boolean,
): Iterable<FoundSite> {
  for (const parent of foldersUpFrom(folderOf(file))) {
    const { markers, siteFolders } = cluesIn(files.list(parent));
    const sites = [...(markers.size > 0 ? [parent] : []), ...siteFolders.map((name) => joinPath(parent, name))].flatMap(
      (folder) => sitesIn(folder, generators, files, mayRead),
    );
    // A project that moved to Hugo may still have its old `.eleventy.js`, so a generator that we model comes first.
    yield* sites.sort((a, b) => Number(Boolean(a.layout.unknownSlugs)) - Number(Boolean(b.layout.unknownSlugs)));
  }
}

/** The nearest site that has a file in a content folder. */
export function findSite(
  location: Location,
  generators: readonly Generator[],
  mayRead: boolean,
): FoundSite | undefined {
  for (const site of sitesAround(location, generators, mayRead)) {
    if (site.layout.contentFolders.some((folder) => isInside(folder, location.file))) return site;
  }
  return undefined;
}

/** A site anywhere in the project whose settings name the file's folder, as `packages/website` does with `../../docs`. */
export function findDistantSite({ files, file }: Location, generators: readonly Generator[]): FoundSite | undefined {
  return allSitesIn(files, generators, (folder) => !isInside(folder, file)).find(({ layout }) =>
    layout.contentFolders.some((folder) => folder !== "" && isInside(folder, file)),
  );
}

/** A site of today as a commit has it: in the same folder, or else wherever that commit's file has its site. */
export function siteThen({ folder, title }: FoundSite, commit: Location): FoundSite | undefined {
  const inFolder = sitesIn(folder.folder, GENERATORS, commit.files, true).find((each) => each.title === title);
  return inFolder ?? findSite(commit, GENERATORS, true);
}

/** The sites of the first tier, in the folders that pass a test. */
export const allSitesIn = (
  files: Files,
  generators: readonly Generator[],
  isWanted: (folder: string) => boolean = () => true,
): FoundSite[] =>
  [...new Set([files.all("") ?? [], files.symbolicLinks()].flatMap(foldersWithMarkers))]
    .filter(isWanted)
    .flatMap((folder) => sitesIn(folder, generators, files, true));

const FIRST_TIER_MARKER =
  /(?:^|\/)(?:(?:mkdocs|properdocs|zensical|(?:docusaurus|astro)\.config|hugo\.|_config\.|book\.toml|config\.(?:toml|ya?ml))[^/]*$|\.vitepress\/|config\/_default\/)/;

const foldersWithMarkers = memoize((paths: readonly string[]): string[] => {
  const folders = paths.flatMap((path) => {
    const match = FIRST_TIER_MARKER.exec(path);
    return match && !/(?:^|\/)(?:tests?|__tests__|\w*fixtures\w*|examples?)\//.test(path)
      ? path.slice(0, match.index)
      : [];
  });
  return [...new Set(folders)].sort();
}, new WeakMap());

/** Whether a project has a site at its top, or in one of its top folders. */
export function projectHasSite(files: Files, mayRead: boolean): boolean {
  return ["", ...files.list("")].some((folder) => sitesIn(folder, GENERATORS, files, mayRead).length > 0);
}

function sitesIn(folder: string, generators: readonly Generator[], files: Files, mayRead: boolean): FoundSite[] {
  if (files.find(folder).kind !== "folder") return [];
  return [...cluesIn(files.list(folder)).markers].flatMap(([generator, markers]) => {
    const marker =
      generators.includes(generator) && markers.find((each) => files.find(joinPath(folder, each)).kind !== "missing");
    if (!marker) return [];
    const compute = (): FoundSite | undefined => {
      const site = new SiteFolder(folder, marker, files, mayRead);
      return generator.isOurs?.(site) === false ? undefined : open(generator, site);
    };
    const key = `${mayRead} ${joinPath(folder, marker)}`;
    return files.remember(generator, key, { compute, sizeOf: () => BYTES_PER_LAYOUT }) ?? [];
  });
}

function open({ title, layoutOf }: Generator, site: SiteFolder): FoundSite {
  const layout = layoutOf(site);
  const byHost = hostRedirects(site, layout);
  if (!layout.redirects?.length && byHost.some(({ cause }) => cause.endsWith("_redirects")))
    layout.redirectSyntax = undefined;
  layout.redirects = [...(layout.redirects ?? []), ...byHost];
  layout.folder = site.folder;
  const noSettings = site.marker === undefined ? `the settings of ${title}, which were not found` : undefined;
  const unreadable = site.unreadable && `${site.unreadable.file}, which cannot be read: ${site.unreadable.why}`;
  layout.unknownSlugs = unreadable ?? layout.unknownSlugs;
  layout.pageCode = unreadable ?? layout.pageCode;
  layout.unknownSources = unreadable ?? noSettings ?? layout.unknownSources;
  layout.unknownUrls = unreadable ?? noSettings ?? site.unusable ?? layout.unknownUrls;
  return { title, layout, folder: site };
}

/** A generator with its default settings, for a file that no marker claims. */
export const siteWithoutMarker = memoize(
  (generator: Generator): FoundSite => open(generator, new SiteFolder("", undefined, undefined, false)),
  new WeakMap(),
);

import { memoize } from "../util/memoize.js";
import { folderOf, foldersUpFrom, isInside, joinPath } from "../util/paths.js";
import type { Files, Location } from "../workspace/index.js";
import { GENERATORS } from "./flavors.js";
import type { GeneratedSite } from "./generated.js";
import { SiteFolder } from "./settings/site-folder.js";
import type { Generator } from "./types.js";

/** Folders in which a site often keeps its settings, beside the pages that it shows. */
const SITE_FOLDERS = ["website", "site"];
const BYTES_PER_LAYOUT = 20_000;

const firstNameOf = (marker: string): string => marker.split("/", 1)[0] as string;
const MARKER_NAMES = new Set(GENERATORS.flatMap(({ markers }) => markers.map(firstNameOf)));

/** One look at a folder's names rules out nearly every marker, for all the files below it. */
const cluesIn = memoize(
  (names: readonly string[]) => ({
    names: new Set(names.filter((name) => MARKER_NAMES.has(name))),
    siteFolders: SITE_FOLDERS.filter((name) => names.includes(name)),
  }),
  new WeakMap(),
);

/** The nearest site that a file is a page of. */
export function findSite(
  { files, file }: Location,
  generators: readonly Generator[],
  mayRead: boolean,
): GeneratedSite | undefined {
  for (const parent of foldersUpFrom(folderOf(file))) {
    const { names, siteFolders } = cluesIn(files.list(parent));
    if (names.size === 0 && siteFolders.length === 0) continue;
    const sites = [...(names.size > 0 ? [parent] : []), ...siteFolders.map((name) => joinPath(parent, name))]
      .flatMap((folder) => sitesIn(folder, generators, files, mayRead))
      .filter(({ layout }) => layout.contentFolders.some((each) => isInside(each, file)));
    // Projects keep the files of a generator that they have left, so one that we know comes first.
    if (sites[0]) return sites.find(({ layout }) => !layout.hasCustomSlugs) ?? sites[0];
  }
  return undefined;
}

/** Whether a project has a site at its top, or in one of its top folders. */
export function projectHasSite(files: Files, mayRead: boolean): boolean {
  return ["", ...files.list("")].some((folder) => sitesIn(folder, GENERATORS, files, mayRead).length > 0);
}

function sitesIn(folder: string, generators: readonly Generator[], files: Files, mayRead: boolean): GeneratedSite[] {
  if (files.find(folder).kind !== "folder") return [];
  const { names } = cluesIn(files.list(folder));
  const isHere = (marker: string): boolean =>
    names.has(firstNameOf(marker)) && files.find(joinPath(folder, marker)).kind !== "missing";
  return generators.flatMap((generator) => {
    const marker = generator.markers.find(isHere);
    if (!marker) return [];
    const compute = (): GeneratedSite | undefined => {
      const site = new SiteFolder(folder, marker, files, mayRead);
      return generator.isOurs?.(site) === false ? undefined : open(generator, site);
    };
    return (
      files.remember(generator, `${mayRead} ${joinPath(folder, marker)}`, {
        compute,
        sizeOf: () => BYTES_PER_LAYOUT,
      }) ?? []
    );
  });
}

function open(generator: Generator, site: SiteFolder): GeneratedSite {
  const { title } = generator;
  const layout = generator.layoutOf(site);
  if (!site.hasFault) return { title, layout, isKnown: site.marker !== undefined };
  return {
    title,
    layout: { ...layout, hasCustomSlugs: true, hasHooks: true, routeOf: () => undefined },
    isKnown: false,
  };
}

/** A generator with its default settings, for a file that no marker claims. */
export const siteWithoutMarker = memoize(
  (generator: Generator): GeneratedSite => open(generator, new SiteFolder("", undefined, undefined, false)),
  new WeakMap(),
);

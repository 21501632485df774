import { destinationsIn, type Page, proseOf } from "../markdown/index.js";
import type { FlavorName } from "../public-types.js";
import type { Renderer } from "../renderers/index.js";
import { memoize } from "../util/memoize.js";
import { once } from "../util/once.js";
import { joinPath, namesIn } from "../util/paths.js";
import type { Location } from "../workspace/index.js";
import { allSitesIn, type FoundSite, findDistantSite, findSite, sitesAround, siteWithoutMarker } from "./find.js";
import { FLAVORS, GENERATORS, GITHUB } from "./flavors.js";
import { looksLikeUrl, unmarkedLayoutFor } from "./generators/unmarked.js";
import type { Layout } from "./layout.js";
import { publishedSite } from "./published/index.js";
import { repositorySite } from "./repository.js";
import type { Rendering, Site } from "./types.js";

export { projectHasSite } from "./find.js";
export { FLAVOR_NAMES } from "./flavors.js";
export { includedParts } from "./include-syntax.js";
export { isAlias, pathInStyle, pathOfLink } from "./link-paths.js";
export { filesWithNavigation, type NavigationEntry, navigationIn, unreadableSettings } from "./navigation/index.js";
export type { PageAddress, PageMove } from "./redirect-syntax.js";
export { type Data, isData, listAt, parseData, textsAt, valueAt } from "./settings/data.js";
export * from "./types.js";
export { isAsset, keyOfUrl } from "./urls.js";

/** The site that `flavor` names. `mayRead` says whether its settings may be read. */
export function namedSite(name: FlavorName, location: Location | undefined, mayRead: boolean): Site {
  const flavor = FLAVORS[name];
  if (flavor.kind === "forge") return repositorySite(flavor, location);
  const open = ({ title, layout }: FoundSite): Site => publishedSite(title, layout, location);
  const own = location && findSite(location, [flavor], mayRead);
  if (own) return open(own);
  // A file outside the content folders belongs to the site that includes it.
  const near = location && mayRead ? Array.from(sitesAround(location, [flavor], true), open) : [];
  const includer = near.find(({ pages }) => pages?.includersOf(location?.file ?? "").length);
  return includer ?? open((location && mayRead && findDistantSite(location, [flavor])) || siteWithoutMarker(flavor));
}

/** The generated site that has a file in a content folder, if there is one. */
export function siteOfFile(location: Location, mayRead: boolean): Site | undefined {
  const found = findSite(location, GENERATORS, mayRead);
  return found && publishedSite(found.title, found.layout, location);
}

/** The same for a site whose settings are not above the file. It takes a look at the whole project. */
export function distantSiteOfFile(location: Location): Site | undefined {
  const found = findDistantSite(location, GENERATORS);
  return found && publishedSite(found.title, found.layout, location);
}

/** A stand-in for what publishes a file of a plain repository, if the file or a link's path shows that something does. */
export function unmarkedSites(location: Location, page: Page, mayRead: boolean): (path: string) => Site | undefined {
  const isNearSite = once(() =>
    [...sitesAround(location, GENERATORS, mayRead)].some(({ layout }) => layout.contentFolders.length > 0),
  );
  const startsInRepository = (path: string): boolean =>
    location.files.find(joinPath(location.root ?? "", namesIn(path)[0] ?? "")).kind !== "missing";
  const hasUrls = once(() =>
    destinationsIn(proseOf(page))
      .map((destination) => destination.replace(/[#?].*/, ""))
      .some((path) => looksLikeUrl(path) && (!startsInRepository(path) || isNearSite())),
  );
  const siteWith = memoize((layout: Layout) => publishedSite("an unknown site", layout, location));
  return (path) => {
    const layout = unmarkedLayoutFor(location.file, page, path, { isNearSite, hasUrls });
    return layout && siteWith(layout);
  };
}

export const allSites = (location: Location): Site[] =>
  allSitesIn(location.files, GENERATORS).map(({ title, layout }) => publishedSite(title, layout, location));

/** The generated sites near a file, whose pages may include it. */
export const sitesNear = (location: Location): Site[] =>
  Array.from(sitesAround(location, GENERATORS, true), ({ title, layout }) => publishedSite(title, layout, location));

/** The repository on GitHub, where a leading `/` is its root whatever `root_path` says. */
export const wholeRepository = (location: Location | undefined): Site =>
  repositorySite(GITHUB, location && { ...location, root: "", top: "" });

export const rendererOf = ({ renderer, mdxRenderer }: Rendering, file: string | undefined): Renderer =>
  (file?.endsWith(".mdx") && mdxRenderer) || renderer;

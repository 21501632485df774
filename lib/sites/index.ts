import type { FlavorName } from "../public-types.js";
import type { Renderer } from "../renderers/index.js";
import type { Files, Location } from "../workspace/index.js";
import {
  allSitesIn,
  type FoundSite,
  findDistantSite,
  findSite,
  sitesAround,
  siteThen,
  siteWithoutMarker,
} from "./find.js";
import { FLAVORS, GENERATORS, GITHUB } from "./flavors.js";
import { UNMARKED } from "./generators/unmarked.js";
import { addressOf, publishedSite } from "./published/index.js";
import { repositorySite } from "./repository.js";
import type { Rendering, Site } from "./types.js";

export { projectHasSite } from "./find.js";
export { FLAVOR_NAMES } from "./flavors.js";
export { foreignPublisherOf, isForeign } from "./foreign.js";
export { includedParts } from "./include-syntax.js";
export { IGNORED, isAlias, pathInStyle, pathOfLink } from "./link-paths.js";
export { filesWithNavigation, type NavigationEntry, navigationIn, unreadableSettings } from "./navigation/index.js";
export type { PageMove } from "./redirect-syntax.js";
export { type Data, isData, listAt, parseData, textsAt, valueAt } from "./settings/data.js";
export * from "./types.js";
export { isAsset, keyOfUrl } from "./urls.js";

const openSite = (found: FoundSite, location: Location | undefined): Site =>
  publishedSite(
    found.title,
    found.layout,
    location,
    (files, file) => location && siteThen(found, { ...location, files, file })?.layout,
  );

/** The site that `flavor` names. `mayRead` says whether its settings may be read. */
export function namedSite(name: FlavorName, location: Location | undefined, mayRead: boolean): Site {
  const flavor = FLAVORS[name];
  if (flavor.kind === "forge") return repositorySite(flavor, location);
  const open = (found: FoundSite): Site => openSite(found, location);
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
  return found && openSite(found, location);
}

/** The same for a site whose settings are not above the file. It takes a look at the whole project. */
export function distantSiteOfFile(location: Location): Site | undefined {
  const found = findDistantSite(location, GENERATORS);
  return found && openSite(found, location);
}

/** A stand-in for whatever publishes a foreign file that no marker claims. */
export const unmarkedSite = (location: Location): Site => publishedSite("an unknown site", UNMARKED, location);

export const allSites = (location: Location): Site[] =>
  allSitesIn(location.files, GENERATORS).map((found) => openSite(found, location));

export const addressesOfSites = (files: Files): string[] =>
  allSitesIn(files, GENERATORS).flatMap(({ layout }) => addressOf(layout, files) ?? []);

/** The generated sites near a file, whose pages may include it. */
export const sitesNear = (location: Location): Site[] =>
  Array.from(sitesAround(location, GENERATORS, true), (found) => openSite(found, location));

/** The repository on GitHub, where a leading `/` is its root whatever `root_path` says. */
export const wholeRepository = (location: Location | undefined): Site =>
  repositorySite(GITHUB, location && { ...location, root: "", top: "" });

export const rendererOf = ({ renderer, mdxRenderer }: Rendering, file: string | undefined): Renderer =>
  (file?.endsWith(".mdx") && mdxRenderer) || renderer;

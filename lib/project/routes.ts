import { pathOfLink, repositorySite, type Site } from "../sites/index.js";
import type { Location } from "../workspace/index.js";

/** A link's decoded path, with the site that resolves it. */
export interface Route {
  path: string;
  site: Site;
}

/** The one of `own_urls` that a destination is under, without its final `/`. */
export function ownUrlOf(beforeHash: string, ownUrls: readonly string[]): string | undefined {
  return ownUrls
    .map((url) => url.replace(/\/$/, ""))
    .sort((a, b) => b.length - a.length)
    .find((url) => beforeHash.startsWith(url) && /^(?:[/?]|$)/.test(beforeHash.slice(url.length)));
}

/** Undefined if what precedes a link's `#` is no path. */
export function routeOf(
  beforeHash: string,
  site: Site,
  ownUrls: readonly string[],
  locate: () => Location | undefined,
): Route | undefined {
  const ownUrl = ownUrlOf(beforeHash, ownUrls);
  const path = pathOfLink(ownUrl ? beforeHash.slice(ownUrl.length).replace(/^\/?/, "/") : beforeHash);
  if (path === undefined) return undefined;
  return { path, site: ownUrl ? repositorySite(locate) : site };
}

import { pathOfLink, type Site, type Target, wholeRepository } from "../sites/index.js";
import type { Location } from "../workspace/index.js";

/** A link's decoded path, with the site that resolves it. */
export type Route = { kind: "path"; path: string; site: Site } | (Target & { kind: "unknown" });

/** The one of `own_urls` that a destination is under, without its final `/`. */
export function ownUrlOf(beforeHash: string, ownUrls: readonly string[]): string | undefined {
  return ownUrls
    .map((url) => url.replace(/\/$/, ""))
    .sort((a, b) => b.length - a.length)
    .find((url) => beforeHash.startsWith(url) && /^(?:[/?]|$)/.test(beforeHash.slice(url.length)));
}

export function routeOf(
  beforeHash: string,
  site: Site,
  ownUrls: readonly string[],
  location: Location | undefined,
): Route {
  const ownUrl = ownUrlOf(beforeHash, ownUrls);
  const path = pathOfLink(ownUrl ? beforeHash.slice(ownUrl.length).replace(/^\/?/, "/") : beforeHash);
  return path.kind === "path" ? { ...path, site: ownUrl ? wholeRepository(location) : site } : path;
}

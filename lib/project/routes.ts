import { NO_PAGE, pathOfLink, type Site, type Target, wholeRepository } from "../sites/index.js";
import { percentDecode } from "../util/percent-encoding.js";
import type { Location } from "../workspace/index.js";
import { fileAtEndOf, isOnAuthorsDisk } from "./authors-disk.js";

/** A link's decoded path, with the site that resolves it. */
export type Route =
  | {
      kind: "path";
      path: string;
      site: Site;
      /** What comes before the path, in a link to one of `own_urls`. */
      url?: string | undefined;
      /** The link is to the site's public address, so no generator rewrites it. */
      isPublic?: boolean;
    }
  | (Target & { kind: "unknown" });

const withoutSlash = (url: string): string => url.replace(/\/$/, "");
const isUnder = (url: string, destination: string): boolean =>
  destination.startsWith(url) && /^(?:[/?]|$)/.test(destination.slice(url.length));

/** The one of `own_urls` that a destination is under, without its final `/`. */
export const ownUrlOf = (beforeHash: string, ownUrls: readonly string[]): string | undefined =>
  ownUrls
    .map(withoutSlash)
    .sort((a, b) => b.length - a.length)
    .find((url) => isUnder(url, beforeHash));

/** Whether a destination is under one of `own_urls`, and that is on a site. */
export function isAtAddressOf(site: Site, beforeHash: string, ownUrls: readonly string[]): boolean {
  const address = ownUrlOf(beforeHash, ownUrls) && site.address?.();
  return Boolean(address && isUnder(address, beforeHash));
}

export function routeOf(
  beforeHash: string,
  site: Site,
  ownUrls: readonly string[],
  location: Location | undefined,
): Route {
  const isPublic = isAtAddressOf(site, beforeHash, ownUrls);
  const url = isPublic ? /^\w+:\/\/[^/?]*/.exec(beforeHash)?.[0] : ownUrlOf(beforeHash, ownUrls);
  const decoded = percentDecode(beforeHash);
  // A site may well have `/users/api/README.md`.
  const isOnSite = (): boolean =>
    site.resolve({ path: decoded, kind: "link", syntax: "markdown" }, NO_PAGE).kind === "page";
  if (location && isOnAuthorsDisk(decoded) && fileAtEndOf(decoded, location.files) !== undefined && !isOnSite())
    return { kind: "path", path: decoded.replace(/^\/?/, "/").replaceAll("\\", "/"), site: wholeRepository(location) };
  const path = pathOfLink(url ? beforeHash.slice(url.length).replace(/^\/?/, "/") : beforeHash);
  return path.kind === "path"
    ? { ...path, site: url && !isPublic ? wholeRepository(location) : site, url, isPublic }
    : path;
}

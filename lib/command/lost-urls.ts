// People outside have bookmarked a site's pages. These are the URLs that a branch has taken from them.
import { documentFromSettings } from "../markdown/index.js";
import type { Settings } from "../options.js";
import { LintedFile, openProject } from "../project/index.js";
import { Historian } from "../repair/index.js";
import { allSites, NO_PAGE, type PageMove, type Site, type SitePages, type Target } from "../sites/index.js";
import { isMarkdown, namesIn } from "../util/paths.js";
import type { Baseline, Location } from "../workspace/index.js";

export interface LostUrls {
  /** The generator's name. */
  site: string;
  /** With the site's base. `to` is null if the page was deleted, or if it is not clear where it went. */
  urls: { from: string; to: string | null; canRedirect: boolean }[];
  redirects: { place: string; lines: string[] };
}

/** `isWanted` tests the paths that the pages had. */
export function lostUrls(
  location: Location,
  baseline: Baseline,
  settings: Settings,
  isWanted: (file: string) => boolean,
): LostUrls[] {
  const sitesNow = allSites(location);
  return allSites(baseline.locate(location.file)).flatMap((old) => {
    const alike = sitesNow.filter(({ title }) => title === old.title);
    // A site may have moved as a whole.
    const site = alike.find(({ pages }) => pages?.folder === old.pages?.folder) ?? (alike[1] ? undefined : alike[0]);
    return (site && lostBy(site, old, new LintedFile(documentFromSettings(""), location), settings, isWanted)) ?? [];
  });
}

function lostBy(
  site: Site,
  { pages: then }: Site,
  linted: LintedFile,
  settings: Settings,
  isWanted: (file: string) => boolean,
): LostUrls | undefined {
  const now = site.pages;
  const project = openProject(linted, site, settings);
  if (!then || !now || project.kind !== "read") return undefined;
  const history = new Historian(project.value);

  /** `language` is the start of an old URL that showed the page in another language, and is empty for its own. */
  function newAddressOf(file: string, language: string): PageMove["to"] | undefined {
    const place = linted.location?.files.find(file).kind === "file" ? { file } : history.successorOfFile(file);
    const urls = (place && now?.publicUrlsOf(place.file)) ?? [];
    const url = urls.find((each) => each.startsWith(language)) ?? urls[0];
    return url === undefined || !place
      ? undefined
      : { file: place.file, url, fragment: place.id ? `#${place.id}` : "" };
  }

  const lost = [...new Set(then.byKey().values())]
    .filter((file) => isMarkdown(file) && isWanted(file))
    .sort()
    .flatMap((file) =>
      then.publicUrlsOf(file).flatMap((url, index) => {
        const target = site.resolve({ path: then.base + url, kind: "link", syntax: "html" }, NO_PAGE);
        const state = stateOf(url, target, now);
        const to = state === "served" ? undefined : newAddressOf(file, index > 0 ? `/${namesIn(url)[0]}/` : "");
        return state === "gone" || to ? { from: { file, url }, to } : [];
      }),
    );
  if (lost.length === 0) return undefined;

  const { place, accepts = () => true, linesFor } = now.redirectSyntax;
  const moves = lost.flatMap(({ from, to }) => (to && accepts({ from, to }) ? { from, to } : []));
  return {
    site: site.title,
    urls: lost.map(({ from, to }) => ({
      from: then.base + from.url,
      to: to ? now.base + to.url + to.fragment : null,
      canRedirect: to !== undefined && accepts({ from, to }),
    })),
    redirects: { place, lines: linesFor(moves, now.base) },
  };
}

/** Where a build step might serve the URL, it counts as lost only if its page has moved. */
function stateOf(url: string, target: Target, pages: SitePages): "served" | "gone" | "unsure" {
  if (target.kind === "missing")
    return !target.doubt ? "gone" : target.doubt.mayRedirect || target.doubt.isBlind ? "served" : "unsure";
  if (target.kind !== "page") return "served";
  if (pages.roleOf(target.file) !== "page") return "gone";
  // Hosts add a `/` to `/soil`, but nothing leads from `/soil.html` to `/soil/`.
  const [own = ""] = pages.publicUrlsOf(target.file);
  return target.doubt?.reason === "ending" && url.endsWith(".html") !== own.endsWith(".html") ? "gone" : "served";
}

// Finds the places where the linted file is read.
import type { Link } from "../markdown/index.js";
import type { Settings } from "../options.js";
import {
  allSites,
  distantSiteOfFile,
  namedSite,
  type Site,
  type Source,
  siteOfFile,
  sitesNear,
  unmarkedSites,
} from "../sites/index.js";
import { memoize } from "../util/memoize.js";
import { once } from "../util/once.js";
import type { Location, Read } from "../workspace/index.js";
import type { LintedFile } from "./linted-file.js";
import { openNavigation } from "./navigation.js";
import { openProject, type Project } from "./project.js";
import { isAtAddressOf, ownUrlOf } from "./routes.js";

/** The linted file on one site. A link is fine if it works in any of these. */
export interface Readings {
  main: Project;
  /** A link to a site's public address is read on that site alone. */
  isAbout?(link: Link): boolean;
  /** Its links are read on no other site. */
  standsAlone?: boolean;
  /** The file as a part of each page that includes it. */
  included(): Project[];
  /** With `flavor` unset, a file in a site's folder may be read there or on GitHub. This is the less likely one. */
  fallback(): Project | undefined;
  /** For a file that no marker above it claims: the file as whatever else publishes it might read it. */
  unmarked?(link: Link): Project | undefined;
  /** For such a file too: its readings on a site elsewhere in the project. That search is slow. */
  distant?(): Readings | undefined;
}

const ifRead = <Value>(read: Read<Value>): Value | undefined => (read.kind === "read" ? read.value : undefined);

/** One for each site that `flavor` names, or else for the one that the file belongs to. */
export function openProjects(linted: LintedFile, settings: Settings): Read<Readings[]> {
  if (linted.document.isSettings) return { kind: "read", value: openNavigation(linted, settings) };
  const { flavors, other_files: mayRead } = settings;
  const { location } = linted;
  const file = location?.file ?? "";
  const github = (): Site => namedSite("github", location, mayRead);
  const includersOn = (site: Site): Source[] => (mayRead ? (site.pages?.includersOf(file) ?? []) : []);

  /** A symbolic link shows the file in another place, as a page that includes it does. */
  const placesOfLinks = (here: Location): { site: Site; source: Source }[] =>
    here.files
      .symbolicLinks()
      .filter((link) => {
        const found = here.files.find(link);
        return found.kind === "file" && found.path === file;
      })
      .map((link) => ({
        site: siteOfFile({ ...here, file: link }, mayRead) ?? github(),
        source: { file: link, page: link },
      }));
  const placesInPages = (here: Location): { site: Site; source: Source }[] =>
    sitesNear(here).flatMap((site) => includersOn(site).map((source) => ({ site, source })));
  const included = once(() =>
    (location && mayRead ? [...placesInPages(location), ...placesOfLinks(location)] : []).flatMap(
      ({ site, source }) => ifRead(openProject(linted, site, settings, source)) ?? [],
    ),
  );

  function open(site: Site, fallback?: () => Site): Read<Readings> {
    const [includer] = site.pages?.roleOf(file) === "page" ? [] : includersOn(site);
    const main = openProject(linted, site, settings, includer);
    const openFallback = once(() => fallback && ifRead(openProject(linted, fallback(), settings)));
    return main.kind === "read"
      ? { kind: "read", value: { main: main.value, included, fallback: openFallback } }
      : main;
  }

  function openBesideGithub(site: Site): Read<Readings> {
    const isLeftOut = site.pages?.roleOf(file) === "left out" && includersOn(site).length === 0;
    return isLeftOut ? open(github(), () => site) : open(site, github);
  }

  function openUnnamed(): Read<Readings> {
    const site = location && siteOfFile(location, mayRead);
    if (site) return openBesideGithub(site);
    const plain = open(github());
    if (plain.kind !== "read" || !location) return plain;
    const standInFor = unmarkedSites(location, plain.value.main.page, mayRead);
    const openStandIn = memoize(
      (standIn: Site | undefined) => standIn && ifRead(openProject(linted, standIn, settings)),
    );
    const distant = once(() => {
      const found = mayRead ? distantSiteOfFile(location) : undefined;
      return found && ifRead(openBesideGithub(found));
    });
    const unmarked = ({ path }: Link): Project | undefined =>
      distant() ? undefined : openStandIn(standInFor(path.value));
    return { kind: "read", value: { ...plain.value, unmarked, distant } };
  }

  const all = flavors?.map((name) => open(namedSite(name, location, mayRead))) ?? [openUnnamed()];
  const unreadable = all.find((each) => each.kind === "unreadable");
  if (unreadable) return unreadable;
  const readings = all.flatMap((each) => ifRead(each) ?? []);
  return { kind: "read", value: withPublicSites(readings, linted, settings) };
}

/** Hands each link that is at a site's public address over to a reading on that site. */
function withPublicSites(readings: Readings[], linted: LintedFile, settings: Settings): Readings[] {
  const { own_urls: ownUrls } = settings;
  const { page, location } = (readings[0] as Readings).main;
  if (!location || !page.links.some(({ path }) => ownUrlOf(path.value, ownUrls))) return readings;

  // Of two sites on one host, the one with the longer address has the link.
  const lengthOf = (site: Site): number => site.address?.()?.length ?? 0;
  const sites = allSites(location).sort((a, b) => lengthOf(b) - lengthOf(a));
  const siteOf = ({ path }: Link): Site | undefined => sites.find((site) => isAtAddressOf(site, path.value, ownUrls));
  const onSites = [...new Set(page.links.flatMap((link) => siteOf(link) ?? []))].flatMap((site): Readings | [] => {
    const main = ifRead(openProject(linted, site, settings));
    const isAbout = (link: Link): boolean => siteOf(link) === site;
    return main ? { main, isAbout, standsAlone: true, included: () => [], fallback: () => undefined } : [];
  });
  return [...readings.map((each) => ({ ...each, isAbout: (link: Link) => !siteOf(link) })), ...onSites];
}

// Finds the places where the linted file is read.
import type { Link } from "../markdown/index.js";
import type { Settings } from "../options.js";
import {
  allSites,
  distantSiteOfFile,
  isForeign,
  namedSite,
  type Site,
  type Source,
  siteOfFile,
  sitesNear,
  unmarkedSite,
} from "../sites/index.js";
import { once } from "../util/once.js";
import { lastNameOf } from "../util/paths.js";
import type { Location, Read } from "../workspace/index.js";
import type { LintedFile } from "./linted-file.js";
import { openNavigation } from "./navigation.js";
import { openProject } from "./project.js";
import { onlyOn, type Readings } from "./readings.js";
import { isAtAddressOf, ownUrlOf } from "./routes.js";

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
    const opened = openProject(linted, site, settings, includer);
    if (opened.kind !== "read") return opened;
    const main = opened.value;
    const isInForeignPlace = once(() => !flavors && location !== undefined && isForeign(location, main.page, site));
    const readings: Readings = {
      main,
      included,
      fallback: once(() => fallback && ifRead(openProject(linted, fallback(), settings))),
      isForeign: isInForeignPlace,
      unmarked: once(() =>
        location && !site.pages && isInForeignPlace()
          ? ifRead(openProject(linted, unmarkedSite(location), settings))
          : undefined,
      ),
    };
    return { kind: "read", value: readings };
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
    const distant = once(() => {
      const found = mayRead ? distantSiteOfFile(location) : undefined;
      return found && ifRead(openBesideGithub(found));
    });
    return { kind: "read", value: { ...plain.value, distant } };
  }

  const all = flavors?.map((name) => open(namedSite(name, location, mayRead))) ?? [openUnnamed()];
  const unreadable = all.find((each) => each.kind === "unreadable");
  if (unreadable) return unreadable;
  const readings = all.flatMap((each) => ifRead(each) ?? []);
  // markdownlint lets no rule report in front matter, so only the command has the links of a home page.
  const mayNavigate =
    !linted.document.tokens && mayRead && lastNameOf(file) === "index.md" && linted.text().includes("link:");
  const navigation = mayNavigate ? openNavigation(linted, settings) : [];
  return { kind: "read", value: [...withPublicSites(readings, linted, settings), ...navigation] };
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
    return main ? { ...onlyOn(main), linkFilter: (link) => siteOf(link) === site } : [];
  });
  return [...readings.map((each) => ({ ...each, linkFilter: (link: Link) => !siteOf(link) })), ...onSites];
}

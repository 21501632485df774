import { type Anchors, anchorsOf } from "./anchors.js";
import {
  type FoundSite,
  type Location,
  linkedAnchors,
  type Problem,
  pathOfLink,
  targetInRepository,
  targetInSite,
} from "./files/index.js";
import type { Flavor } from "./flavors/index.js";
import { once } from "./once.js";
import type { FixLevel, Settings } from "./options.js";
import { type HostDocument, type Page, readLintedPage } from "./page/index.js";

/** The text being linted, with its settings and its place on disk. */
export interface Subject {
  document: HostDocument;
  settings: Settings;
  location(): Location | undefined;
}

/** The linted page and the pages that it links to, as one renderer sees them. */
export interface View {
  flavor: Flavor;
  site: FoundSite | undefined;
  /** The `fix` option, or off where the site makes its slugs in a way that we do not know. */
  fixLevel: FixLevel;
  page: Page;
  ownAnchors(): Anchors;
  /** The anchors at a link's path. Undefined means that the link is not ours to judge. */
  anchorsAt(path: string): Anchors | Problem | undefined;
}

/** Returns undefined if the page is too complex to read. */
export function viewOf(subject: Subject, flavor: Flavor, site: FoundSite | undefined): View | undefined {
  const page = readLintedPage(subject.document, flavor.dialect);
  if (!page) return undefined;
  const ownAnchors = once(() => anchorsOf(page, flavor));

  function lookUp(beforeHash: string): Anchors | Problem | undefined {
    const linkPath = pathOfLink(beforeHash);
    if (linkPath === "") return ownAnchors();
    const location = linkPath && subject.settings.other_files && subject.location();
    if (!location) return undefined;

    const target = flavor.site
      ? targetInSite(linkPath, location, flavor.site, subject.settings.root_path ? location.root : site?.contentFolder)
      : targetInRepository(linkPath, location);
    if (target === "self") return ownAnchors();
    return typeof target === "object" ? linkedAnchors(target, flavor) : target;
  }

  const known = new Map<string, Anchors | Problem | undefined>();
  return {
    flavor,
    site,
    fixLevel: site?.hasCustomSlugs ? "off" : subject.settings.fix,
    page,
    ownAnchors,
    anchorsAt(path) {
      if (!known.has(path)) known.set(path, lookUp(path));
      return known.get(path);
    },
  };
}

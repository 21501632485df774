import path from "node:path";
import { FLAVORS, type Flavor, type FlavorName } from "../flavors/index.js";
import { exists, findInside, readText } from "./disk.js";
import type { Location } from "./location.js";
import { foldersUpFrom, isInside } from "./paths.js";

/** The generated site that a file is a page of. */
export interface FoundSite {
  name: FlavorName;
  flavor: Flavor;
  /** The file that identifies the site. */
  marker: string;
  contentFolder: string;
  /** Its configuration changes how slugs are made. */
  hasCustomSlugs: boolean;
}

/** Finds the nearest site of the named kinds. Its configuration is only ever searched as text. */
export function findSite(location: Location, names: readonly FlavorName[], mayRead: boolean): FoundSite | undefined {
  for (const folder of foldersUpFrom(path.dirname(location.file))) {
    for (const name of names) {
      const site = siteIn(folder, name, location, mayRead);
      if (site) return site;
    }
    if (folder === location.project) break;
  }
  return undefined;
}

function siteIn(folder: string, name: FlavorName, location: Location, mayRead: boolean): FoundSite | undefined {
  const { site } = FLAVORS[name];
  const isHere = (marker: string): boolean => exists(path.join(folder, marker));
  const sureMarker = site?.markers.find(isHere);
  const marker = sureMarker ?? site?.weakMarkers?.find(isHere);
  if (!site || !marker) return undefined;

  const config = mayRead ? textOf(path.join(folder, marker), location) : "";
  const content = findInside(location.project, path.resolve(folder, site.contentFolder?.(config, marker) ?? "."));
  if (typeof content === "string" && !sureMarker) return undefined;
  // If the content folder is not where we expect it, any file below the marker may be a page.
  const contentFolder = typeof content === "string" ? folder : content.path;
  if (!isInside(contentFolder, location.file)) return undefined;

  const flavor = site.variant?.(config) ?? FLAVORS[name];
  return { name, flavor, marker, contentFolder, hasCustomSlugs: site.customSlugs?.test(config) ?? false };
}

function textOf(file: string, { project }: Location): string {
  const entry = findInside(project, file);
  const read = typeof entry === "string" ? entry : readText(entry);
  return typeof read === "string" ? "" : read.text;
}

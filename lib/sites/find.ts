import type { FlavorName } from "../public-types.js";
import { folderOf, foldersUpFrom, followPath, isInside, joinPath } from "../util/paths.js";
import { type Files, type Location, TEXT } from "../workspace/index.js";
import { FLAVORS } from "./flavors.js";
import type { Generator, SiteSettings } from "./types.js";

/** The generated site that a file is a page of. */
export interface FoundSite extends SiteSettings {
  flavor: FlavorName;
  generator: Generator;
  /** The file that identifies the site. */
  marker: string;
  /** As a path in the project. */
  contentFolder: string;
}

/** Finds the nearest site of the named kinds. Its configuration is only ever searched as text. */
export function findSite(location: Location, flavors: readonly FlavorName[], mayRead: boolean): FoundSite | undefined {
  for (const folder of foldersUpFrom(folderOf(location.file))) {
    const spellingsOf = location.files.spellingsIn(folder);
    // One look at the folder's names rules out nearly every marker.
    const isHere = (marker: string): boolean =>
      spellingsOf(marker.split("/", 1)[0] as string).length > 0 &&
      location.files.find(joinPath(folder, marker)).kind !== "missing";
    for (const flavor of flavors) {
      const site = siteIn(folder, flavor, isHere, location.files, mayRead);
      if (site && isInside(site.contentFolder, location.file)) return site;
    }
  }
  return undefined;
}

function siteIn(
  folder: string,
  flavor: FlavorName,
  isHere: (marker: string) => boolean,
  files: Files,
  mayRead: boolean,
): FoundSite | undefined {
  const generator = FLAVORS[flavor];
  if (generator.kind !== "generator") return undefined;
  const sureMarker = generator.markers.find(isHere);
  const marker = sureMarker ?? generator.weakMarkers?.find(isHere);
  if (!marker) return undefined;

  const settings = generator.settings?.(mayRead ? textOf(joinPath(folder, marker), files) : "", marker);
  const named = followPath(settings?.contentFolder ?? ".", folder);
  const content = named === undefined ? undefined : files.find(named);
  if (content?.kind === "folder") return { ...settings, flavor, generator, marker, contentFolder: content.path };
  // If the content folder is not where we expect it, any file below the marker may be a page.
  return sureMarker ? { ...settings, flavor, generator, marker, contentFolder: folder } : undefined;
}

function textOf(file: string, files: Files): string {
  const found = files.find(file);
  const text = found.kind === "file" ? files.read(found.path, TEXT) : undefined;
  return text?.kind === "read" ? text.value : "";
}

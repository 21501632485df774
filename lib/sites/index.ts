import { folderOf } from "../util/paths.js";
import type { Location } from "../workspace/index.js";
import type { FoundSite } from "./find.js";
import { FLAVORS } from "./flavors.js";
import { resolveInGeneratedSite } from "./generated.js";
import { pathInStyle, UNKNOWN } from "./link-paths.js";
import { resolveInRepository } from "./repository.js";
import type { Flavor, Site } from "./types.js";

export { type FoundSite, findSite } from "./find.js";
export { FLAVOR_NAMES, FLAVORS } from "./flavors.js";
export { pathOfLink } from "./link-paths.js";
export type * from "./types.js";

/** A flavor's site. `found` is undefined for a forge, and for a generator whose marker file is absent. */
export function createSite(
  flavor: Flavor,
  found: FoundSite | undefined,
  locate: () => Location | undefined,
  rootPathIsSet: boolean,
): Site {
  const rootOf = (location: Location | undefined): string | undefined =>
    flavor.kind === "forge" || rootPathIsSet ? location?.root : found?.contentFolder;
  return {
    renderer: found?.renderer ?? flavor.renderer,
    hasCustomSlugs: found?.hasCustomSlugs ?? false,
    resolve(path, from) {
      const location = locate();
      if (!location) return UNKNOWN;
      if (flavor.kind === "forge") return resolveInRepository(path, from, location, flavor);
      return resolveInGeneratedSite(path, from, { ...location, root: rootOf(location) }, flavor);
    },
    pathTo: (file, from, like) => pathInStyle(file, folderOf(from), rootOf(locate()), like),
  };
}

/** The repository on GitHub, where a leading `/` is its root whatever `root_path` says. */
export function repositorySite(locate: () => Location | undefined): Site {
  const fromRoot = (): Location | undefined => {
    const location = locate();
    return location && { ...location, root: "", top: "" };
  };
  return createSite(FLAVORS.github, undefined, fromRoot, false);
}

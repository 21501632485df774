import type { Link } from "../markdown/index.js";
import type { Project } from "./project.js";

/** The linted file on one site. A link is fine if it works in any of these. */
export interface Readings {
  main: Project;
  /** A link to a site's public address is read on that site alone. */
  linkFilter?(link: Link): boolean;
  ignoresOtherSites?: boolean;
  /** The file as a part of each page that includes it. */
  included(): Project[];
  /** With `flavor` unset, a file in a site's folder may be read there or on GitHub. This is the less likely one. */
  fallback(): Project | undefined;
  /** By its site, its folder's name or its own form, it is in a place that we may misread. */
  isForeign?(): boolean;
  /** For such a file outside any site: the file as whatever else publishes it might read it. */
  unmarked?(): Project | undefined;
  /** For a file outside any site: its readings on a site elsewhere in the project. That search is slow. */
  distant?(): Readings | undefined;
}

/** For links that are read on no other site. */
export const onlyOn = (main: Project): Readings => ({
  main,
  ignoresOtherSites: true,
  included: () => [],
  fallback: () => undefined,
});

import { type LostUrls, lostUrls } from "../lost-urls.js";
import { DEFAULT_SETTINGS } from "../options.js";
import { describeOptionFaults } from "../report/index.js";
import { isInside } from "../util/paths.js";
import { UsageError } from "./arguments.js";
import type { Root, Start } from "./roots.js";

/** For the pages that lay at or below the starts. */
export function lostUrlsIn(root: Root, starts: Start[], ref: string | undefined): LostUrls[] {
  if (ref === undefined) return [];
  // A location is that of a page, which need not exist.
  const location = root.workspace.locate(root.systemPathOf("any page.md"), [], DEFAULT_SETTINGS);
  if (location.kind !== "on disk") return [];
  const baseline = location.baseline(ref);
  if (baseline.kind === "fault")
    throw new UsageError(describeOptionFaults([{ kind: "no baseline", ref, ...baseline.why }]));
  const isWanted = (file: string): boolean => starts.some((start) => start.root === root && isInside(start.path, file));
  return lostUrls(location, baseline, DEFAULT_SETTINGS, isWanted);
}

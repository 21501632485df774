import { isOnePiece, type Link, type Range } from "../markdown/index.js";
import type { Settings } from "../options.js";
import { type Project, type Readings, THIS_FILE } from "../project/index.js";
import { percentDecode } from "../util/percent-encoding.js";
import { checkEverywhere } from "./everywhere.js";
import { skipped } from "./links.js";
import { checkReferences } from "./references.js";
import { type Check, isProblem } from "./types.js";

export { checkLink, isBareAddress, isNestedLink, isRespelling } from "./links.js";
export * from "./types.js";

export function checkPage(readings: Readings, settings: Settings): Check[] {
  const links = readings.main.page.links.filter(readings.linkFilter ?? Boolean).map((link) => {
    const check = checkEverywhere(link, readings, settings);
    const mayBeShown =
      settings.drift || isProblem(check) || (settings.report_unchecked && "doubt" in check && check.doubt);
    // The patterns come last, so that a slow one costs nothing on a link that cannot get a finding.
    return mayBeShown && isIgnored(link, readings.main, settings) ? skipped(link) : check;
  });
  return settings.heading_references && !readings.ignoresOtherSites ? [...links, ...checkReferences(readings)] : links;
}

function isIgnored(link: Link, project: Project, { ignoresFragment, ignoresPath }: Settings): boolean {
  const { path, fragment } = link;
  if (fragment !== undefined && ignoresFragment(percentDecode(fragment.value))) return true;
  const written = percentDecode(path.value.replace(/\?.*/s, ""));
  const target = project.targetOf(link);
  const file = target.kind === "unknown" ? "" : target.file;
  const fromRoot = file === THIS_FILE ? project.location?.file : file;
  return written !== "" && ignoresPath([written, fromRoot ?? ""]);
}

/** The part of the text that a check is about. */
export function rangeOf(check: Check): Range {
  if (check.kind === "undefined reference") return check.reference.range;
  const { path, fragment } = check.link;
  if (!fragment) return path.range;
  if (check.kind !== "missing file" || !isOnePiece(check.link)) return fragment.range;
  return { ...path.range, length: path.range.length + fragment.range.length };
}

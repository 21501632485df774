// The one place that decides whether a suggestion becomes a fix.
import { type Problem, rangeOf } from "../checks/index.js";
import type { Settings } from "../options.js";
import type { Project } from "../project/index.js";
import type { FixLevel } from "../public-types.js";
import { objectionOfSite, type UnnamedSite } from "./site-guard.js";
import type { Decision, Evidence, Suggestion } from "./types.js";

export interface Circumstances {
  project: Project;
  settings: Settings;
  /** The site that the file is a page of, if `flavor` is unset. */
  unnamedSite(): UnnamedSite | undefined;
  lineOneHasByteOrderMark(): boolean;
}

const LEVEL_ALLOWS: Record<FixLevel, (evidence: Evidence) => boolean> = {
  off: () => false,
  spelling: (evidence) => evidence === "case" || evidence === "spelling",
  confident: (evidence) => evidence !== "candidate",
  nearest: () => true,
};

export function decide(problem: Problem, [best]: Suggestion[], circumstances: Circumstances): Decision {
  const fix = best && isAllowed(problem, best, circumstances) ? best : undefined;
  const site = circumstances.unnamedSite();
  const objection = site && objectionOfSite(site, problem, fix, circumstances.project, circumstances.settings);
  if (objection) return objection;
  if (!fix) return { kind: "no fix" };
  // On line 1 after a byte-order mark, the command-line hosts write every fix one column too far left.
  if (rangeOf(problem).line === 1 && circumstances.lineOneHasByteOrderMark()) return { kind: "byte-order mark" };
  return { kind: "fix", suggestion: fix };
}

function isAllowed(problem: Problem, { evidence }: Suggestion, { project, settings }: Circumstances): boolean {
  // We cannot write an id whose slug we do not know.
  if (project.site.hasCustomSlugs || !LEVEL_ALLOWS[settings.fix](evidence)) return false;
  return problem.kind === "undefined reference"
    ? problem.reference.editable && evidence === "label"
    : !problem.link.wraps;
}

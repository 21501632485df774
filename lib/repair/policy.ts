// The one place that decides whether a suggestion becomes a fix.
import { type Problem, rangeOf } from "../checks/index.js";
import type { Settings } from "../options.js";
import type { Project } from "../project/index.js";
import type { FixLevel } from "../public-types.js";
import { percentDecode } from "../util/percent-encoding.js";
import type { Workspace } from "../workspace/index.js";
import { objectionOfSite, type UnnamedSite } from "./site-guard.js";
import { type Advice, type Danger, type Decision, type Evidence, isSpelling, type Suggestion } from "./types.js";

export interface Circumstances {
  project: Project;
  settings: Settings;
  /** The site that the file is a page of, if `flavor` is unset. */
  unnamedSite(): UnnamedSite | undefined;
  encoding(): ReturnType<Workspace["encodingOf"]>;
  /** The linted text has U+FFFD in it. */
  hasUndecodedText(): boolean;
}

const LEVEL_ALLOWS: Record<FixLevel, (evidence: Evidence) => boolean> = {
  off: () => false,
  spelling: isSpelling,
  confident: (evidence) => evidence !== "candidate",
  nearest: () => true,
};

export function decide(problem: Problem, { suggestions: [best] }: Advice, circumstances: Circumstances): Decision {
  const danger = best && dangerOf(problem, best, circumstances);
  const fix = best && isAllowed(problem, best, circumstances) ? best : undefined;
  const site = circumstances.unnamedSite();
  const objection =
    site && objectionOfSite(site, problem, danger ? undefined : fix, circumstances.project, circumstances.settings);
  if (objection) return objection;
  if (danger && (fix || danger === "heading lacks space" || danger === "not decoded"))
    return { kind: "unsafe", reason: danger };
  return fix ? { kind: "fix", suggestion: fix } : { kind: "no fix" };
}

function dangerOf(problem: Problem, suggestion: Suggestion, circumstances: Circumstances): Danger | undefined {
  const { project, encoding, hasUndecodedText } = circumstances;
  const { section } = suggestion;
  // Another rule's fix will add the space, and the link will then work as it is.
  if (section?.lacksSpace) return "heading lacks space";
  const link = problem.kind === "undefined reference" ? undefined : problem.link;
  const texts = [link?.path.value, link?.fragment?.value].map((each) => percentDecode(each ?? ""));
  if ([...texts, suggestion.path, suggestion.id, section?.title].some((each) => each?.includes("\uFFFD")))
    return "not decoded";
  // The host would write U+FFFD over every byte in the file that it could not decode.
  if (encoding() === "other" && hasUndecodedText()) return "file not UTF-8";
  // On line 1 after a byte-order mark, the command-line hosts write every fix one column too far left.
  const isOnLineOne = rangeOf(problem).line + project.page.linesBefore + project.page.linesRemoved === 1;
  return isOnLineOne && encoding() === "UTF-8 with byte-order mark" ? "byte-order mark" : undefined;
}

function isAllowed(
  problem: Problem,
  { evidence, isDeadEnd }: Suggestion,
  { project, settings }: Circumstances,
): boolean {
  // We cannot write an id whose slug we do not know.
  if (project.site.hasCustomSlugs || isDeadEnd || !LEVEL_ALLOWS[settings.fix](evidence)) return false;
  return problem.kind === "undefined reference"
    ? problem.reference.editable && evidence === "label"
    : !problem.link.wraps;
}

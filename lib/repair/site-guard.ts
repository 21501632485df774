// With `flavor` unset, findings follow GitHub. But a fix must not break a link on the file's own site.
import { checkLink, type Problem } from "../checks/index.js";
import type { Settings } from "../options.js";
import type { Project } from "../project/index.js";
import type { FoundSite } from "../sites/index.js";
import type { Read } from "../workspace/index.js";
import type { Decision, Suggestion } from "./types.js";

export interface UnnamedSite {
  found: FoundSite;
  /** The page as that site sees it. */
  project: Read<Project>;
}

export function objectionOfSite(
  { found: site, project: opened }: UnnamedSite,
  problem: Problem,
  fix: Suggestion | undefined,
  onGitHub: Project,
  settings: Settings,
): Decision | undefined {
  const mayDiffer: Decision = { kind: "may differ on site", site };
  if (opened.kind === "unreadable") return mayDiffer;
  const onSite = opened.value;
  if (problem.kind === "undefined reference") {
    if (onSite.site.renderer.linksHeadingReferences) return mayDiffer;
  } else {
    // A link that works only if case is ignored does not work on the site.
    const { kind } = checkLink(problem.link, onSite, { ...settings, ignore_case: false });
    if (kind === "works") return { kind: "works on site", site };
    if (kind === "unchecked") return mayDiffer;
  }
  if (!fix) return undefined;
  if (fix.id === undefined || fix.path !== undefined) return mayDiffer;
  const { id } = fix;

  const lineIn = (project: Project): number | undefined => {
    const target = problem.kind === "undefined reference" ? undefined : project.targetOf(problem.link);
    if (target && (target.kind !== "page" || target.file !== fix.file)) return undefined;
    const anchors = project.anchorsOf(fix.file);
    return anchors.kind === "read" ? anchors.value.ids.get(id)?.line : undefined;
  };
  const leadsToSameSection = lineIn(onGitHub) !== undefined && lineIn(onGitHub) === lineIn(onSite);
  return leadsToSameSection && !site.hasCustomSlugs ? undefined : mayDiffer;
}

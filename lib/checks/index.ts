import type { Range } from "../markdown/index.js";
import type { Settings } from "../options.js";
import type { Project } from "../project/index.js";
import { isMarkdown } from "../util/paths.js";
import { checkLink } from "./links.js";
import { checkReferences } from "./references.js";
import { isProblem, type Problem, type Verdict, type Works } from "./types.js";

export { checkLink } from "./links.js";
export * from "./types.js";

/** `onGitHub` gives a second place where a link may work instead. */
export function checkPage(project: Project, settings: Settings, onGitHub: () => Project | undefined): Verdict[] {
  const links = project.page.links.map((link): Verdict => {
    const verdict = checkLink(link, project, settings);
    const reason = settings.report_unchecked && verdict.kind === "unchecked" ? verdict.reason : undefined;
    const findsNoPage = isMarkdown(link.path.value) && link.fragment && project.targetOf(link).kind !== "page";
    const other = isProblem(verdict) || reason || findsNoPage ? onGitHub() : undefined;
    const second = other && checkLink(link, other, settings);
    if (second?.kind === "works") return { kind: "unchecked", link, reason: undefined };
    // A path that only GitHub follows was written for GitHub.
    if (second?.kind === "missing anchor" && findsNoPage) return second;
    return reason ? { kind: "not checked", link, reason } : verdict;
  });
  return settings.heading_references ? [...links, ...checkReferences(project)] : links;
}

/** The part of the text that a verdict is about. */
export function rangeOf(verdict: Problem | Works): Range {
  if (verdict.kind === "undefined reference") return verdict.reference.range;
  const { path, fragment, wraps } = verdict.link;
  if (!fragment) return path.range;
  if (verdict.kind !== "missing file" || wraps || verdict.link.template) return fragment.range;
  return { ...path.range, length: path.range.length + fragment.range.length };
}

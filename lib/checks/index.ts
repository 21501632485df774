import type { Range } from "../markdown/index.js";
import type { Settings } from "../options.js";
import type { Project } from "../project/index.js";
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
    const other = isProblem(verdict) || reason ? onGitHub() : undefined;
    if (other && checkLink(link, other, settings).kind === "works")
      return { kind: "unchecked", link, reason: undefined };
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

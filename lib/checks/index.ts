import type { Range } from "../markdown/index.js";
import type { Settings } from "../options.js";
import type { Project } from "../project/index.js";
import { checkLink } from "./links.js";
import { checkReferences } from "./references.js";
import type { Problem, Verdict, Works } from "./types.js";

export { checkLink } from "./links.js";
export * from "./types.js";

export function checkPage(project: Project, settings: Settings): Verdict[] {
  const links = project.page.links.map((link) => checkLink(link, project, settings));
  return settings.heading_references ? [...links, ...checkReferences(project)] : links;
}

/** The part of the text that a verdict is about. */
export function rangeOf(verdict: Problem | Works): Range {
  if (verdict.kind === "undefined reference") return verdict.reference.range;
  const { path, fragment, wraps } = verdict.link;
  if (!fragment) return path.range;
  if (verdict.kind !== "missing file" || wraps) return fragment.range;
  return { ...path.range, length: path.range.length + fragment.range.length };
}

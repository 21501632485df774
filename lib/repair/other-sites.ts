// A fix should serve every place where the page is read.
import { checkLink, type Problem } from "../checks/index.js";
import type { Settings } from "../options.js";
import type { Project } from "../project/index.js";
import type { Section } from "../renderers/index.js";
import { linkAfter } from "./new-destination.js";
import type { Suggestion } from "./types.js";

/** The suggestion, with an id of its section that leads there on the other sites too. Undefined if it has none. */
export function servingAll(
  problem: Problem,
  suggestion: Suggestion,
  project: Project,
  others: Project[],
  settings: Settings,
): Suggestion | undefined {
  const sectionIn = (each: Project, id: string | undefined): Section | undefined => {
    const anchors = each.anchorsOf(suggestion.file);
    return anchors.kind === "read" && id !== undefined ? anchors.value.ids.get(id) : undefined;
  };
  const section = sectionIn(project, suggestion.id);
  const serves = (other: Project, id: string | undefined): boolean =>
    (!section || sectionIn(other, id)?.line === section.line) &&
    (problem.kind === "undefined reference" ||
      checkLink(linkAfter(problem.link, { ...suggestion, id }), other, { ...settings, all_links: true }).kind ===
        "works");
  const ids = [suggestion.id, ...(section?.ids ?? [])];
  const index = ids.findIndex((id) => others.every((other) => serves(other, id)));
  return index < 0 ? undefined : { ...suggestion, id: ids[index] };
}

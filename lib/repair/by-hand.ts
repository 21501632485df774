// Places that a person names.
import { type Check, checkLink, type Problem } from "../checks/index.js";
import { type Link, withDestination } from "../markdown/index.js";
import { type Project, THIS_FILE } from "../project/index.js";
import { isMarkdown } from "../util/paths.js";
import { percentDecode } from "../util/percent-encoding.js";
import type { RepairContext } from "./policy.js";
import { type Place, type Suggestion, TOP_OF_PAGE } from "./types.js";

function linkOf(problem: Problem): Link {
  if (problem.kind !== "undefined reference") return problem.link;
  const path = { value: "", typed: "", range: problem.reference.range };
  return { kind: "link", syntax: "markdown", path, fragment: undefined, text: "", wraps: false, list: undefined };
}

export function placeAt(destination: string, problem: Problem, { readings, settings }: RepairContext): Place | Check {
  const link = { ...withDestination(linkOf(problem), destination), hasRawSpace: false };
  const check = checkLink(link, readings.main, { ...settings, all_links: true });
  if (check.kind === "skipped" && /^(?:https?:\/\/|mailto:)\S+$/.test(destination))
    return { file: THIS_FILE, asUrl: destination };
  return check.kind === "works" ? { file: check.file, id: percentDecode(link.fragment?.value ?? TOP_OF_PAGE) } : check;
}

/** `place` names its file by its path, and always has an id. */
export function suggestionOf(place: Place, problem: Problem, project: Project): Suggestion {
  const file = place.file === project.location?.file ? THIS_FILE : place.file;
  const anchors = place.id && (file === THIS_FILE || isMarkdown(file)) ? project.anchorsOf(file) : undefined;
  const section = anchors?.kind === "read" ? anchors.value.ids.get(place.id ?? "") : undefined;
  const staysWithoutFragment = place.id === TOP_OF_PAGE && !linkOf(problem).fragment;
  return { ...place, file, id: staysWithoutFragment ? undefined : place.id, section, evidence: "candidate" };
}

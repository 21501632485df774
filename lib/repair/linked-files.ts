// Another page may have the very id that a link lacks. That is wrong more often than right, so it only gives candidates.
import type { BrokenLink } from "../checks/index.js";
import { type Project, THIS_FILE } from "../project/index.js";
import { type Answer, ambiguous, NONE } from "./types.js";

const MAX_LINKED_FILES = 100;

/** Looks in the linted page and in those that it links to. */
export function findSameIdElsewhere(problem: BrokenLink, project: Project): Answer {
  if (problem.kind !== "missing anchor") return NONE;
  const { id } = problem;
  return ambiguous(
    [...new Set([THIS_FILE, ...project.linkedPages().slice(0, MAX_LINKED_FILES)])].flatMap((file) => {
      const anchors = file === problem.file ? undefined : project.anchorsOf(file);
      const section = anchors?.kind === "read" ? anchors.value.ids.get(id) : undefined;
      return section ? { file, id, section } : [];
    }),
  );
}

import { checkLink } from "../checks/index.js";
import type { Link } from "../markdown/index.js";
import type { Settings } from "../options.js";
import type { Project } from "../project/index.js";
import { suggestByLikeness } from "./likeness/index.js";
import { isSpelling, type Suggestion } from "./types.js";

/** Completes a suggestion of another file: with the path to write, and with a new fragment if the old one fails there. */
export function redirect(link: Link, suggestion: Suggestion, project: Project, settings: Settings): Suggestion {
  const path = project.pathTo(suggestion.file, link);
  const fragment = link.fragment && { ...link.fragment, value: suggestion.id ?? link.fragment.value };
  const redirected = { ...link, path: { ...link.path, value: path.replace(/[%?#:]/g, encodeURIComponent) }, fragment };
  const verdict = checkLink({ ...redirected, list: undefined }, project, settings);
  if (verdict.kind === "works") return { ...suggestion, path };

  const [inFile] = suggestByLikeness([verdict]).get(verdict) ?? [];
  if (!inFile || inFile.evidence === "candidate") return { ...suggestion, path, isDeadEnd: true };
  const evidence =
    isSpelling(suggestion.evidence) && inFile.evidence !== "case" ? inFile.evidence : suggestion.evidence;
  return { ...suggestion, path, id: inFile.id, section: inFile.section, evidence };
}

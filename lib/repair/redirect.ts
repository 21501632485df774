import { checkLink } from "../checks/index.js";
import type { Link } from "../markdown/index.js";
import type { Settings } from "../options.js";
import { ownUrlOf, type Project, THIS_FILE } from "../project/index.js";
import { percentDecode } from "../util/percent-encoding.js";
import { suggestByLikeness } from "./likeness/index.js";
import { isSpelling, type Suggestion } from "./types.js";

/** Completes a suggestion of another file: with the path to write, and with a new fragment if the old one fails there. */
export function redirect(link: Link, suggestion: Suggestion, project: Project, settings: Settings): Suggestion {
  const url = ownUrlOf(link.path.value, settings.own_urls);
  const isSamePage = suggestion.file === THIS_FILE && link.fragment?.value && !url;
  const moved = { ...suggestion, url, path: isSamePage ? "" : project.pathTo(suggestion.file, link) };
  const path = { ...link.path, value: (url ?? "") + moved.path.replace(/[%?#:]/g, encodeURIComponent) };
  const fragment = link.fragment && { ...link.fragment, value: suggestion.id ?? link.fragment.value };
  const verdict = checkLink({ ...link, path, fragment, list: undefined }, project, { ...settings, all_links: true });
  // A section that has kept its id keeps the author's way of writing it.
  const id = suggestion.id === percentDecode(link.fragment?.value ?? "") ? undefined : suggestion.id;
  if (verdict.kind === "works") return { ...moved, id };

  const [inFile] = suggestByLikeness([verdict]).get(verdict) ?? [];
  if (!inFile || inFile.evidence === "candidate") return { ...moved, isDeadEnd: true };
  const evidence =
    isSpelling(suggestion.evidence) && inFile.evidence !== "case" ? inFile.evidence : suggestion.evidence;
  return { ...moved, id: inFile.id, section: inFile.section, evidence };
}

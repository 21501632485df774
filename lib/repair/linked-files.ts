// Evidence about a missing anchor from the other pages that this one links to.
import type { MissingAnchor } from "../checks/index.js";
import { nameOf, type Project, THIS_FILE } from "../project/index.js";
import { MAX_SUGGESTIONS, type Suggestion } from "./types.js";

const MAX_LINKED_FILES = 100;

/** The linked pages that have exactly the missing id. One word, such as `#usage`, is too common to rest a fix on. */
export function suggestLinkedFiles({ file, id }: MissingAnchor, project: Project): Suggestion[] {
  const holders = [...new Set([THIS_FILE, ...project.linkedPages().slice(0, MAX_LINKED_FILES)])].flatMap((other) => {
    const anchors = other === file ? undefined : project.anchorsOf(other);
    const section = anchors?.kind === "read" ? anchors.value.ids.get(id) : undefined;
    return section ? { file: other, id, section } : [];
  });
  const isTelling = holders.length === 1 && nameOf(id).words.length > 1;
  return holders
    .slice(0, MAX_SUGGESTIONS)
    .map((holder) => ({ ...holder, evidence: isTelling ? "linked file" : "candidate" }));
}

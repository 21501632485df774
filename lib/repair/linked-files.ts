// Evidence about a missing anchor from the other pages that this one links to.
import type { MissingAnchor } from "../checks/index.js";
import type { Link, Page } from "../markdown/index.js";
import { nameOf, type Project, THIS_FILE } from "../project/index.js";
import { includedParts } from "../sites/index.js";
import { groupBy } from "../util/group-by.js";
import { memoize } from "../util/memoize.js";
import { TEXT } from "../workspace/index.js";
import { ID_LINES, linesFor } from "./id-lines.js";
import { withoutLanguage } from "./translations.js";
import { MAX_SUGGESTIONS, type Suggestion } from "./types.js";

const MAX_LINKED_FILES = 100;

const entriesByList = memoize(
  ({ links }: Page) => groupBy(links, ({ list }) => (list === undefined ? [] : [list])),
  new WeakMap(),
);

/** In a table of contents, every entry is meant for the same page. */
function listsThatPage(link: Link, file: string, project: Project): boolean {
  const entries = link.list === undefined ? [] : (entriesByList(project.page).get(link.list) ?? []);
  return entries.some((entry) => {
    const target = entry === link ? undefined : project.targetOf(entry);
    return target?.kind === "page" && target.file === file;
  });
}

interface UnparsedPage {
  file: string;
  idLines: string[];
  hasIncludes: boolean;
}

/** Read once for all the broken links of a page. */
const linkedPagesOf = memoize(
  ({ linkedPages, location, site }: Project): UnparsedPage[] =>
    linkedPages()
      .slice(0, MAX_LINKED_FILES)
      .flatMap((file) => {
        const [text, lines] = [location?.files.read(file, TEXT), location?.files.read(file, ID_LINES)];
        if (text?.kind !== "read" || lines?.kind !== "read") return [];
        const hasIncludes = includedParts(text.value, file, site.rendering).length > 0;
        return { file, idLines: lines.value.split("\0"), hasIncludes };
      }),
  new WeakMap(),
);

/** The linked pages that are worth a parse: a line of theirs may give the id, or they include other files. */
function pagesThatMayHave(id: string, project: Project): string[] {
  const filter = linesFor(id);
  return linkedPagesOf(project)
    .filter(({ idLines, hasIncludes }) => hasIncludes || filter(idLines) !== "")
    .map(({ file }) => file);
}

/** The linked pages that have exactly the missing id. One word, such as `#usage`, is too common to rest a fix on. */
export function suggestLinkedFiles({ file, id, link }: MissingAnchor, project: Project): Suggestion[] {
  const holders = [...new Set([THIS_FILE, ...pagesThatMayHave(id, project)])].flatMap((other) => {
    const anchors = other === file ? undefined : project.anchorsOf(other);
    const section = anchors?.kind === "read" ? anchors.value.ids.get(id) : undefined;
    return section ? { file: other, id, section } : [];
  });
  // A translation often keeps the fragments of the original, and they are meant for its own headings.
  const isTranslation = (other: string): boolean =>
    other !== THIS_FILE && withoutLanguage(other) === withoutLanguage(project.location?.file ?? "");
  const isTelling =
    holders.length === 1 &&
    nameOf(id).words.length > 1 &&
    !isTranslation(holders[0]?.file ?? "") &&
    !listsThatPage(link, file, project);
  return holders
    .slice(0, MAX_SUGGESTIONS)
    .map((holder) => ({ ...holder, evidence: isTelling ? "linked file" : "candidate" }));
}

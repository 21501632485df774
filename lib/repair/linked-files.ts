// Another page may have the very id that a link lacks. That is wrong more often than right, so it only gives candidates.
import type { BrokenLink } from "../checks/index.js";
import { type Project, THIS_FILE } from "../project/index.js";
import { includedParts } from "../sites/index.js";
import { memoize } from "../util/memoize.js";
import { TEXT } from "../workspace/index.js";
import { ID_LINES, linesFor } from "./id-filter.js";
import { type Answer, ambiguous, NONE } from "./types.js";

const MAX_LINKED_FILES = 100;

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

/** Looks in the linted page and in those that it links to. */
export function findSameIdElsewhere(problem: BrokenLink, project: Project): Answer {
  if (problem.kind !== "missing anchor") return NONE;
  const { id } = problem;
  return ambiguous(
    [...new Set([THIS_FILE, ...pagesThatMayHave(id, project)])].flatMap((file) => {
      const anchors = file === problem.file ? undefined : project.anchorsOf(file);
      const section = anchors?.kind === "read" ? anchors.value.ids.get(id) : undefined;
      return section ? { file, id, section } : [];
    }),
  );
}

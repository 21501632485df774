// Translators copy the original's fragment and translate the heading. The original says which heading was meant.
import type { BrokenLink } from "../checks/index.js";
import { type Project, THIS_FILE } from "../project/index.js";
import type { Anchors, Section } from "../renderers/index.js";
import { originalPathsOf } from "./languages.js";
import { type Answer, found, NONE } from "./types.js";

/** Any two pages with a single heading have the same outline. */
const FEWEST_HEADINGS = 2;

export function findInOriginal(problem: BrokenLink, project: Project): Answer {
  if (problem.kind !== "missing anchor") return NONE;
  const { file, id, anchors } = problem;
  const original = originalOf(file === THIS_FILE ? (project.location?.file ?? "") : file, project);
  const read = original === undefined ? undefined : project.anchorsOf(original);
  if (read?.kind !== "read") return NONE;
  const [theirs, ours] = [headingsOf(read.value), headingsOf(anchors)];
  const section = ours[theirs.indexOf(read.value.ids.get(id) as Section)];
  const haveOneOutline = outlineOf(theirs) === outlineOf(ours) && ours.length >= FEWEST_HEADINGS;
  // A heading that kept the title of another one shows that the order has changed.
  const isReordered = ours.some(({ ids: [own = ""] }, position) => {
    const namesake = read.value.ids.get(own);
    return namesake?.level && namesake.title !== theirs[position]?.title;
  });
  return section && haveOneOutline && !isReordered ? found({ file, id: section.ids[0], section }, "translation") : NONE;
}

function originalOf(file: string, { site, location }: Project): string | undefined {
  const candidates = [site.pages?.originalOf(file), ...originalPathsOf(file)];
  return candidates.find((each) => each !== undefined && each !== file && location?.files.find(each).kind === "file");
}

const headingsOf = ({ sections }: Anchors): Section[] =>
  sections.filter(({ level, lacksSpace }) => level > 0 && !lacksSpace);
const outlineOf = (headings: Section[]): string => headings.map(({ level }) => level).join();

// Translators copy the original's links and translate its headings. The original says what such a link meant.
import type { BrokenLink, MissingAnchor, MissingFile } from "../checks/index.js";
import { destinationOf, destinationsIn } from "../markdown/index.js";
import { type Project, THIS_FILE } from "../project/index.js";
import type { Anchors, Section } from "../renderers/index.js";
import { TEXT } from "../workspace/index.js";
import { isInOtherLanguage } from "./editions.js";
import { originalPathsOf } from "./languages.js";
import { type Answer, found, NONE } from "./types.js";

/** Any two pages with a single heading have the same outline. */
const FEWEST_HEADINGS = 2;

/** `earlier` gives an original as it was when its translation was worked on. */
export function findInOriginal(
  problem: BrokenLink,
  project: Project,
  earlier: (original: string, translation: string) => Iterable<Anchors> = () => [],
): Answer {
  if (problem.kind !== "missing anchor") return NONE;
  const translation = problem.file === THIS_FILE ? (project.location?.file ?? "") : problem.file;
  for (const original of originalsOf(translation, project)) {
    const today = project.anchorsOf(original);
    for (const version of today.kind === "read" ? [[today.value], earlier(original, translation)] : []) {
      for (const anchors of version) {
        const section = counterpartIn(problem, anchors);
        if (section) return found({ file: problem.file, id: section.ids[0], section }, "translation");
      }
    }
  }
  return NONE;
}

function counterpartIn({ id, anchors }: MissingAnchor, original: Anchors): Section | undefined {
  const [theirs, ours] = [headingsOf(original), headingsOf(anchors)];
  if (levelsOf(theirs) !== levelsOf(ours) || ours.length < FEWEST_HEADINGS) return undefined;
  // A heading that kept the title of another one shows that the order has changed.
  const isReordered = ours.some(({ ids: [own = ""] }, position) => {
    const namesake = original.ids.get(own);
    return namesake?.level && namesake.title !== theirs[position]?.title;
  });
  const meant = original.ids.get(id);
  return isReordered || !meant ? undefined : ours[theirs.indexOf(meant)];
}

/** `doc/README-zh.md` kept `LICENSE` from the `README.md` above it, where that very link works. */
export function findFromOriginal({ link }: MissingFile, project: Project): Answer {
  const { location } = project;
  if (!location) return NONE;
  const hasLink = (original: string): boolean => {
    const text = location.files.read(original, TEXT);
    return text.kind === "read" && destinationsIn(text.value).includes(destinationOf(link));
  };
  const original = originalsOf(location.file, project).find(hasLink);
  const target = original === undefined ? undefined : project.targetIn(original, link);
  if (target?.kind !== "page" && target?.kind !== "asset") return NONE;
  const isTranslated = (file: string): boolean =>
    originalPathsOf(file).includes(target.file) && !isInOtherLanguage(file, location.file, project.allFiles);
  return project.allFiles().some(isTranslated) ? NONE : found({ file: target.file }, "original's link");
}

const originalsOf = (file: string, { site, location }: Project): string[] =>
  [...new Set([site.pages?.originalOf(file) ?? file, ...originalPathsOf(file)])].filter(
    (each) => each !== file && location?.files.find(each).kind === "file",
  );

const headingsOf = ({ sections }: Anchors): Section[] =>
  sections.filter(({ level, lacksSpace }) => level > 0 && !lacksSpace);
const levelsOf = (headings: Section[]): string => headings.map(({ level }) => level).join();

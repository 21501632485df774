// Places that are worth a person's glance. As guesses they are wrong too often, so none becomes a fix by itself.

import type { BrokenLink, MissingAnchor } from "../checks/index.js";
import { isNestedLink } from "../checks/index.js";
import { destinationOf } from "../markdown/index.js";
import { type Project, THIS_FILE } from "../project/index.js";
import { cachedIn, memoize } from "../util/memoize.js";
import { folderOf, isMarkdown, nearestFirst } from "../util/paths.js";
import { isInOtherLanguage, isOfOtherRelease } from "./editions.js";
import { suggestByLikeness } from "./likeness/index.js";
import { filesLike } from "./paths.js";
import { type Answer, ambiguous, type Place, type Suggestion, TOP_OF_PAGE } from "./types.js";

const MAX_PAGES = 100;
/** An id that more pages have, such as `#usage`, says nothing. */
const MAX_NAMESAKES = 2;

/** Each list has its best first. Those of the search itself are `found`. */
export function candidatesFor(problem: BrokenLink, found: Suggestion[], project: Project): Suggestion[][] {
  const lists = problem.kind === "missing anchor" ? forAnchor(problem, project) : filesLike(problem, project);
  const pages = found.filter(({ deadEnd }) => deadEnd === "missing anchor" || deadEnd === "missing lines");
  const tops = pages.map(({ file }) => ({ file, id: TOP_OF_PAGE, reason: "it is that file, without the fragment" }));
  return [tops, ...lists].map((places) =>
    places
      .filter(({ file, id }: Place) => !(id ? project.hasPrivateText(file) : project.isPrivate(file)))
      .map((place) => ({ ...place, evidence: "candidate" })),
  );
}

function forAnchor(problem: MissingAnchor, project: Project): Place[][] {
  const namesakes = withId(
    problem,
    [...project.linkedPages().slice(0, MAX_PAGES), ...pagesNear(problem.file, project)],
    project,
  );
  return [namesakes.length > MAX_NAMESAKES ? [] : namesakes, suggestByLikeness([problem], project).get(problem) ?? []];
}

/** `[a]([b](https://c))`, `[a]((https://c))`, or `example.io/a`. */
export function findAddressInLink({ kind, link }: BrokenLink): Answer {
  const typed = destinationOf(link);
  const nested = isNestedLink(typed) ? /(https?:\/\/[^\s()]+)\)?$/.exec(typed)?.[1] : undefined;
  const asUrl = nested ?? (/^[\w-]+(?:\.[\w-]+)*\.[a-z]{2,3}\/./.test(typed) ? `https://${typed}` : undefined);
  return ambiguous(kind === "missing file" && asUrl ? [{ file: THIS_FILE, asUrl }] : [], "that address is in the link");
}

/** Looks in the linted page and in those that it links to. */
export function findSameIdElsewhere(problem: BrokenLink, project: Project): Answer {
  return ambiguous(
    problem.kind === "missing anchor" ? withId(problem, project.linkedPages().slice(0, MAX_PAGES), project) : [],
  );
}

function withId({ id, file: own }: MissingAnchor, pages: string[], project: Project): Place[] {
  return [...new Set([THIS_FILE, ...pages])].flatMap((file) => {
    const anchors = file === own ? undefined : project.anchorsOf(file);
    const section = anchors?.kind === "read" ? anchors.value.ids.get(id) : undefined;
    return section ? { file, id, section, reason: "that page has this id" } : [];
  });
}

const nearestByFolder = memoize((_files: readonly string[]) => new Map<string, string[]>(), new WeakMap());

/** In the same edition of the docs, the nearest first. */
function pagesNear(file: string, { location, allFiles }: Project): string[] {
  const page = file === THIS_FILE ? (location?.file ?? "") : file;
  return cachedIn(nearestByFolder(allFiles()), folderOf(page), () =>
    nearestFirst(allFiles().filter(isMarkdown), page).slice(0, MAX_PAGES + 1),
  )
    .filter((each) => each !== location?.file)
    .slice(0, MAX_PAGES)
    .filter((each) => !isInOtherLanguage(each, page, allFiles) && !isOfOtherRelease(each, page));
}

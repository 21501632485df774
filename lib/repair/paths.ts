// Evidence about a missing file or URL from the names of those that exist.

import type { BrokenLink, MissingFile } from "../checks/index.js";
import { indexOf, type Name, nameOf, type Project, THIS_FILE, unnumbered } from "../project/index.js";
import { memoize } from "../util/memoize.js";
import {
  folderOf,
  foldersUpFrom,
  isFolderPage,
  isMarkdown,
  joinPath,
  lastNameOf,
  namesIn,
  nearestFirst,
  withoutExtension,
} from "../util/paths.js";
import { percentDecode } from "../util/percent-encoding.js";
import { isInOtherEdition, isInOtherLanguage, isOfOtherRelease } from "./editions.js";
import type { Evidence } from "./evidence.js";
import { compareLetters, compareWords, mayShareWord } from "./likeness/compare.js";
import { countTypos } from "./likeness/typos.js";
import { type IsMeant, meantNear } from "./likeness/usage.js";
import { isPlural } from "./likeness/word-forms.js";
import { type PathTree, treesFor } from "./path-trees.js";
import { type Answer, ambiguous, found, NONE, type Place } from "./types.js";

const MAX_NAMES_COMPARED = 2000;
/** The share of letters that two folders' names need in common, for a README in one to pass for the other's. */
const LIKE_FOLDER = 0.75;
/** The share of words from which a name in the folder that the link names is as likely as its own name elsewhere. */
const NEAR_NAME = 0.6;
/** The share from which such a name is worth a glance. */
const SIMILAR_NAME = 0.45;
/** `LICENSE`, `contributing.md` or `config.toml`. Text that was pasted from another project means that project's. */
const IN_EVERY_PROJECT =
  /^[A-Z_-]+(?:\.\w+)?$|^(?:[Ll]icen[cs]e|[Cc]ontributing|[Cc]hangelog|[Cc]ode.of.[Cc]onduct)\b|^\w+file$|\.(?:json|toml|ya?ml)$/;

/** The one existing path that differs only in letter case. */
export function findPathInOtherCase(problem: MissingFile, project: Project): Answer {
  const [file] = respellings(problem, project, (tree, name, folder) => tree.spellingsIn(folder, name));
  return file === undefined ? NONE : found({ file }, "case");
}

/** The link names a published file, in a way that this site does not follow. */
export const findAddress = (problem: BrokenLink): Answer =>
  problem.kind === "missing file" && problem.meant !== undefined
    ? found({ file: problem.meant }, problem.link.hasRawSpace ? "form" : "address")
    : NONE;

export function findPathTypo(problem: MissingFile, project: Project): Answer {
  const [file] = respellings(problem, project, (tree, typed, folder) => {
    const names = tree.namesIn(folder);
    const meantWith =
      (name: string): IsMeant =>
      (word, others) => {
        const page = tree.fileAt(joinPath(folder, name)) ?? "";
        return meantNear(problem.link, isMarkdown(page) ? page : THIS_FILE, project)(word, others);
      };
    const typedParts = partsOf(typed);
    return names.length > MAX_NAMES_COMPARED
      ? []
      : partsOfAll(names)
          .filter((real) => isMistyped(typedParts, real, meantWith(real.name)))
          .map(({ name }) => name);
  });
  return file === undefined || isInOtherLanguage(file, problem.file, project.allFiles) ? NONE : found({ file }, "typo");
}

/** The files that the link leads to once each of its names that does not exist is replaced by its one alternative. */
function respellings(
  problem: MissingFile,
  project: Project,
  alternativesOf: (tree: PathTree, name: string, folder: string) => readonly string[],
): string[] {
  return treesFor(problem, project).flatMap((tree) => {
    let path = "";
    for (const name of namesIn(tree.missing)) {
      const names = tree.spellingsIn(path, name).includes(name) ? [name] : alternativesOf(tree, name, path);
      if (names.length !== 1) return [];
      path = joinPath(path, names[0] as string);
    }
    return (path === tree.missing ? undefined : tree.fileAt(path)) ?? [];
  });
}

/** The same name at another depth, or with the link's anchor in it. */
export function findSimilarPath(problem: MissingFile, project: Project): Answer {
  const all = treesFor(problem, project).map((tree) => findSimilarIn(tree, problem, project));
  return all.find(({ kind }) => kind === "found") ?? all.find(({ kind }) => kind !== "none") ?? NONE;
}

function findSimilarIn(tree: PathTree, problem: MissingFile, project: Project): Answer {
  const { missing } = tree;
  const name = lastNameOf(missing);
  const fileAt = (path: string): string => tree.fileAt(path) ?? path;
  const id = percentDecode(problem.link.fragment?.value ?? "");
  const hasAnchor = (path: string): boolean => {
    const anchors = id && isMarkdown(fileAt(path)) ? project.anchorsOf(fileAt(path)) : undefined;
    if (anchors?.kind !== "read") return false;
    return anchors.value.ids.get(id) !== undefined || indexOf(anchors.value).respellings(nameOf(id)).length === 1;
  };
  const existing = (paths: string[]): string[] =>
    [...new Set(paths)].filter((path) => ![undefined, project.location?.file].includes(tree.fileAt(path)));

  // Where the link would lead with another number of `../`.
  const otherDepths = existing(foldersUpFrom(tree.start).map((folder) => joinPath(folder, ...namesBelow(problem))));
  const sameName = tree.pathsNamed(name);
  // Every folder has a README, so finding one elsewhere says nothing.
  const isCommon = isFolderPage(name) || isFolderPage(`${name}.md`);
  const isBareCommon = (isCommon || IN_EVERY_PROJECT.test(name)) && namesBelow(problem).length === 1;

  const folderNameOf = (path: string): Name => nameOf(lastNameOf(folderOf(path)));
  const hasLikeFolder = (path: string): boolean =>
    folderOf(path) !== "" && compareLetters(folderNameOf(path), folderNameOf(missing)) >= LIKE_FOLDER;
  const isOtherEdition = (path: string): boolean =>
    isInOtherLanguage(path, missing) ||
    isOfOtherRelease(path, missing) ||
    isInOtherEdition(path, missing, tree.allPaths());
  const unlessOtherEdition = (paths: string[]): string[] =>
    paths.length === 1 && paths.some(isOtherEdition) ? [] : paths;
  const isOneFolderOff = (path: string): boolean =>
    differByOneFolder(joinPath(tree.name, path), joinPath(tree.name, missing));

  const folderPages = isMarkdown(missing) ? tree.namesIn(withoutExtension(missing)).filter(isFolderPage) : [];

  const kinds: [Evidence, string[]][] = [
    ["folder page", folderPages.map((page) => joinPath(withoutExtension(missing), page))],
    ["depth", isBareCommon || otherDepths.length > 1 ? otherDepths.filter(hasAnchor) : otherDepths],
    ["depth", isCommon || isBareCommon ? [] : unlessOtherEdition(sameName.filter(isOneFolderOff))],
    [
      "name and anchor",
      unlessOtherEdition(sameName.filter((path) => (!isCommon || hasLikeFolder(path)) && hasAnchor(path))),
    ],
  ];
  const [evidence, [path] = []] = kinds.find(([, paths]) => paths.length === 1) ?? [];
  const rivals = path === undefined || hasAnchor(path) ? [] : existing(nearNamesBeside(tree));
  if (evidence && path !== undefined && rivals.length === 0 && !leavesSite(fileAt(path), project))
    return found({ file: fileAt(path) }, evidence);
  const candidates = existing([
    ...rivals,
    ...(path === undefined ? [] : [path]),
    ...otherDepths,
    ...(isCommon ? [] : nearestFirst(sameName, missing)),
  ]);
  return ambiguous(
    candidates.map((each) => ({ file: fileAt(each) })),
    "it has the same or a similar name",
  );
}

/** The files with the missing one's name, and those with a similar name in its folder. */
export function filesLike(problem: MissingFile, project: Project): Place[][] {
  return treesFor(problem, project).flatMap((tree) => {
    const placesAt = (paths: string[], reason: string): Place[] =>
      paths
        .flatMap((path) => tree.fileAt(path) ?? [])
        .filter((file) => file !== project.location?.file)
        .map((file) => ({ file, reason }));
    const name = lastNameOf(tree.missing);
    const sameName = isFolderPage(name) ? [] : tree.pathsNamed(name);
    return [
      placesAt(nearestFirst(sameName, tree.missing), "it has the same name"),
      placesAt(nearNamesBeside(tree, SIMILAR_NAME), "it has a similar name, in that folder"),
    ];
  });
}

/** `api/auth-tokens.md` for `api/auth.md`, the most alike first. */
function nearNamesBeside({ missing, namesIn: namesInFolder }: PathTree, least: number = NEAR_NAME): string[] {
  const typed = partsOf(lastNameOf(missing));
  return partsOfAll(namesInFolder(folderOf(missing)))
    .filter(({ type, stem }) => type === typed.type && mayShareWord(typed.stem, stem))
    .map(({ name, stem }) => ({ name, likeness: compareWords(typed.stem, stem, () => 1).likeness }))
    .filter(({ likeness }) => likeness >= least)
    .sort((a, b) => b.likeness - a.likeness)
    .map(({ name }) => joinPath(folderOf(missing), name));
}

/** A page of a site may not be sent to a file that only the repository has. */
function leavesSite(file: string, { site: { pages }, location }: Project): boolean {
  return isMarkdown(file) && pages?.roleOf(location?.file ?? "") === "page" && pages.roleOf(file) === "left out";
}

/** The link's path without the `../` or `/` that starts it. */
const namesBelow = ({ link }: MissingFile): string[] =>
  namesIn(percentDecode(link.path.value.replace(/\?.*/s, ""))).filter((name) => name !== "." && name !== "..");

/** `docs/api/auth.md` and `docs/auth.md`. They must share a folder, since a name alone is weak evidence. */
function differByOneFolder(a: string, b: string): boolean {
  const [shorter, longer] = [namesIn(a), namesIn(b)].sort((x, y) => x.length - y.length) as [string[], string[]];
  return shorter.length > 1 && longer.some((_, index) => longer.toSpliced(index, 1).join("/") === shorter.join("/"));
}

/** `getting_started.md`, `01-getting-started.md` or `geting-started.markdown` for `getting-started.md`. */
function isMistyped(typed: FileName, real: FileName, isMeant: IsMeant): boolean {
  if (typed.type !== real.type || typed.stem.key === "") return false;
  const differInNumbering =
    unnumbered(typed.stem).key === real.stem.key || unnumbered(real.stem).key === typed.stem.key;
  return (
    differInNumbering ||
    isPlural(typed.stem.key, real.stem.key) ||
    countTypos(typed.stem, [real.stem], isMeant) !== undefined
  );
}

interface FileName {
  name: string;
  stem: Name;
  type: string;
}

const partsOfAll = memoize((names: readonly string[]) => names.map(partsOf), new WeakMap());

/** An ending that was typed twice, as in `settings.md.md`, counts once. */
function partsOf(fileName: string): FileName {
  const [endings = "", ending = ""] = /(\.\w+)\1?$/.exec(fileName) ?? [];
  const stem = nameOf(fileName.slice(0, fileName.length - endings.length));
  return { name: fileName, stem, type: isMarkdown(fileName) ? ".md" : ending.toLowerCase() };
}

// Evidence about a missing file or URL from the names of those that exist.
import type { MissingFile } from "../checks/index.js";
import { type Name, nameOf, type Project, THIS_FILE, unnumbered } from "../project/index.js";
import { folderOf, foldersUpFrom, isMarkdown, joinPath, lastNameOf, namesIn } from "../util/paths.js";
import { percentDecode } from "../util/percent-encoding.js";
import { isInOtherEdition } from "./editions.js";
import { compareLetters } from "./likeness/compare.js";
import { countSlips } from "./likeness/slips.js";
import { type IsMeant, meantNear } from "./likeness/usage.js";
import { type PathTree, treesFor } from "./path-trees.js";
import { type Evidence, MAX_SUGGESTIONS, type Suggestion } from "./types.js";

const MAX_NAMES_COMPARED = 2000;
/** The share of letters that two folders' names need in common, for a README in one to pass for the other's. */
const LIKE_FOLDER = 0.75;
/** Every folder has one, so finding one elsewhere says nothing. */
const COMMON_NAME = /^(?:readme|_?index)(?:\.|$)/i;

/** The one existing path that differs only in letter case. */
export function fileInOtherCase(problem: MissingFile, project: Project): Suggestion | undefined {
  const [file] = treesFor(problem, project).flatMap((tree) => {
    const path = respell(tree, (name, folder) => tree.spellingsIn(folder, name));
    return (path === tree.missing ? undefined : tree.fileAt(path)) ?? [];
  });
  return file === undefined ? undefined : { file, evidence: "case" };
}

export function suggestFiles(problem: MissingFile, project: Project): Suggestion[] {
  if (problem.meant !== undefined) return [{ file: problem.meant, evidence: "address" }];
  const all = treesFor(problem, project).map((tree) => suggestIn(tree, problem, project));
  return all.find(([best]) => best && best.evidence !== "candidate") ?? all.find(([best]) => best) ?? [];
}

function suggestIn(tree: PathTree, problem: MissingFile, project: Project): Suggestion[] {
  const { missing } = tree;
  const id = percentDecode(problem.link.fragment?.value ?? "");
  const hasAnchor = (path: string): boolean => {
    const file = tree.fileAt(path) ?? "";
    const anchors = id && isMarkdown(file) ? project.anchorsOf(file) : undefined;
    return anchors?.kind === "read" && anchors.value.ids.get(id) !== undefined;
  };
  const others = (paths: (string | undefined)[]): string[] =>
    [...new Set(paths)].filter((path) => ![undefined, project.location?.file].includes(tree.fileAt(path))) as string[];

  function meantWith(path: string): IsMeant {
    const file = tree.fileAt(path) ?? "";
    return meantNear(problem.link, isMarkdown(file) ? file : THIS_FILE, project);
  }
  const namesMistypedAs = (typed: string, folder: string): string[] => {
    const names = tree.namesIn(folder);
    if (names.length > MAX_NAMES_COMPARED) return [];
    return names.filter((name) => isMistyped(typed, name, meantWith(joinPath(folder, name))));
  };
  const slipped = [respell(tree, namesMistypedAs) ?? missing].filter((path) => path !== missing && tree.fileAt(path));
  // Where the link would lead with another number of `../`.
  const otherDepths = others(foldersUpFrom(tree.start).map((folder) => joinPath(folder, ...namesBelow(problem))));
  const sameName = tree.pathsNamed(lastNameOf(missing));
  const isCommon = COMMON_NAME.test(lastNameOf(missing));
  const isBareCommon = isCommon && namesBelow(problem).length === 1;

  const folderNameOf = (path: string): Name => nameOf(lastNameOf(folderOf(path)));
  const hasLikeFolder = (path: string): boolean =>
    folderOf(path) !== "" && compareLetters(folderNameOf(path), folderNameOf(missing)) >= LIKE_FOLDER;
  const unlessInOtherEdition = (paths: string[]): string[] =>
    paths.length === 1 && isInOtherEdition(paths[0] as string, missing, tree.allPaths()) ? [] : paths;
  const isOneFolderOff = (path: string): boolean =>
    differByOneFolder(joinPath(tree.name, path), joinPath(tree.name, missing));
  const withAnchor = sameName.filter((path) => (!isCommon || hasLikeFolder(path)) && hasAnchor(path));

  const kinds: [Evidence, string[]][] = [
    ["typo", slipped],
    ["depth", isBareCommon || otherDepths.length > 1 ? otherDepths.filter(hasAnchor) : otherDepths],
    ["depth", isCommon ? [] : unlessInOtherEdition(sameName.filter(isOneFolderOff))],
    ["name and anchor", unlessInOtherEdition(withAnchor)],
  ];
  const [evidence = "candidate", paths = others([...otherDepths, ...(isCommon ? [] : sameName)])] =
    kinds.find(([, each]) => each.length === 1) ?? [];
  return paths.slice(0, MAX_SUGGESTIONS).map((path) => ({ file: tree.fileAt(path) ?? path, evidence }));
}

/** The link's path without the `../` or `/` that starts it. */
const namesBelow = ({ link }: MissingFile): string[] =>
  namesIn(percentDecode(link.path.value.replace(/\?.*/s, ""))).filter((name) => name !== "." && name !== "..");

/** `docs/api/auth.md` and `docs/auth.md`. They must share a folder, since a name alone is weak evidence. */
function differByOneFolder(a: string, b: string): boolean {
  const [shorter, longer] = [namesIn(a), namesIn(b)].sort((x, y) => x.length - y.length) as [string[], string[]];
  return shorter.length > 1 && longer.some((_, index) => longer.toSpliced(index, 1).join("/") === shorter.join("/"));
}

/** Replaces each name of the missing path that does not exist by its one alternative. */
function respell(
  tree: PathTree,
  alternativesOf: (name: string, folder: string) => readonly string[],
): string | undefined {
  let path = "";
  for (const name of namesIn(tree.missing)) {
    const names = tree.spellingsIn(path, name).includes(name) ? [name] : alternativesOf(name, path);
    if (names.length !== 1) return undefined;
    path = joinPath(path, names[0] as string);
  }
  return path;
}

/** `getting_started.md`, `01-getting-started.md` or `geting-started.markdown` for `getting-started.md`. */
function isMistyped(typedName: string, realName: string, isMeant: IsMeant): boolean {
  const [typed, real] = [partsOf(typedName), partsOf(realName)];
  if (typed.type !== real.type || typed.stem.key === "") return false;
  const differInNumbering =
    unnumbered(typed.stem).key === real.stem.key || unnumbered(real.stem).key === typed.stem.key;
  return differInNumbering || countSlips(typed.stem, [real.stem], isMeant) !== undefined;
}

/** An ending that was typed twice, as in `settings.md.md`, counts once. */
function partsOf(fileName: string): { stem: Name; type: string } {
  const [endings = "", ending = ""] = /(\.\w+)\1?$/.exec(fileName) ?? [];
  const stem = nameOf(fileName.slice(0, fileName.length - endings.length));
  return { stem, type: isMarkdown(fileName) ? ".md" : ending.toLowerCase() };
}

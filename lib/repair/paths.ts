// Evidence about a missing file from the names of the files that exist.
import type { MissingFile } from "../checks/index.js";
import { type Name, nameOf, type Project, THIS_FILE, unnumbered } from "../project/index.js";
import { folderOf, foldersUpFrom, isMarkdown, joinPath, lastNameOf, namesIn } from "../util/paths.js";
import { percentDecode } from "../util/percent-encoding.js";
import type { Files, Location } from "../workspace/index.js";
import { compareLetters } from "./likeness/compare.js";
import { countSlips } from "./likeness/slips.js";
import { type IsMeant, meantNear } from "./likeness/usage.js";
import { type Evidence, MAX_SUGGESTIONS, type Suggestion } from "./types.js";

const MAX_NAMES_COMPARED = 2000;
/** The share of letters that two folders' names need in common, for a README in one to pass for the other's. */
const LIKE_FOLDER = 0.75;
/** Every folder has one, so finding one elsewhere says nothing. */
const COMMON_NAME = /^(?:readme|_?index)(?:\.|$)/i;

/** The one existing path that differs only in letter case. */
export function fileInOtherCase({ file }: MissingFile, { files }: Location): Suggestion | undefined {
  const path = respell(file, files, (name, folder) => files.spellingsIn(folder)(name));
  return path === undefined ? undefined : { file: path, evidence: "case" };
}

export function suggestFiles(problem: MissingFile, project: Project, location: Location): Suggestion[] {
  const { files } = location;
  const id = percentDecode(problem.link.fragment?.value ?? "");
  const hasAnchor = (file: string): boolean => {
    const anchors = id && isMarkdown(file) ? project.anchorsOf(file) : undefined;
    return anchors?.kind === "read" && anchors.value.ids.get(id) !== undefined;
  };
  const others = (paths: (string | undefined)[]): string[] =>
    [...new Set(paths)].filter((path) => path !== undefined && path !== location.file) as string[];

  const meantWith = (path: string): IsMeant => meantNear(problem.link, isMarkdown(path) ? path : THIS_FILE, project);
  const namesMistypedAs = (typed: string, folder: string): string[] => {
    const names = files.list(folder);
    if (names.length > MAX_NAMES_COMPARED) return [];
    return names.filter((name) => isMistyped(typed, name, meantWith(joinPath(folder, name))));
  };
  const slipped = others([respell(problem.file, files, namesMistypedAs)]);
  const otherDepths = others(
    atOtherDepths(problem, location).filter((path) => path && "path" in files.find(path, location.top)),
  );
  const sameName = project.filesNamed(lastNameOf(problem.file));
  const isCommon = COMMON_NAME.test(lastNameOf(problem.file));
  const isBareCommon = isCommon && namesBelow(problem).length === 1;

  const folderNameOf = (path: string): Name => nameOf(lastNameOf(folderOf(path)));
  const hasLikeFolder = (path: string): boolean =>
    folderOf(path) !== "" && compareLetters(folderNameOf(path), folderNameOf(problem.file)) >= LIKE_FOLDER;

  const kinds: [Evidence, string[]][] = [
    ["typo", slipped],
    ["depth", isBareCommon || otherDepths.length > 1 ? otherDepths.filter(hasAnchor) : otherDepths],
    ["depth", isCommon ? [] : sameName.filter((path) => differByOneFolder(path, problem.file))],
    ["name and anchor", sameName.filter((path) => (!isCommon || hasLikeFolder(path)) && hasAnchor(path))],
  ];
  const [evidence, [file] = []] = kinds.find(([, paths]) => paths.length === 1) ?? [];
  if (evidence && file) return [{ file, evidence }];
  return others([...otherDepths, ...(isCommon ? [] : sameName)])
    .slice(0, MAX_SUGGESTIONS)
    .map((each) => ({ file: each, evidence: "candidate" }));
}

/** The link's path without the `../` or `/` that starts it. */
const namesBelow = ({ link }: MissingFile): string[] =>
  namesIn(percentDecode(link.path.value.replace(/\?.*/s, ""))).filter((name) => name !== "." && name !== "..");

/** Where the link would lead with another number of `../`. */
const atOtherDepths = (problem: MissingFile, { file }: Location): string[] =>
  foldersUpFrom(folderOf(file)).map((folder) => joinPath(folder, ...namesBelow(problem)));

/** `docs/api/auth.md` and `docs/auth.md`. They must share a folder, since a name alone is weak evidence. */
function differByOneFolder(a: string, b: string): boolean {
  const [shorter, longer] = [namesIn(a), namesIn(b)].sort((x, y) => x.length - y.length) as [string[], string[]];
  return shorter.length > 1 && longer.some((_, index) => longer.toSpliced(index, 1).join("/") === shorter.join("/"));
}

/** Replaces each name of a path that does not exist by its one alternative. */
function respell(
  file: string,
  files: Files,
  alternativesOf: (name: string, folder: string) => readonly string[],
): string | undefined {
  let path = "";
  for (const name of namesIn(file)) {
    const folder = files.find(path);
    if (folder.kind !== "folder") return undefined;
    const names = files.spellingsIn(folder.path)(name).includes(name) ? [name] : alternativesOf(name, folder.path);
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

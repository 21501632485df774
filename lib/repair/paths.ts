// Evidence about a missing file from the names of the files that exist.
import type { MissingFile } from "../checks/index.js";
import { nameOf, type Project } from "../project/index.js";
import { folderOf, foldersUpFrom, isMarkdown, joinPath, lastNameOf, namesIn, withoutExtension } from "../util/paths.js";
import { percentDecode } from "../util/percent-encoding.js";
import type { Files, Location } from "../workspace/index.js";
import { compareWords } from "./likeness/compare.js";
import { type Evidence, MAX_SUGGESTIONS, type Suggestion } from "./types.js";

const MAX_NAMES_COMPARED = 2000;
const MAX_FILES_WITH_ONE_NAME = 50;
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

  const slipped = others([respell(problem.file, files, (name, folder) => slipsOf(name, files.list(folder)))]);
  const otherDepths = others(
    atOtherDepths(problem, location).filter((path) => path && /file|folder/.test(files.find(path, location.top).kind)),
  );
  const sameName = project.filesNamed(lastNameOf(problem.file)).slice(0, MAX_FILES_WITH_ONE_NAME);
  const isCommon = COMMON_NAME.test(lastNameOf(problem.file));
  const isBareCommon = isCommon && namesBelow(problem).length === 1;

  const kinds: [Evidence, string[]][] = [
    ["typo", slipped],
    ["depth", isBareCommon || otherDepths.length > 1 ? otherDepths.filter(hasAnchor) : otherDepths],
    ["name and anchor", isCommon ? [] : sameName.filter(hasAnchor)],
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
export const atOtherDepths = (problem: MissingFile, { file }: Location): string[] =>
  foldersUpFrom(folderOf(file)).map((folder) => joinPath(folder, ...namesBelow(problem)));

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

/** `getting_started.md` or `geting-started.markdown` for `getting-started.md`. */
function slipsOf(name: string, names: readonly string[]): string[] {
  const partsOf = (each: string): [stem: string, type: string] =>
    isMarkdown(each)
      ? [withoutExtension(each), "md"]
      : [each.replace(/\.\w+$/, ""), /\.\w+$/.exec(each)?.[0].toLowerCase() ?? ""];
  const [stem, type] = partsOf(name);
  return (names.length > MAX_NAMES_COMPARED ? [] : names).filter((other) => {
    const [otherStem, otherType] = partsOf(other);
    return otherType === type && compareWords(nameOf(stem), nameOf(otherStem), () => 1).change === "slips";
  });
}

// The target exists, and the link is only written in a form that does not lead there.
import { type BrokenLink, isBareAddress, type MissingFile } from "../checks/index.js";
import { definesLabel, destinationOf } from "../markdown/index.js";
import { fileAtEndOf, isOnAuthorsDisk, type Project, THIS_FILE } from "../project/index.js";
import {
  folderOf,
  foldersUpFrom,
  followPath,
  isMarkdown,
  joinPath,
  lastNameOf,
  withoutExtension,
} from "../util/paths.js";
import { percentDecode } from "../util/percent-encoding.js";
import type { Location } from "../workspace/index.js";
import { type Answer, ambiguous, found, NONE } from "./types.js";

export function findOtherForm(problem: BrokenLink, project: Project): Answer {
  const { location } = project;
  if (problem.kind !== "missing file" || !location) return NONE;
  const { path, fragment, kind, syntax } = problem.link;
  const typed = percentDecode(path.value);
  if (isBareAddress(typed) && typed.startsWith("www."))
    return found({ file: THIS_FILE, asUrl: `https://${destinationOf(problem.link)}` }, "scheme");

  const files = [
    ...withOtherEnding(problem, location),
    ...withSlashes(problem, project, location),
    ...fromAuthorsDisk(typed, location),
  ];
  const section =
    kind !== "image" && !fragment && syntax !== "include" ? project.ownAnchors().ids.get(typed) : undefined;
  const answers = [
    ...[...new Set(files)].map((file) => found({ file }, "form")),
    ...(section ? [found({ file: THIS_FILE, id: typed, section }, "hash")] : []),
    ...(isLabelInRoundBrackets(problem, project) ? [found({ file: THIS_FILE, asLabel: true }, "brackets")] : []),
  ];
  const [only, rival] = answers;
  if (!rival) return only ?? NONE;
  return ambiguous(answers.flatMap((each) => (each.kind === "found" && !each.target.asLabel ? each.target : [])));
}

/** `care/feeding` or `care/feeding.md` for `care/feeding.mdx`, and `LICENSE` for `LICENSE.txt`. */
function withOtherEnding({ file, key }: MissingFile, { files }: Location): string[] {
  const folder = files.find(folderOf(file));
  if (key !== undefined || folder.kind !== "folder") return [];
  const stem = withoutExtension(lastNameOf(file));
  const isIt = (name: string): boolean =>
    isMarkdown(name)
      ? withoutExtension(name) === stem
      : !isMarkdown(file) && (name === `${stem}.txt` || name === `${stem}.rst`);
  return files
    .list(folder.path)
    .filter((name) => isIt(name) && name.toLowerCase() !== lastNameOf(file).toLowerCase())
    .map((name) => joinPath(folder.path, name));
}

/** It takes the path as typed, since Markdown drops the backslash of `\_` and `\.`. */
function withSlashes({ link: { path } }: MissingFile, { page }: Project, { file, files }: Location): string[] {
  const { line, column, length } = path.range;
  const typed = page.lines[line - 1]?.slice(column - 1, column - 1 + length).replace(/%5C/gi, "\\") ?? "";
  if (!typed.includes("\\")) return [];
  const starts = typed.startsWith("\\") ? [""] : foldersUpFrom(folderOf(file));
  const paths = starts.flatMap((start) => followPath(percentDecode(typed.replaceAll("\\", "/")), start) ?? []);
  return paths.filter((each) => "path" in files.find(each)).slice(0, 1);
}

function fromAuthorsDisk(typed: string, { files }: Location): string[] {
  const file = isOnAuthorsDisk(typed) ? fileAtEndOf(typed, files) : undefined;
  return file === undefined ? [] : [file];
}

/** `[text](label)` for `[text][label]`. */
function isLabelInRoundBrackets(
  { link: { path, fragment, kind, syntax } }: MissingFile,
  { page, linted }: Project,
): boolean {
  const { line, column, length } = path.range;
  const text = page.lines[line - 1] ?? "";
  const isAlone = text[column - 2] === "(" && text[column - 1 + length] === ")";
  return (
    syntax === "markdown" && kind !== "definition" && !fragment && isAlone && definesLabel(linted.text(), path.value)
  );
}

// What a person can do about one failing link.
import type { Problem } from "../checks/index.js";
import { type LintedFile, THIS_FILE } from "../project/index.js";
import { type Choice, EVIDENCE, type Finding, TOP_OF_PAGE } from "../repair/index.js";
import { percentDecode } from "../util/percent-encoding.js";
import { type Fix, fixFor } from "./edits.js";
import { describeFailure } from "./messages.js";

/** A file of the project with an id in it, or an address. It is the same from every file. */
export interface Target {
  file: string;
  id: string;
  asUrl?: string | undefined;
}

export interface Candidate extends Fix {
  target: Target;
  /** Its heading's text, or else its file. */
  title: string;
  reason: string;
}

export type LineEdit = Pick<Fix, "edit" | "replaced"> & { line: number };

export interface LinkEditor {
  /** What is wrong, and what history knows. */
  problem: string;
  lineText: string;
  /** Undefined if the link cannot be made to lead there. */
  fixTo(target: Target): Fix | undefined;
  /** Or why the destination would not work. */
  targetAt(destination: string): Target | string;
  /** The edits that take the link away and leave its text. Undefined for a definition, a setting or the like. */
  unlinking: LineEdit[] | undefined;
}

const pathOf = (file: string, { location }: LintedFile): string => (file === THIS_FILE ? (location?.file ?? "") : file);
const idIn = (problem: Problem): string =>
  "link" in problem ? percentDecode(problem.link.fragment?.value ?? TOP_OF_PAGE) : TOP_OF_PAGE;

/** The same for all links to one missing place. */
export function missingPlaceOf(problem: Problem, linted: LintedFile): string {
  const id = idIn(problem);
  if (problem.kind === "missing anchor" || problem.kind === "missing file")
    return pathOf(problem.file, linted) + (id && `#${id}`);
  const { line, column } = "link" in problem ? problem.link.path.range : problem.reference.range;
  return `${pathOf(THIS_FILE, linted)}:${line}:${column}`;
}

export function candidateFor({ problem }: Finding, choice: Choice, line: string, linted: LintedFile): Candidate {
  const { file, id = idIn(problem), asUrl, section, reason, evidence } = choice.suggestion;
  return {
    ...fixFor(problem, choice, line),
    target: { file: pathOf(file, linted), id, asUrl },
    title: section?.title || (asUrl ? "" : pathOf(file, linted)),
    reason: reason ?? EVIDENCE[evidence].reason,
  };
}

export function editorFor(finding: Finding, summary: string, line: string, linted: LintedFile): LinkEditor {
  const { problem } = finding;
  return {
    problem: summary,
    lineText: line,
    fixTo(target) {
      const choice = finding.choiceOf(target);
      return choice && fixFor(problem, choice, line);
    },
    targetAt(destination) {
      const found = finding.placeAt(destination);
      return "kind" in found
        ? describeFailure(found)
        : { ...found, file: pathOf(found.file, linted), id: found.id ?? TOP_OF_PAGE };
    },
    unlinking: unlinkingOf(problem, linted),
  };
}

/** Only the markers of a list or a quote. */
const STARTS_BLOCK = /^[\s>]*(?:(?:[-+*]|\d+[.)])\s[\s>]*)*$/;
/** Without its bracket, `[1. Dig](#a)` would start a list, and `[# Dig](#a)` a heading. */
const BLOCK_MARK = /^(?:\d+(?=[.)](?:\s|$))|(?=[#+*-]+(?:\s|$)|[>=]|~~~))/;

function unlinkingOf(problem: Problem, linted: LintedFile): LineEdit[] | undefined {
  const { brackets, path } = "link" in problem ? problem.link : {};
  if (!brackets || !path || linted.encoding() !== "UTF-8") return undefined;
  const { linesAbove, opening, closing } = brackets;
  const [first, last] = [path.range.line - linesAbove, path.range.line];
  const line = linted.lineAt(first);
  const text = line.slice(opening.column - 1 + opening.text.length, linesAbove === 0 ? closing.column - 1 : undefined);
  const mark = STARTS_BLOCK.test(line.slice(0, opening.column - 1)) ? BLOCK_MARK.exec(text)?.[0] : undefined;
  const editOf = (number: number, column: number, replaced: string, insertText: string): LineEdit => ({
    line: number,
    replaced,
    edit: { editColumn: column, deleteCount: replaced.length, insertText },
  });
  return [
    editOf(first, opening.column, opening.text + (mark ?? ""), mark === undefined ? "" : `${mark}\\`),
    editOf(last, closing.column, closing.text, ""),
  ];
}

// What a run found, as `--json` prints it. The text for people is made from the same object.

import { type Fix, type Report, summarizeDoubt } from "../report/index.js";
import type { CheckedFile } from "./check-file.js";
import { shiftByFixes } from "./fixes.js";
import { groupsOf, type LinkInFile, questionsAbout, reportsIn } from "./groups.js";
import type { LostUrls } from "./lost-urls.js";
import type { Mention } from "./mentions.js";

export interface Located {
  /** From the working directory. */
  file: string;
  line: number;
  column: number;
  message: string;
}

type FlatFix = Omit<Fix, "edit" | "replaced"> & Fix["edit"];

export interface LocatedFinding extends Located {
  fix: FlatFix | null;
  candidates: (FlatFix & { reason: string })[];
  /** The same for the links that one answer would settle. */
  group: string;
  severity: "error" | "warning";
}

export interface Result {
  /** What is left to report. */
  findings: LocatedFinding[];
  /** What `--fix` has written. */
  fixed: LocatedFinding[];
  suspects: (LocatedFinding & { cause: string })[];
  unchecked: (Located & { cause: string })[];
  counts: {
    files: number;
    links: number;
    broken: number;
    fixed: number;
    suspects: number;
    questions: number;
    unchecked: number;
    older: number;
  };
  /** How many files each setting left out. */
  leftOut: { by: string; files: number }[];
  /** With `--since`. These two are advice, and no findings. */
  lostUrls: LostUrls[];
  mentions: Mention[];
  notes: string[];
  /** With `--diff`. */
  patch?: string | undefined;
}

/** `written` are the files whose fixes have been written. */
export function resultOf(
  checked: CheckedFile[],
  written: Set<CheckedFile>,
): Omit<Result, "leftOut" | "lostUrls" | "mentions" | "notes"> {
  const all = reportsIn(checked);
  const questions = questionsAbout(all);
  const asked = new Set(questions.flatMap(({ byPlace }) => byPlace.flat()));
  const groups = [...questions, ...groupsOf(all.filter((link) => !asked.has(link)))];
  const groupNames = new Map(groups.flatMap(({ name, byPlace }) => byPlace.flat().map((link) => [link, name])));
  const withVerdict = (verdict: Report["verdict"]): LinkInFile[] =>
    all.filter(({ report }) => report.verdict === verdict);
  const isFixed = ({ report, page }: LinkInFile): boolean => written.has(page) && report.fix !== undefined;
  /** How far the fixes to its left have moved a link. */
  const shiftOf = ({ report, page }: LinkInFile): number =>
    written.has(page) ? shiftByFixes(report, page.reports) : 0;

  function locate(entry: LinkInFile): Located {
    const {
      report: { range, message },
      page,
    } = entry;
    return {
      file: page.root.relativePathOf(page.file),
      line: range?.line ?? 1,
      column: (range?.column ?? 1) + shiftOf(entry),
      message,
    };
  }
  function asFinding(entry: LinkInFile): LocatedFinding {
    const { report, page } = entry;
    const shift = isFixed(entry) ? 0 : shiftOf(entry);
    return {
      ...locate(entry),
      fix: report.fix ? flat(report.fix, 0) : null,
      candidates: (report.candidates ?? []).map((each) => ({ ...flat(each, shift), reason: each.reason })),
      group: groupNames.get(entry) ?? page.file,
      severity: page.isWarning ? "warning" : "error",
    };
  }
  const causeOf = ({ report: { doubt } }: LinkInFile): string => (doubt ? summarizeDoubt(doubt) : "");

  const findings = all.filter((each) => (each.report.verdict === "broken" || each.page.reportsAll) && !isFixed(each));
  const fixed = all.filter(isFixed).map(asFinding);
  const suspects = withVerdict("suspect").map((each) => ({ ...asFinding(each), cause: causeOf(each) }));
  const unchecked = withVerdict("unchecked").map((each) => ({ ...locate(each), cause: causeOf(each) }));
  const sumOf = (countIn: (page: CheckedFile) => number): number =>
    checked.reduce((sum, page) => sum + countIn(page), 0);
  const counts = {
    files: checked.length,
    links: sumOf(({ linkCount }) => linkCount),
    broken: withVerdict("broken").length,
    fixed: fixed.length,
    suspects: suspects.length,
    questions: questions.length,
    unchecked: unchecked.length,
    older: sumOf(({ olderCount }) => olderCount),
  };
  return { findings: findings.map(asFinding), fixed, suspects, unchecked, counts };
}

export const afterEarlierFixes = (result: Result, earlier: LocatedFinding[]): Result => ({
  ...result,
  fixed: [...earlier, ...result.fixed],
  counts: {
    ...result.counts,
    broken: result.counts.broken + earlier.length,
    fixed: result.counts.fixed + earlier.length,
  },
});

const flat = ({ from, to, newText, edit }: Fix, shift: number): FlatFix => ({
  from,
  to,
  newText,
  ...edit,
  editColumn: edit.editColumn + shift,
});

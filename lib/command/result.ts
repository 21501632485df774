// What a run found, as `--json` prints it. The text for people is made from the same object.
import type { LostUrls } from "../lost-urls.js";
import { type Fix, type Report, summarizeDoubt } from "../report/index.js";
import type { CheckedFile } from "./check-file.js";
import { columnAfterFixes } from "./fixes.js";

export interface Entry {
  /** From the working directory. */
  file: string;
  line: number;
  column: number;
  message: string;
}

export interface FindingEntry extends Entry {
  fix: (Omit<Fix, "edit"> & Fix["edit"]) | null;
}

export interface Result {
  /** What is left to report. */
  findings: FindingEntry[];
  /** What `--fix` has written. */
  fixed: FindingEntry[];
  unchecked: (Entry & { cause: string })[];
  counts: { files: number; links: number; broken: number; fixed: number; unchecked: number; older: number };
  /** With `--since`. They are advice, and no findings. */
  lostUrls: LostUrls[];
  notes: string[];
  /** With `--diff`. */
  patch?: string;
}

/** `written` are the files whose fixes have been written. */
export function resultOf(checked: CheckedFile[], written: Set<CheckedFile>): Omit<Result, "lostUrls" | "notes"> {
  function entryOf(report: Report, page: CheckedFile): Entry {
    const { range, message } = report;
    const column = written.has(page) ? columnAfterFixes(report, page.findings) : (range?.column ?? 1);
    return { file: page.root.relativePathOf(page.file), line: range?.line ?? 1, column, message };
  }
  const findingsWith = (wasFixed: boolean): FindingEntry[] =>
    checked.flatMap((page) =>
      page.findings
        .filter(({ fix }) => (written.has(page) && fix !== undefined) === wasFixed)
        .map((report) => ({ ...entryOf(report, page), fix: report.fix ? flat(report.fix) : null })),
    );
  const [findings, fixed] = [findingsWith(false), findingsWith(true)];
  const unchecked = checked.flatMap((page) =>
    page.unchecked.map((report) => ({
      ...entryOf(report, page),
      cause: report.doubt ? summarizeDoubt(report.doubt) : "",
    })),
  );
  const sumOf = (countIn: (page: CheckedFile) => number): number =>
    checked.reduce((sum, page) => sum + countIn(page), 0);
  const counts = {
    files: checked.length,
    links: sumOf(({ linkCount }) => linkCount),
    broken: sumOf((page) => page.findings.filter(({ doubt }) => !doubt).length),
    fixed: fixed.length,
    unchecked: unchecked.length,
    older: sumOf(({ olderCount }) => olderCount),
  };
  return { findings, fixed, unchecked, counts };
}

const flat = ({ edit, ...rest }: Fix): FindingEntry["fix"] => ({ ...rest, ...edit });

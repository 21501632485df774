// What a run found, as `--json` prints it. The text for people is made from the same object.
import type { LostUrls } from "../lost-urls.js";
import { type Fix, type Report, summarizeDoubt } from "../report/index.js";
import type { CheckedFile } from "./check-file.js";
import { columnAfterFixes } from "./fixes.js";

export interface Located {
  /** From the working directory. */
  file: string;
  line: number;
  column: number;
  message: string;
}

export interface LocatedFinding extends Located {
  fix: (Omit<Fix, "edit" | "replaced"> & Fix["edit"]) | null;
  severity: "error" | "warning";
}

export interface Result {
  /** What is left to report. */
  findings: LocatedFinding[];
  /** What `--fix` has written. */
  fixed: LocatedFinding[];
  unchecked: (Located & { cause: string })[];
  counts: { files: number; links: number; broken: number; fixed: number; unchecked: number; older: number };
  /** How many files each setting left out. */
  leftOut: { by: string; files: number }[];
  /** With `--since`. They are advice, and no findings. */
  lostUrls: LostUrls[];
  notes: string[];
  /** With `--diff`. */
  patch?: string | undefined;
}

/** `written` are the files whose fixes have been written. */
export function resultOf(
  checked: CheckedFile[],
  written: Set<CheckedFile>,
): Omit<Result, "leftOut" | "lostUrls" | "notes"> {
  function locate(report: Report, page: CheckedFile): Located {
    const { range, message } = report;
    const column = written.has(page) ? columnAfterFixes(report, page.findings) : (range?.column ?? 1);
    return { file: page.root.relativePathOf(page.file), line: range?.line ?? 1, column, message };
  }
  const findingsWith = (wasFixed: boolean): LocatedFinding[] =>
    checked.flatMap((page) =>
      page.findings
        .filter(({ fix }) => (written.has(page) && fix !== undefined) === wasFixed)
        .map((report) => ({
          ...locate(report, page),
          fix: report.fix ? flat(report.fix) : null,
          severity: page.isWarning ? "warning" : "error",
        })),
    );
  const [findings, fixed] = [findingsWith(false), findingsWith(true)];
  const unchecked = checked.flatMap((page) =>
    page.unchecked.map((report) => ({
      ...locate(report, page),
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

const flat = ({ edit, replaced: _, ...rest }: Fix): LocatedFinding["fix"] => ({ ...rest, ...edit });

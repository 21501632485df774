import type { LineEdit, Report } from "../report/index.js";
import { groupBy } from "../util/group-by.js";
import { lazyImport } from "../util/lazy-import.js";
import { memoize } from "../util/memoize.js";
import { lineStartsOf } from "../util/text.js";
import { attempt } from "../workspace/index.js";
import type { CheckedFile } from "./check-file.js";
import { replaceFile } from "./write.js";

const diff = lazyImport<typeof import("diff")>("diff");

/** markdownlint's own `applyFixes` would give all lines the same line end. */
function withEdits(text: string, edits: LineEdit[]): string {
  const starts = lineStartsOf(text).with(0, text.startsWith("\uFEFF") ? 1 : 0);
  let [edited, done] = ["", 0];
  for (const { line, edit, replaced } of edits.toSorted(
    (a, b) => a.line - b.line || a.edit.editColumn - b.edit.editColumn,
  )) {
    const start = (starts[line - 1] ?? Infinity) + edit.editColumn - 1;
    if (start < done || !text.startsWith(replaced, start)) throw new Error(`a fix for line ${line} does not fit`);
    edited += text.slice(done, start) + edit.insertText;
    done = start + replaced.length;
  }
  return edited + text.slice(done);
}

const fixesIn = (reports: Report[]): LineEdit[] =>
  reports.flatMap(({ range, fix }) => (range && fix ? { ...fix, line: range.line } : []));

/** With paths from the repository's root, as git writes them. */
export function patchFor({ file, bytes, reports }: CheckedFile): string {
  if (!bytes) return "";
  const text = bytes.toString();
  const patch = diff().structuredPatch(
    `a/${file}`,
    `b/${file}`,
    text,
    withEdits(text, fixesIn(reports)),
    undefined,
    undefined,
    {
      context: 3,
    },
  );
  return diff().formatPatch({ ...patch, isGit: true });
}

/** Returns why nothing was written, if so. */
export function writeFixes(
  { root, file, bytes, reports }: CheckedFile,
  edits: LineEdit[] = fixesIn(reports),
): string | undefined {
  if (!bytes) return undefined;
  const text = attempt(() => withEdits(bytes.toString(), edits));
  return text === undefined ? "a fix does not fit its text" : replaceFile(root.systemPathOf(file), bytes, text);
}

const fixedByLine = memoize(
  (reports: Report[]) => groupBy(reports, ({ range, fix }) => (range && fix ? [range.line] : [])),
  new WeakMap(),
);

/** How far a link moves once the fixes to its left have been written. */
export function shiftByFixes({ range }: Report, reports: Report[]): number {
  const { line = 1, column = 1 } = range ?? {};
  return (fixedByLine(reports).get(line) ?? [])
    .flatMap((each) => ((each.range?.column ?? 1) < column && each.fix?.edit) || [])
    .reduce((sum, { insertText, deleteCount }) => sum + insertText.length - deleteCount, 0);
}

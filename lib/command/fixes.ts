// Writes a file's fixes, or makes a patch of them.
import fs from "node:fs";
import type { Report } from "../report/index.js";
import { lazyImport } from "../util/lazy-import.js";
import type { CheckedFile } from "./check-file.js";

const writeFileAtomic = lazyImport<typeof import("write-file-atomic")>("write-file-atomic");
const diff = lazyImport<typeof import("diff")>("diff");

/** markdownlint's own `applyFixes` would give all lines the same line end. */
function withFixes(text: string, findings: Report[]): string {
  const mark = text.startsWith("\uFEFF") ? "\uFEFF" : "";
  const lines = text.slice(mark.length).split(/(?<=\n|\r(?!\n))/);
  // From the right, so that the columns of the others still hold.
  for (const { range, fix } of findings.toReversed()) {
    if (!range || !fix) continue;
    const { editColumn, deleteCount, insertText } = fix.edit;
    const line = lines[range.line - 1] as string;
    lines[range.line - 1] = line.slice(0, editColumn - 1) + insertText + line.slice(editColumn - 1 + deleteCount);
  }
  return mark + lines.join("");
}

/** With paths from the repository's root, as git writes them. */
export function patchFor({ file, bytes, findings }: CheckedFile): string {
  if (!bytes) return "";
  const text = bytes.toString();
  const patch = diff().structuredPatch(
    `a/${file}`,
    `b/${file}`,
    text,
    withFixes(text, findings),
    undefined,
    undefined,
    {
      context: 3,
    },
  );
  return diff().formatPatch({ ...patch, isGit: true });
}

/** Returns why nothing was written, if so. The new text takes the old file's place in one step, with its mode. */
export function writeFixes({ root, file, bytes, findings }: CheckedFile): string | undefined {
  if (!bytes) return undefined;
  const path = root.systemPathOf(file);
  try {
    if (!fs.readFileSync(path).equals(bytes)) return "it changed during the run";
    fs.accessSync(path, fs.constants.W_OK);
    writeFileAtomic().sync(path, withFixes(bytes.toString(), findings));
    return undefined;
  } catch (error) {
    return `it cannot be written (${(error as NodeJS.ErrnoException).code})`;
  }
}

/** Where a finding is once the fixes to its left have been written. */
export function columnAfterFixes({ range }: Report, findings: Report[]): number {
  const { line = 1, column = 1 } = range ?? {};
  return findings
    .flatMap((each) => (each.range?.line === line && each.range.column < column && each.fix?.edit) || [])
    .reduce((sum, { insertText, deleteCount }) => sum + insertText.length - deleteCount, column);
}

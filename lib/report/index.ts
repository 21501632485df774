import { rangeOf } from "../checks/index.js";
import { compareRanges, type HostDocument } from "../markdown/index.js";
import type { OptionFault } from "../options.js";
import type { LintedFile } from "../project/index.js";
import type { RuleError } from "../public-types.js";
import type { Finding } from "../repair/index.js";
import type { Unreadable } from "../workspace/index.js";
import { editFor } from "./edits.js";
import { describeContext, describeFinding, describeUnloadableLibrary, describeUnreadablePage } from "./messages.js";
import { describeOptionFault } from "./option-messages.js";
import { withoutLogCommands } from "./shown.js";

/** The host orders findings by line only. A link that fails on several sites gets one finding. */
export function report(findings: Finding[], { document }: LintedFile): RuleError[] {
  const order = (a: Finding, b: Finding): number => compareRanges(rangeOf(a.problem), rangeOf(b.problem));
  const isUnchecked = ({ problem }: Finding): number => Number(problem.kind === "in doubt");
  const sorted = findings.toSorted((a, b) => order(a, b) || isUnchecked(a) - isUnchecked(b));
  return sorted
    .filter((finding, index) => index === 0 || order(sorted[index - 1] as Finding, finding) !== 0)
    .map((finding) => reportOne(finding, document));
}

/** The host counts lines from the end of the front matter. */
function reportOne(finding: Finding, { lines, frontMatterLines }: HostDocument): RuleError {
  const { problem } = finding;
  const { line, column, length } = rangeOf(problem);
  const lineNumber = line - frontMatterLines.length;
  return {
    lineNumber,
    range: [column, length],
    detail: withoutLogCommands(describeFinding(finding)),
    context: withoutLogCommands(describeContext(problem)),
    fixInfo: editFor(finding, lines[lineNumber - 1] ?? ""),
  };
}

export const reportOptionFaults = (faults: OptionFault[]): RuleError[] => [
  { lineNumber: 1, detail: withoutLogCommands(faults.map(describeOptionFault).join(". ")) },
];

export const reportUnreadablePage = (page: Unreadable): RuleError[] => [
  { lineNumber: 1, detail: describeUnreadablePage(page) },
];

export const reportUnloadableLibrary = ({ message }: Error): RuleError[] => [
  { lineNumber: 1, detail: describeUnloadableLibrary(message) },
];

import type { RuleOnErrorInfo } from "markdownlint";
import type { Finding } from "./findings.js";
import type { OptionFault } from "./options.js";
import { compareRanges, type Range } from "./page/index.js";
import { isPercentEncoded, percentEncode } from "./percent-encoding.js";
import { describeContext, describeFinding, describeOptionFault, WORDING } from "./wording.js";

/** Invisible characters, and those that can end or change a destination, an `href` or a table cell. */
const UNSAFE_IN_FRAGMENT = /[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}()[\]{}<>"'`|&%#\\]/u;

const rangeOf = (finding: Finding): Range => ("link" in finding ? finding.link.range : finding.reference.range);

/** The host orders findings by line only. */
export const report = (findings: Finding[], lineOneHasMark: () => boolean): RuleOnErrorInfo[] =>
  findings
    .toSorted((a, b) => compareRanges(rangeOf(a), rangeOf(b)))
    .map((finding) => reportOne(finding, lineOneHasMark));

function reportOne(finding: Finding, lineOneHasMark: () => boolean): RuleOnErrorInfo {
  const { line, column, length } = rangeOf(finding);
  // On line 1 after a byte-order mark, the command-line hosts write every fix one column too far left.
  const isBlocked = finding.fix !== undefined && line === 1 && lineOneHasMark();
  return {
    lineNumber: line,
    range: [column, length],
    detail: describeFinding(finding) + (isBlocked ? WORDING.byteOrderMark : ""),
    context: describeContext(finding),
    fixInfo: finding.fix === undefined || isBlocked ? undefined : editFor(finding, finding.fix),
  };
}

function editFor(finding: Finding, id: string): RuleOnErrorInfo["fixInfo"] {
  const encode = UNSAFE_IN_FRAGMENT.test(id) || ("link" in finding && isPercentEncoded(finding.link.fragment));
  const fragment = encode ? percentEncode(id) : id;
  if ("reference" in finding) {
    const { column, length } = finding.reference.range;
    return { editColumn: column, deleteCount: length, insertText: `(#${fragment})` };
  }
  // Replacing all the text after `#` makes the host drop MD051's edit to the same link. An insertion would add to it.
  const { column, length } = finding.link.range;
  return { editColumn: column + 1, deleteCount: length - 1, insertText: fragment };
}

export const reportOptionFaults = (faults: OptionFault[]): RuleOnErrorInfo => ({
  lineNumber: 1,
  detail: faults.map(describeOptionFault).join(". "),
});

export const reportComplexPage = (): RuleOnErrorInfo => ({ lineNumber: 1, detail: WORDING.complexPage });

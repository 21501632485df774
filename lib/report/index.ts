import { doubtAbout, rangeOf, type Verdict } from "../checks/index.js";
import { compareRanges, type Range } from "../markdown/index.js";
import type { OptionFault } from "../options.js";
import type { LintedFile } from "../project/index.js";
import type { Finding } from "../repair/index.js";
import type { Doubt } from "../sites/index.js";
import type { Unreadable } from "../workspace/index.js";
import { type Fix, fixFor } from "./edits.js";
import { describeContext, describeFinding, describeUnchecked, describeUnreadablePage } from "./messages.js";
import { describeOptionFault } from "./option-messages.js";
import { withoutLogCommands } from "./shown.js";

export type { Fix } from "./edits.js";
export { describeUnloadableLibrary } from "./messages.js";
export { describeHistoryFault, summarizeDoubt } from "./reasons.js";
export { shown, withoutLogCommands } from "./shown.js";

/** What there is to say about one link, or about a whole file. */
export interface Report {
  range?: Range;
  message: string;
  context?: string;
  fix?: Fix | undefined;
  /** Set if the link is not broken, but could not be checked. */
  doubt?: Doubt;
}

type LinkReport = Report & { range: Range };

/** In the order of the text. A link that fails on several sites gets one report, and so does one that is also in doubt. */
export function report(findings: Finding[], maybeUnchecked: Verdict[], linted: LintedFile): Report[] {
  const broken = findings.map((finding): LinkReport => {
    const range = rangeOf(finding.problem);
    const [message, context] = [describeFinding(finding), describeContext(finding.problem)];
    return { range, message, context, fix: fixFor(finding, linted.lineAt(range.line)) };
  });
  const unchecked = maybeUnchecked.flatMap((verdict): LinkReport | [] => {
    const doubt = doubtAbout(verdict);
    if (!doubt || !("link" in verdict)) return [];
    const [message, context] = [describeUnchecked(verdict.link, doubt), describeContext(verdict)];
    return { range: rangeOf(verdict), message, context, doubt };
  });
  return [...broken, ...unchecked]
    .sort((a, b) => compareRanges(a.range, b.range))
    .filter(({ range }, index, all) => index === 0 || compareRanges((all[index - 1] as LinkReport).range, range) !== 0)
    .map((each) => ({
      ...each,
      message: withoutLogCommands(each.message),
      context: withoutLogCommands(each.context ?? ""),
    }));
}

export const describeOptionFaults = (faults: OptionFault[]): string =>
  withoutLogCommands(faults.map(describeOptionFault).join(". "));

export const reportUnreadablePage = (page: Unreadable): Report => ({ message: describeUnreadablePage(page) });

import { rangeOf } from "../checks/index.js";
import { compareRanges, type Range } from "../markdown/index.js";
import type { OptionFault } from "../options.js";
import type { LintedFile } from "../project/index.js";
import type { Doubt } from "../sites/index.js";
import { isSummary } from "../util/paths.js";
import type { Judgement } from "../verdicts/index.js";
import type { Unreadable } from "../workspace/index.js";
import { type Candidate, candidateFor, editorFor, type LinkEditor, missingPlaceOf } from "./editor.js";
import { type Fix, fixFor } from "./edits.js";
import {
  describeContext,
  describeFinding,
  describeKnown,
  describeUnchecked,
  describeUnreadablePage,
} from "./messages.js";
import { describeOptionFault } from "./option-messages.js";
import { withoutLogCommands } from "./shown.js";

export type { Candidate, LineEdit, LinkEditor, Target } from "./editor.js";
export type { Fix } from "./edits.js";
export { describeUnloadableLibrary } from "./messages.js";
export { describeHistoryFault, summarizeDoubt } from "./reasons.js";
export { shown, withoutLogCommands } from "./shown.js";

/** What there is to say about one link, or about a whole file. */
export interface Report {
  verdict: Exclude<Judgement["verdict"], "older">;
  range?: Range;
  message: string;
  context?: string;
  fix?: Fix | undefined;
  candidates?: Candidate[];
  editor?: LinkEditor | undefined;
  /** For a failing link: the same for all links to one missing place. */
  missing?: string;
  /** The link decides what the site or its page consists of, so its fix bears on other links. */
  shapesSite?: boolean;
  /** Why it is not called broken. */
  doubt?: Doubt;
}

type LinkReport = Report & { range: Range };

const RANK = { broken: 0, suspect: 1, unchecked: 2 };

/** In the order of the text. A link that is read on several sites gets one report, for its worst verdict. */
export function report(judgements: Judgement[], linted: LintedFile, wantsCandidates: boolean): Report[] {
  function reportOn(judgement: Judgement): LinkReport | [] {
    if (judgement.verdict === "older") return [];
    if (judgement.verdict === "unchecked") {
      const { verdict, check, doubt } = judgement;
      return {
        verdict,
        range: rangeOf(check),
        message: describeUnchecked(check, doubt),
        context: describeContext(check),
        doubt,
      };
    }
    const [finding, doubt] =
      judgement.verdict === "broken" ? [judgement.finding] : [judgement.finding(), judgement.doubt];
    const { problem, decision, newText } = finding;
    const range = rangeOf(problem);
    const line = linted.lineAt(range.line);
    return {
      verdict: judgement.verdict,
      range,
      message: describeFinding(finding, doubt),
      context: describeContext(problem),
      fix: decision.kind === "fix" ? fixFor(problem, { suggestion: decision.suggestion, newText }, line) : undefined,
      candidates: (wantsCandidates ? finding.choices() : []).map((choice) =>
        candidateFor(finding, choice, line, linted),
      ),
      editor: wantsCandidates ? editorFor(finding, describeKnown(finding, doubt), line, linted) : undefined,
      shapesSite: ("link" in problem && problem.link.include !== undefined) || isSummary(linted.location?.file ?? ""),
      missing: missingPlaceOf(problem, linted),
      doubt,
    };
  }
  return judgements
    .flatMap(reportOn)
    .sort((a, b) => compareRanges(a.range, b.range) || RANK[a.verdict] - RANK[b.verdict])
    .filter(({ range }, index, all) => index === 0 || compareRanges((all[index - 1] as LinkReport).range, range) !== 0)
    .map((each) => ({
      ...each,
      message: withoutLogCommands(each.message),
      context: withoutLogCommands(each.context ?? ""),
    }));
}

export const describeOptionFaults = (faults: OptionFault[]): string =>
  withoutLogCommands(faults.map(describeOptionFault).join(". "));

export const reportUnreadablePage = (page: Unreadable): Report => ({
  verdict: "broken",
  message: describeUnreadablePage(page),
});

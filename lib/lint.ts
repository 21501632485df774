// Takes one text through all the stages. The rule and the command both start here.
import type { Check } from "./checks/index.js";
import { type Document, mayHaveLinks } from "./markdown/index.js";
import { type OptionFault, readOptions } from "./options.js";
import { LintedFile, linksWanted, openProjects } from "./project/index.js";
import { describeOptionFaults, type Report, report, reportUnreadablePage } from "./report/index.js";
import { judge } from "./verdicts/index.js";
import { type Encoding, UnreadableHistory, type Workspace } from "./workspace/index.js";

export interface Input {
  name: string;
  document: Document;
  /** The rule's options, as the user wrote them. */
  config: unknown;
  encoding(): Encoding;
  /** Also report the suspects and the unchecked links, and give each report its candidates. */
  wantsAll?: boolean;
}

export type Outcome =
  | { kind: "checked"; reports: Report[]; linkCount: number; olderCount: number }
  | { kind: "wrong options"; message: string; isAboutHistory: boolean };

const NOTHING = { kind: "checked", reports: [], linkCount: 0, olderCount: 0 } satisfies Outcome;

const wrongOptions = (...faults: OptionFault[]): Outcome => ({
  kind: "wrong options",
  message: describeOptionFaults(faults),
  isAboutHistory: faults.some(({ kind }) => kind === "no baseline"),
});

export function lint({ name, document, config, encoding, wantsAll = false }: Input, workspace: Workspace): Outcome {
  const options = readOptions(config);
  if (options.kind === "off") return NOTHING;
  if (options.kind === "faults") return wrongOptions(...options.faults);
  const settings = wantsAll ? { ...options.settings, report_unchecked: true } : options.settings;

  const hasLinks = mayHaveLinks(document, linksWanted(settings));
  if (!hasLinks && !settings.root_path && !settings.since) return NOTHING;
  const whereabouts = workspace.locate(name, () => [...document.frontMatterLines, ...document.lines()], settings);
  if (whereabouts.kind === "no such root") return wrongOptions({ kind: "no such root", value: settings.root_path });
  const file = new LintedFile(document, whereabouts, encoding);
  const since = settings.since ? file.location?.baselines(settings.since) : undefined;
  if (since && "lacks" in since) return wrongOptions({ kind: "no baseline", ref: settings.since, ...since });
  if (!hasLinks) return NOTHING;

  const opened = openProjects(file, settings);
  if (opened.kind === "unreadable") return { ...NOTHING, reports: [reportUnreadablePage(opened)] };
  try {
    const { checks, judgements } = judge(file, opened.value, settings, since);
    const shown = judgements.filter(({ verdict }) => verdict === "broken" || settings.report_unchecked);
    return {
      kind: "checked",
      reports: report(shown, file, wantsAll),
      linkCount: countPlaces(checks.filter((each) => each.kind !== "skipped" || each.worksElsewhere)),
      olderCount: countPlaces(judgements.flatMap((each) => (each.verdict === "older" ? each.check : []))),
    };
  } catch (error) {
    if (!(error instanceof UnreadableHistory)) throw error;
    return wrongOptions({ kind: "no baseline", ref: settings.since, lacks: "history", fault: error.fault });
  }
}

/** With several flavors, a link has a check for each. */
function countPlaces(checks: Check[]): number {
  const ranges = checks.map((each) => ("link" in each ? each.link.path : each.reference).range);
  return new Set(ranges.map(({ line, column }) => `${line}:${column}`)).size;
}

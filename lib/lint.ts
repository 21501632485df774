// Takes one text through all the stages. The rule and the command both start here.
import { isProblem, type Verdict } from "./checks/index.js";
import { judge } from "./judge.js";
import { type Document, mayHaveLinks } from "./markdown/index.js";
import { type OptionFault, readOptions, type Settings } from "./options.js";
import { LintedFile, linksWanted, openProjects, type Readings } from "./project/index.js";
import { repair } from "./repair/index.js";
import { describeOptionFaults, type Report, report, reportUnreadablePage } from "./report/index.js";
import { olderProblems } from "./since.js";
import type { Baseline, Encoding, Workspace } from "./workspace/index.js";

export interface Input {
  name: string;
  document: Document;
  /** The rule's options, as the user wrote them. */
  config: unknown;
  encoding(): Encoding;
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

export function lint({ name, document, config, encoding }: Input, workspace: Workspace): Outcome {
  const options = readOptions(config);
  if (options.kind === "off") return NOTHING;
  if (options.kind === "faults") return wrongOptions(...options.faults);
  const { settings } = options;

  const hasLinks = mayHaveLinks(document, linksWanted(settings));
  if (!hasLinks && !settings.root_path && !settings.since) return NOTHING;
  const whereabouts = workspace.locate(name, [...document.frontMatterLines, ...document.lines], settings);
  if (whereabouts.kind === "no such root") return wrongOptions({ kind: "no such root", value: settings.root_path });
  const file = new LintedFile(document, whereabouts, encoding);
  const baseline = settings.since ? file.location?.baseline(settings.since) : undefined;
  if (baseline?.kind === "fault") return wrongOptions({ kind: "no baseline", ref: settings.since, ...baseline.why });
  if (!hasLinks) return NOTHING;

  const opened = openProjects(file, settings);
  if (opened.kind === "unreadable") return { ...NOTHING, reports: [reportUnreadablePage(opened)] };
  return checkAndRepair(file, opened.value, baseline, settings);
}

function checkAndRepair(
  file: LintedFile,
  all: Readings[],
  baseline: Baseline | undefined,
  settings: Settings,
): Outcome {
  const judgements = all.map((readings) => judge(readings, settings));
  const verdicts = judgements.flatMap((each) => each.verdicts);
  const older = new Set<Verdict>(
    baseline && verdicts.some(isProblem) ? olderProblems(verdicts, file, baseline, settings) : [],
  );
  const isNews = (verdict: Verdict): boolean => isProblem(verdict) && !older.has(verdict);

  const findings = judgements.flatMap(({ readings, history, verdicts }, position) => {
    if (!verdicts.some(isNews)) return [];
    const otherSites = all
      .filter((other, index) => index !== position && !other.standsAlone && !readings.standsAlone)
      .map(({ main }) => main);
    // The older problems take part, since one entry of a list is evidence about the next.
    return repair(verdicts, history, { readings, otherSites, settings }).filter(({ problem }) => isNews(problem));
  });
  const reports = report(findings, settings.report_unchecked ? verdicts : [], file);
  const asked = verdicts.filter((each) => each.kind !== "skipped" || each.worksElsewhere);
  return { kind: "checked", reports, linkCount: countPlaces(asked), olderCount: countPlaces([...older]) };
}

/** With several flavors, a link has a verdict for each. */
function countPlaces(verdicts: Verdict[]): number {
  const ranges = verdicts.map((each) => ("link" in each ? each.link.path : each.reference).range);
  return new Set(ranges.map(({ line, column }) => `${line}:${column}`)).size;
}

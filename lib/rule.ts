import { checkPage, mayBeProblem } from "./checks/index.js";
import { mayHaveLinks } from "./markdown/index.js";
import { readOptions } from "./options.js";
import { LintedFile, linksWanted, openProjects } from "./project/index.js";
import type { Rule, RuleError, RuleParams } from "./public-types.js";
import { repair } from "./repair/index.js";
import { report, reportOptionFaults, reportUnloadableLibrary, reportUnreadablePage } from "./report/index.js";
import { UnloadableLibrary } from "./util/lazy-import.js";
import type { Workspace } from "./workspace/index.js";

export const createRule = (workspace: Workspace): Rule => ({
  names: ["valid-link-fragments"],
  description: "Link fragments should match an anchor",
  information: new URL("../docs/reference.md", import.meta.url),
  tags: ["links"],
  parser: "micromark",
  function: (params, onError) => {
    // A file that is only front matter has no links, and some hosts throw if it gets a finding.
    if (params.lines.length === 1 && params.lines[0] === "" && params.frontMatterLines.length > 0) return;
    for (const error of lintOrExplain(params, workspace)) onError(error);
  },
});

function lintOrExplain(params: RuleParams, workspace: Workspace): RuleError[] {
  try {
    const errors = lint(params, workspace);
    return errors.length > 0 && workspace.dropStale() ? lint(params, workspace) : errors;
  } catch (error) {
    if (error instanceof UnloadableLibrary) return reportUnloadableLibrary(error);
    throw error;
  }
}

function lint(params: RuleParams, workspace: Workspace): RuleError[] {
  const options = readOptions(params.config);
  if (options.kind === "off") return [];
  if (options.kind === "faults") return reportOptionFaults(options.faults);
  const { settings } = options;

  const hasLinks = mayHaveLinks(params.parsers.micromark.tokens, linksWanted(settings));
  if (!hasLinks && !settings.root_path) return [];
  const file = new LintedFile(params, workspace, settings);
  if (file.whereabouts.kind === "no such root") {
    return reportOptionFaults([{ kind: "no such root", value: settings.root_path }]);
  }
  if (!hasLinks) return [];

  const opened = openProjects(file, settings);
  if (opened.kind === "unreadable") return reportUnreadablePage(opened);
  const findings = opened.value.flatMap((near) => {
    const otherSites = opened.value
      .filter((each) => each !== near && !each.isPublic && !near.isPublic)
      .map(({ main }) => main);
    const verdicts = checkPage(near, settings);
    // A link that works on GitHub is fine, so a distant site is looked for only when one does not.
    const distant = verdicts.some(mayBeProblem) ? near.distant?.() : undefined;
    const readings = { ...near, ...distant };
    return repair(distant ? checkPage(readings, settings) : verdicts, { readings, otherSites, settings });
  });
  return report(findings, file);
}

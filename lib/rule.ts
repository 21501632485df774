import { checkPage } from "./checks/index.js";
import { mayHaveLinks } from "./markdown/index.js";
import { readOptions } from "./options.js";
import { audienceOf, linksWanted } from "./project/index.js";
import type { Rule, RuleError, RuleParams } from "./public-types.js";
import { repair } from "./repair/index.js";
import { report, reportOptionFaults, reportUnreadablePage } from "./report/index.js";
import { projectHasSite } from "./sites/index.js";
import { once } from "./util/once.js";
import type { Location, Workspace } from "./workspace/index.js";

export const createRule = (workspace: Workspace): Rule => ({
  names: ["valid-link-fragments"],
  description: "Link fragments should match an anchor",
  information: new URL("../docs/reference.md", import.meta.url),
  tags: ["links"],
  parser: "micromark",
  function: (params, onError) => {
    // A file that is only front matter has no links, and some hosts throw if it gets a finding.
    if (params.lines.length === 1 && params.lines[0] === "" && params.frontMatterLines.length > 0) return;
    for (const error of lint(params, workspace)) onError(error);
  },
});

function lint({ name, config, lines, frontMatterLines, parsers }: RuleParams, workspace: Workspace): RuleError[] {
  const options = readOptions(config);
  if (options.kind === "off") return [];
  if (options.kind === "faults") return reportOptionFaults(options.faults);
  const { settings } = options;

  const allLines = (): string[] => [...frontMatterLines, ...lines];
  const place = once(() => workspace.locate(name, allLines, settings.root_path));
  if (settings.root_path && place().kind === "no such root") {
    return reportOptionFaults([{ kind: "no such root", value: settings.root_path }]);
  }
  if (!mayHaveLinks(parsers.micromark.tokens, linksWanted(settings))) return [];
  const locate = (): Location | undefined => {
    const found = place();
    return found.kind === "on disk" ? found : undefined;
  };

  const { projects: opened, onGitHub } = audienceOf(
    { tokens: parsers.micromark.tokens, lines, frontMatterLines },
    settings,
    locate,
  );
  const unreadable = opened.find((each) => each.kind === "unreadable");
  if (unreadable) return reportUnreadablePage(unreadable);
  const projects = opened.flatMap((each) => (each.kind === "read" ? each.value : []));

  const encoding = once(() => workspace.encodingOf(name));
  const mayBeUndecoded = once(() => allLines().some((line) => line.includes("\uFFFD")));
  const mayBeOnSite = once(() => {
    const found = settings.flavors ? undefined : place();
    return found?.kind === "standard input" && projectHasSite(found.files, settings.other_files);
  });
  const findings = projects.flatMap((project) => {
    const others = projects.filter((each) => each !== project);
    const verdicts = checkPage(project, settings, onGitHub);
    return repair(verdicts, { project, others, onGitHub, settings, encoding, mayBeUndecoded, mayBeOnSite });
  });
  return report(findings);
}

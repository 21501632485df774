import { checkPage } from "./checks/index.js";
import { readOptions } from "./options.js";
import { openProject, type Project } from "./project/index.js";
import type { FlavorName, Rule, RuleError, RuleParams } from "./public-types.js";
import { repair } from "./repair/index.js";
import { report, reportOptionFaults, reportUnreadablePage } from "./report/index.js";
import { createSite, FLAVOR_NAMES, FLAVORS, type FoundSite, findSite } from "./sites/index.js";
import { once } from "./util/once.js";
import type { Location, Read, Workspace } from "./workspace/index.js";

export const createRule = (workspace: Workspace): Rule => ({
  names: ["valid-link-fragments"],
  description: "Link fragments should match an anchor",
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
  const locate = (): Location | undefined => {
    const found = place();
    return found.kind === "on disk" ? found : undefined;
  };
  const siteAmong = (flavors: FlavorName[]): FoundSite | undefined => {
    const location = flavors.some((each) => FLAVORS[each].kind === "generator") ? locate() : undefined;
    return location && findSite(location, flavors, settings.other_files);
  };
  const open = (flavor: FlavorName, found: FoundSite | undefined): Read<Project> => {
    const document = { tokens: parsers.micromark.tokens, lines, frontMatterLines };
    const site = createSite(FLAVORS[flavor], found, locate, settings.root_path !== "");
    return openProject(document, site, settings.other_files ? locate : () => undefined, settings);
  };

  const opened = open(settings.flavor, siteAmong([settings.flavor]));
  if (opened.kind === "unreadable") return reportUnreadablePage(opened);
  const project = opened.value;
  const unnamedSite = once(() => {
    const found = settings.flavorIsSet ? undefined : siteAmong(FLAVOR_NAMES);
    return found && { found, project: open(found.flavor, found) };
  });
  const encoding = once(() => workspace.encodingOf(name));
  const hasUndecodedText = once(() => allLines().some((line) => line.includes("\uFFFD")));
  return report(repair(checkPage(project, settings), { project, settings, unnamedSite, encoding, hasUndecodedText }));
}

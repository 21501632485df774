import type { Rule, RuleOnErrorInfo, RuleParams } from "markdownlint";
import { checkLinks } from "./check-links.js";
import { checkReferences } from "./check-references.js";
import { type FoundSite, findSite, locate, startsWithByteOrderMark } from "./files/index.js";
import { FLAVOR_NAMES, FLAVORS, type FlavorName } from "./flavors/index.js";
import { once } from "./once.js";
import { readOptions } from "./options.js";
import { protectSite } from "./protect-site.js";
import { report, reportComplexPage, reportOptionFaults } from "./report.js";
import { type Subject, viewOf } from "./view.js";

function check({ name, config, lines, frontMatterLines, parsers }: RuleParams): RuleOnErrorInfo[] {
  const settings = readOptions(config);
  if (!settings) return [];
  if (Array.isArray(settings)) return [reportOptionFaults(settings)];

  const document = { tokens: parsers.micromark.tokens, lines, frontMatterLines };
  const subject: Subject = { document, settings, location: once(() => locate(name, document, settings.root_path)) };
  const rootIsMissing = settings.root_path && subject.location() && !subject.location()?.root;
  if (rootIsMissing) return [reportOptionFaults([{ kind: "no such root", value: settings.root_path }])];

  const flavor = FLAVORS[settings.flavor];
  const ownSite = flavor.site && siteOf(subject, [settings.flavor]);
  const view = viewOf(subject, ownSite?.flavor ?? flavor, ownSite);
  if (!view) return [reportComplexPage()];

  const references = checkReferences(view, settings);
  const findings = [...checkLinks(view, settings, references), ...references];
  const unnamedSite = findings.length > 0 && !settings.flavorIsSet && siteOf(subject, FLAVOR_NAMES);
  const safeFindings = unnamedSite ? protectSite(findings, view, subject, unnamedSite) : findings;

  const lineOneHasMark = once(() => frontMatterLines.length === 0 && startsWithByteOrderMark(name));
  return report(safeFindings, lineOneHasMark);
}

function siteOf({ location, settings }: Subject, names: readonly FlavorName[]): FoundSite | undefined {
  const where = location();
  return where && findSite(where, names, settings.other_files);
}

export const rule: Rule = {
  names: ["valid-link-fragments"],
  description: "Link fragments should match an anchor",
  tags: ["links"],
  parser: "micromark",
  function: (params, onError) => {
    for (const error of check(params)) onError(error);
  },
};

// What the command leaves to markdownlint. The package has its own copy under an alias, so a user's host keeps its version.
import fs from "node:fs";
import type { Report } from "../report/index.js";
import { RULE_NAME, RULE_TAG } from "../rule.js";
import { type Data, parseData } from "../sites/index.js";
import { lazyImport } from "../util/lazy-import.js";

const host = lazyImport<typeof import("markdownlint-0.40/sync")>("markdownlint-0.40/sync");
const hostWithPromises = lazyImport<typeof import("markdownlint-0.40/promise")>("markdownlint-0.40/promise");
const jsonc = lazyImport<typeof import("jsonc-parser")>("jsonc-parser");

/** Reads JSON with comments, or else YAML, as the hosts do. Throws if the text is neither. */
export function parseConfiguration(text: string): Data {
  const errors: import("jsonc-parser").ParseError[] = [];
  const json = jsonc().parse(text.replace(/^\uFEFF/, ""), errors, {
    allowTrailingComma: true,
    allowEmptyContent: true,
  });
  if (errors.length === 0) return typeof json === "object" && json ? json : {};
  const yaml = parseData(text, "yaml");
  if ("fault" in yaml) throw new Error(yaml.fault);
  return yaml.data;
}

/** Merges in what `extends` names. That is parsed, and never run. */
export const withExtended = async (config: Data, file: string): Promise<Data> =>
  config.extends
    ? hostWithPromises().extendConfig(config as never, file, [parseConfiguration as never], fs as never)
    : config;

export const hasComments = (text: string): boolean => /<!--\s*markdownlint-/i.test(text);

/** One comment of markdownlint's, with its action and what follows that. */
const ENABLING = /(<!--\s*markdownlint-(?:enable|enable-file))((?:[ \t][^\n]*?)?)(?=-->)/gi;
const CONFIGURING = /(<!--\s*markdownlint-configure-file)(\s[\s\S]*?)(?=-->)/gi;

/** The options that the file's last `markdownlint-configure-file` comment gives, as `pick` finds them. */
export function configuredInText<Value>(text: string, pick: (config: Data) => Value | undefined): Value | undefined {
  return Array.from(text.matchAll(CONFIGURING), ([, , settings = ""]) => {
    try {
      return pick(parseConfiguration(settings));
    } catch {
      // markdownlint passes over a comment that it cannot parse.
      return undefined;
    }
  }).findLast((value) => value !== undefined);
}

/** The reports that the text's `markdownlint-disable` comments leave. */
export function withoutDisabled(reports: Report[], text: string): Report[] {
  const lineOf = ({ range }: Report, firstLine: number): number => range?.line ?? firstLine;
  let firstLine = 1;
  const { page = [] } = host().lint({
    strings: { page: withoutOtherRules(text) },
    config: { default: false, [RULE_NAME]: true },
    customRules: [
      {
        names: [RULE_NAME],
        description: "Passes the reports on",
        tags: [RULE_TAG],
        parser: "none",
        function({ frontMatterLines }, onError) {
          firstLine += frontMatterLines.length;
          for (const report of reports) onError({ lineNumber: lineOf(report, firstLine) - frontMatterLines.length });
        },
      },
    ],
  });
  const enabledLines = new Set(page.map(({ lineNumber }) => lineNumber));
  return reports.filter((report) => enabledLines.has(lineOf(report, firstLine)));
}

/** A bare `markdownlint-enable` would switch on every built-in rule, and markdownlint would parse the text for them. */
function withoutOtherRules(text: string): string {
  const namesOurs = (names: string): boolean =>
    names.trim() === "" ||
    names
      .toLowerCase()
      .split(/\s/)
      .some((name) => name === RULE_NAME || name === RULE_TAG);
  return text
    .replace(ENABLING, (_, start, names) => (namesOurs(names) ? `${start} ${RULE_NAME} ` : "<!-- "))
    .replace(CONFIGURING, (_, __, settings) => `<!--${settings}`);
}

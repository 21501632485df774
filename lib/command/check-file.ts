// Runs the rule on one file, without markdownlint's parser.
import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import { type Input, lint } from "../lint.js";
import { documentFromSettings, documentFromText } from "../markdown/index.js";
import { EVERY_LINK } from "../options.js";
import type { Report } from "../report/index.js";
import type { Data } from "../sites/index.js";
import { isMarkdown } from "../util/paths.js";
import { decode } from "../workspace/index.js";
import { UsageError } from "./arguments.js";
import { type RuleSetting, ruleSettingIn } from "./configuration.js";
import { configuredInText, hasComments, withoutDisabled } from "./markdownlint.js";
import type { Root } from "./roots.js";

export interface Job {
  root: Root;
  file: string;
  options: Data;
  /** The configuration file that they come from. */
  source: string | undefined;
  since: string | undefined;
}

export interface CheckedFile {
  root: Root;
  file: string;
  /** As it was read. It is kept only if there is a fix. */
  bytes: Buffer | undefined;
  findings: Report[];
  unchecked: Report[];
  linkCount: number;
  olderCount: number;
}

export function checkFile(job: Job): CheckedFile {
  const { root, file, since } = job;
  const nothing = { root, file, bytes: undefined, findings: [], unchecked: [], linkCount: 0, olderCount: 0 };
  const bytes = bytesOf(root.systemPathOf(file));
  if (typeof bytes === "string")
    return { ...nothing, findings: [{ message: `No links were checked: this file cannot be read (${bytes})` }] };

  const text = decode(bytes);
  const isCommented = hasComments(text);
  const inText: RuleSetting | undefined = isCommented ? configuredInText(text, ruleSettingIn) : undefined;
  if (inText === false) return nothing;
  const options = { ...EVERY_LINK, ...job.options, ...inText, ...(since === undefined ? {} : { since }) } as Data;
  const input: Input = {
    name: root.systemPathOf(file),
    document: isMarkdown(file) ? documentFromText(text) : documentFromSettings(text),
    // A wrong value is left for the rule to complain about.
    config: { ...options, report_unchecked: options.report_unchecked || true },
    // Unlike markdownlint, we can write a fix behind a byte-order mark.
    encoding: () => (isUtf8(bytes) ? "UTF-8" : "other"),
  };
  const outcome = lint(input, root.workspace);
  if (outcome.kind === "wrong options") {
    const source = outcome.isAboutHistory ? undefined : inText ? file : job.source;
    throw new UsageError(source === undefined ? outcome.message : `${root.shownPathOf(source)}: ${outcome.message}`);
  }

  const { linkCount, olderCount } = outcome;
  const mayBeDisabled = outcome.reports.length > 0 && isCommented;
  const reports = mayBeDisabled ? withoutDisabled(outcome.reports, text) : outcome.reports;
  return {
    ...nothing,
    bytes: reports.some(({ fix }) => fix) ? bytes : undefined,
    // The copies free the file's text, which slices of it would keep alive.
    findings: structuredClone(reports.filter(({ doubt }) => !doubt || options.report_unchecked)),
    unchecked: structuredClone(reports.filter(({ doubt }) => doubt)),
    linkCount,
    olderCount,
  };
}

/** Or the code of the error. */
function bytesOf(file: string): Buffer | string {
  try {
    return fs.readFileSync(file);
  } catch (error) {
    return String((error as NodeJS.ErrnoException).code);
  }
}

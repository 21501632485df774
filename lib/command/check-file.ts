// Runs the rule on one file, without markdownlint's parser.
import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import { type Input, lint } from "../lint.js";
import { documentFromSettings, documentFromText } from "../markdown/index.js";
import { EVERY_LINK } from "../options.js";
import type { Report } from "../report/index.js";
import { type Data, textsAt } from "../sites/index.js";
import { isMarkdown } from "../util/paths.js";
import { decode } from "../workspace/index.js";
import { UsageError } from "./arguments.js";
import {
  enabledLines,
  type FileConfiguration,
  hasComments,
  merged,
  quoting,
  rulesInComments,
  settingIn,
} from "./configuration/index.js";
import { ownUrlsIn } from "./own-urls.js";
import type { Root } from "./roots.js";

export interface Job {
  root: Root;
  file: string;
  configuration: FileConfiguration;
  since: string | undefined;
}

export interface CheckedFile extends Job {
  /** The setting that switches the rule off for all of it. */
  leftOutBy?: string;
  /** Its findings do not fail the run. */
  isWarning?: boolean;
  /** As it was read. It is kept only if there is a fix, or a question. */
  bytes: Buffer | undefined;
  reports: Report[];
  /** With `report_unchecked`, the suspects and the unchecked links are findings too. */
  reportsAll?: boolean;
  linkCount: number;
  olderCount: number;
  /** One for each link to an address of the project's own that `own_urls` lacks. */
  ownUrls?: string[];
}

/** For a question, the file is read as it is now, and its reports keep their editors. */
export function checkFile(job: Job, isForQuestion: boolean = false): CheckedFile {
  const { root, file, configuration, since } = job;
  const nothing = { root, file, configuration, since, bytes: undefined, reports: [], linkCount: 0, olderCount: 0 };
  const bytes = bytesOf(root.systemPathOf(file));
  const text = typeof bytes === "string" ? "" : decode(bytes);
  const isCommented = !configuration.noInlineConfig && hasComments(text);
  const inText = isCommented ? rulesInComments(text, { file, isForAllFiles: false, isPrivate: false }) : undefined;
  const { offBy, isWarning, source, ...setting } = settingIn(
    merged(configuration.rules, inText),
    configuration.otherRules,
  );
  const isEnabled = isCommented ? enabledLines(text, !offBy) : undefined;
  if (isEnabled ? !isEnabled.includes(true) : offBy)
    return {
      ...nothing,
      leftOutBy: offBy && offBy.file !== file ? root.shownPathOf(offBy.file) : "a markdownlint comment",
    };
  if (typeof bytes === "string")
    return {
      ...nothing,
      isWarning,
      reports: [{ verdict: "broken", message: `No links were checked: this file cannot be read (${bytes})` }],
    };

  const options = { ...EVERY_LINK, ...setting.options, ...(since === undefined ? {} : { since }) } as Data;
  const document = isMarkdown(file) ? documentFromText(text, configuration.frontMatter) : documentFromSettings(text);
  const input: Input = {
    name: root.systemPathOf(file),
    document,
    config: options,
    wantsAll: true,
    // Unlike markdownlint, we can write a fix behind a byte-order mark.
    encoding: () => (isUtf8(bytes) ? "UTF-8" : "other"),
  };
  const outcome = lint(input, isForQuestion ? root.liveWorkspace() : root.workspace);
  if (outcome.kind === "wrong options") {
    const isAboutFlag = !source || (outcome.isAboutHistory && since !== undefined);
    throw new UsageError(
      isAboutFlag ? outcome.message : `${root.shownPathOf(source.file)}: ${quoting(source, outcome.message)}`,
    );
  }

  const { linkCount, olderCount } = outcome;
  const reports = outcome.reports.filter(
    ({ range }) => isEnabled?.[range ? range.line - 1 : document.frontMatterLines.length] !== false,
  );
  return {
    ...nothing,
    isWarning,
    bytes: isForQuestion || reports.some(({ fix }) => fix) ? bytes : undefined,
    // The copies free the file's text, which slices of it would keep alive.
    reports: isForQuestion ? reports : structuredClone(reports.map(({ editor: _, ...report }) => report)),
    ownUrls: isMarkdown(file) ? ownUrlsIn(text, root, textsAt(options, "own_urls")) : [],
    reportsAll: options.report_unchecked === true,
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

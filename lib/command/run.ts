import { describeHistoryFault, shown } from "../report/index.js";
import { unreadableSettings } from "../sites/index.js";
import { groupBy } from "../util/group-by.js";
import { memoize } from "../util/memoize.js";
import { folderOf, isInside, isMarkdown } from "../util/paths.js";
import { type Arguments, UsageError } from "./arguments.js";
import { type CheckedFile, checkFile } from "./check-file.js";
import { type Choice, chooseAmong, filesAt } from "./choose-files.js";
import { Configuration } from "./configuration/index.js";
import { patchFor, writeFixes } from "./fixes.js";
import { noteOnOwnUrls } from "./own-urls.js";
import type { Progress } from "./progress.js";
import { afterEarlierFixes, type Result, resultOf } from "./result.js";
import { type Root, type Start, startsFor } from "./roots.js";
import { adviceSince } from "./since.js";
import { counted } from "./text.js";
import { exitCodeFor, untilInterrupted } from "./write.js";

interface Run {
  result: Result;
  exitCode: number;
  checked: CheckedFile[];
}

const MAX_ROUNDS = 3;

/** A mended `SUMMARY.md` publishes a moved page, and a mended include brings back its ids. So another round follows. */
export async function run(args: Arguments, workingFolder: string, progress: Progress): Promise<Run> {
  let last = await round(args, workingFolder, progress);
  for (let count = 1; count < MAX_ROUNDS && last.hasShapedSite; count++) {
    const next = await round(args, workingFolder, progress);
    last = { ...next, result: afterEarlierFixes(next.result, last.result.fixed) };
  }
  return last;
}

async function round(
  args: Arguments,
  workingFolder: string,
  progress: Progress,
): Promise<Run & { hasShapedSite: boolean }> {
  const starts = startsFor(args, workingFolder);
  const configurationOf = memoize((root: Root) => new Configuration(root));
  const choices = chosenAt(starts, configurationOf);
  const jobs = choices.filter(({ leftOutBy }) => !leftOutBy);
  const all = jobs.map(({ root, file }, done) => {
    progress.show(done, jobs.length);
    return checkFile({ root, file, configuration: configurationOf(root).of(file), since: args.since });
  });
  const checked = all.filter(({ leftOutBy }) => !leftOutBy);

  const roots = [...new Set(starts.map(({ root }) => root))];
  const notes = [
    ...noteOnOwnUrls(checked.flatMap(({ ownUrls = [] }) => ownUrls)),
    ...starts.flatMap(notesOnSettings),
    ...roots.flatMap((root) => [...configurationOf(root).notes, ...notesOnHistory(root)]),
  ];
  const { since } = args;
  const advice = since === undefined ? [] : roots.flatMap((root) => adviceSince(since, root, starts));
  const toWrite = args.fix ? checked.filter(({ bytes }) => bytes) : [];
  const written = new Set<CheckedFile>();
  const signal = await untilInterrupted(toWrite, (page) => {
    const obstacle = writeFixes(page);
    if (obstacle) notes.push(`${page.root.shownPathOf(page.file)} was not fixed: ${obstacle}.`);
    else written.add(page);
  });
  if (signal)
    notes.push(`Interrupted after ${written.size} of ${counted(toWrite.length, "file")}. The others are as they were.`);

  const found = resultOf(checked, written);
  const links = new Set(
    [...found.findings, ...found.fixed, ...found.suspects].map(({ file, line }) => `${line} ${file}`),
  );
  const result: Result = {
    ...found,
    leftOut: countLeftOut([...choices, ...all]),
    lostUrls: advice.flatMap(({ lostUrls }) => lostUrls),
    mentions: advice.flatMap(({ mentions }) => mentions).filter(({ file, line }) => !links.has(`${line} ${file}`)),
    notes: [...new Set(notes)],
    patch: args.diff ? checked.map(patchFor).join("") : undefined,
  };
  const fails = written.size < toWrite.length || result.findings.some(({ severity }) => severity === "error");
  const hasShapedSite =
    !signal && [...written].some(({ reports }) => reports.some((each) => each.fix && each.shapesSite));
  return { result, checked, hasShapedSite, exitCode: signal ? exitCodeFor(signal) : Number(fails) };
}

/** Each file once. One that any start takes is not left out. */
function chosenAt(starts: Start[], configurationOf: (root: Root) => Configuration): (Choice & { root: Root })[] {
  const all = starts.flatMap((start) => {
    const { root, isFolder, path } = start;
    const choices = chooseAmong(filesAt(start), start, configurationOf(root));
    if (!isFolder && choices.length === 0 && notesOnSettings(start).length === 0)
      throw new UsageError(`${root.shownPathOf(path)} is neither Markdown nor a site's navigation`);
    return choices.map((choice) => ({ ...choice, root }));
  });
  const byPath = groupBy(all, ({ root, file }) => [root.systemPathOf(file)]);
  return [...byPath.values()].flatMap((same) => same.find(({ leftOutBy }) => !leftOutBy) ?? same.slice(0, 1));
}

const countLeftOut = (all: { leftOutBy?: string | undefined }[]): Result["leftOut"] =>
  [...groupBy(all, ({ leftOutBy }) => (leftOutBy ? [leftOutBy] : []))]
    .map(([by, { length }]) => ({ by, files: length }))
    .sort((a, b) => b.files - a.files);

function notesOnSettings({ root, path, isFolder }: Start): string[] {
  if (!isFolder && isMarkdown(path)) return [];
  return unreadableSettings(root.files)
    .filter(({ file }) => isInside(path, file) || (isFolder && isInside(folderOf(file), path)))
    .map(
      ({ file, why }) =>
        `${root.shownPathOf(file)} cannot be read, so its site's navigation and URLs were not all checked: ${shown(why)}.`,
    );
}

function notesOnHistory(root: Root): string[] {
  const gap = root.gapInHistory();
  if (!gap) return [];
  return gap.kind === "none"
    ? ["There is no git history, so moves and renames were not followed. Run this in a clone of the repository."]
    : [`Some moves and renames may not have been followed: ${describeHistoryFault(gap)}.`];
}

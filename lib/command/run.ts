// Chooses the files, checks them, and then writes the fixes. No file changes before all are checked.
import { describeHistoryFault } from "../report/index.js";
import { memoize } from "../util/memoize.js";
import { type Arguments, UsageError } from "./arguments.js";
import { type CheckedFile, checkFile, type Job } from "./check-file.js";
import { filesAt, ownFiles } from "./choose-files.js";
import { Configuration } from "./configuration.js";
import { patchFor, writeFixes } from "./fixes.js";
import type { Progress } from "./progress.js";
import { type Result, resultOf } from "./result.js";
import { type Root, type Start, startsFor } from "./roots.js";
import { lostUrlsIn } from "./since.js";

export async function run(args: Arguments, workingFolder: string, progress: Progress): Promise<Result> {
  const starts = startsFor(args.paths, workingFolder);
  const configurationOf = memoize((root: Root) => new Configuration(root));
  const jobs = new Map<string, Job>();
  for (const start of starts) {
    for (const job of await jobsAt(start, configurationOf(start.root), args))
      jobs.set(start.root.systemPathOf(job.file), job);
  }

  const checked = Array.from(jobs.values(), (job, done) => {
    progress.show(done, jobs.size);
    return checkFile(job);
  });

  const roots = [...new Set(starts.map(({ root }) => root))];
  const notes = roots.flatMap((root) => [...configurationOf(root).notes, ...notesOnHistory(root)]);
  const lostUrls = roots.flatMap((root) => lostUrlsIn(root, starts, args.since));
  const written = new Set<CheckedFile>();
  for (const page of args.fix ? checked : []) {
    const obstacle = writeFixes(page);
    if (obstacle) notes.push(`${page.root.shownPathOf(page.file)} was not fixed: ${obstacle}.`);
    else written.add(page);
  }
  const result = { ...resultOf(checked, written), lostUrls, notes: [...new Set(notes)] };
  return args.diff ? { ...result, patch: checked.map(patchFor).join("") } : result;
}

async function jobsAt(start: Start, configuration: Configuration, { since }: Arguments): Promise<Job[]> {
  const { root, isFolder } = start;
  const files = await ownFiles(filesAt(start), start, configuration);
  if (!isFolder && files.length === 0)
    throw new UsageError(`${root.shownPathOf(start.path)} is neither Markdown nor a site's navigation`);
  const jobs: Job[] = [];
  for (const file of files) {
    const { setting: options, source } = await configuration.settingFor(file);
    if (options) jobs.push({ root, file, options, source, since });
  }
  return jobs;
}

function notesOnHistory(root: Root): string[] {
  const gap = root.gapInHistory();
  if (!gap) return [];
  return gap.kind === "none"
    ? ["There is no git history, so moves and renames were not followed. Run this in a clone of the repository."]
    : [`Some moves and renames may not have been followed: ${describeHistoryFault(gap)}.`];
}

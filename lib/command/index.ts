// The command is a thin host for the rule. It chooses files and prints or writes, and judges no link itself.
import { createRequire } from "node:module";
import { describeUnloadableLibrary, shown, withoutLogCommands } from "../report/index.js";
import { UnloadableLibrary } from "../util/lazy-import.js";
import { attempt } from "../workspace/index.js";
import { annotationsFor } from "./annotations.js";
import { type Arguments, HELP, readArguments, UsageError } from "./arguments.js";
import { progressOn } from "./progress.js";
import type { Result } from "./result.js";
import { review } from "./review/index.js";
import { run } from "./run.js";
import type { Output, Terminal } from "./terminal.js";
import { paintFor, textOfResult } from "./text.js";

/** Returns the exit code. */
export async function main(words: string[], terminal: Terminal): Promise<number> {
  const progress = progressOn(terminal.stderr);
  try {
    const args = readArguments(words);
    if (args.help || args.version) {
      terminal.stdout.write(args.help ? HELP : `${version()}\n`);
      return 0;
    }
    const check = (each: Arguments): ReturnType<typeof run> =>
      run(each, terminal.cwd(), progress).finally(progress.clear);
    const { result, exitCode } = await (args.review ? review(args, check, terminal) : check(args));
    print(result, args, terminal);
    return exitCode;
  } catch (error) {
    return complain(error, terminal.stderr);
  }
}

/** Returns the exit code. */
export function complain(error: unknown, stderr: Output): number {
  attempt(() => stderr.write(`${withoutLogCommands(describeFault(error))}\n`));
  return 2;
}

function describeFault(error: unknown): string {
  if (error instanceof UsageError) return error.message;
  if (error instanceof UnloadableLibrary) return describeUnloadableLibrary(error.message);
  const isOfOutput = (error as NodeJS.ErrnoException).syscall === "write";
  return `${isOfOutput ? "The output could not be written" : "The command failed"}: ${shown(String((error as Error).message))}`;
}

const version = (): string =>
  createRequire(import.meta.url)("markdownlint-rule-valid-link-fragments/package.json").version;

/** Standard output holds only the JSON or the patch, if one was asked for. */
function print(result: Result, args: Arguments, { stdout, stderr, env, cwd }: Terminal): void {
  const forPeople = args.json || args.diff ? stderr : stdout;
  if (env.GITHUB_ACTIONS === "true")
    forPeople.write(annotationsFor(result.findings, cwd(), env.GITHUB_WORKSPACE ?? cwd()));
  if (args.json) {
    stdout.write(`${withoutLogCommands(JSON.stringify(result, undefined, 2), "\\u005B")}\n`);
    return;
  }
  if (result.patch) stdout.write(result.patch);
  forPeople.write(textOfResult(result, args, paintFor(forPeople)));
}

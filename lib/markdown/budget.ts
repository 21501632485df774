import { type Context, createContext, Script } from "node:vm";

/** Lines and markup characters. Each can cost micromark a few kilobytes, and this many fit in a 1 GB heap. */
const MAX_MARKS = 150_000;
const MARK = /[*_>|<[`&\\-]|\n+|#+/g;
/** The words of a heading are tokens too. */
const HEADING_TEXT = /#[ \t].*/g;
const HEADING_CHARACTERS_PER_MARK = 16;

// micromark is quadratic on some shapes, so size alone does not bound its time.
const BASE_MS = 4000;
const MS_PER_MARK = 0.05;
const MS_PER_CHARACTER = 0.001;

/** Runs a parse of `markdown`, or returns undefined if that would need too much memory or time. */
export function withinBudget<Result>(
  markdown: string,
  hostHasParsedIt: boolean,
  parse: () => Result,
): Result | undefined {
  let marks = 0;
  for (const [text] of markdown.matchAll(HEADING_TEXT)) marks += text.length / HEADING_CHARACTERS_PER_MARK;
  for (const _ of markdown.matchAll(MARK)) if (++marks > MAX_MARKS && !hostHasParsedIt) return undefined;
  return withinTime(BASE_MS + marks * MS_PER_MARK + markdown.length * MS_PER_CHARACTER, parse);
}

let runner: { script: Script; context: Context } | undefined;

/** Runs `work`, or returns undefined if it runs out of time or of stack. Only `node:vm` can stop synchronous code. */
export function withinTime<Result>(milliseconds: number, work: () => Result): Result | undefined {
  runner ??= { script: new Script("work()"), context: createContext({}) };
  runner.context.work = work;
  try {
    return runner.script.runInContext(runner.context, { timeout: Math.ceil(milliseconds) }) as Result;
  } catch (error) {
    if (error instanceof RangeError || (error as { code?: string }).code === "ERR_SCRIPT_EXECUTION_TIMEOUT")
      return undefined;
    throw error;
  } finally {
    runner.context.work = undefined;
  }
}

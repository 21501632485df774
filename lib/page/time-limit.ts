import { type Context, createContext, Script } from "node:vm";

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

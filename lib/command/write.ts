// A file is written whole, or stays as it was.
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import { constants } from "node:os";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { attempt } from "../workspace/index.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
export type Signal = (typeof SIGNALS)[number];

export const exitCodeFor = (signal: Signal): number => 128 + constants.signals[signal];

export const HAS_CHANGED = "it changed during the run";

const CAUSES: Record<string, string> = {
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "it is over the limit for a file's size",
  EACCES: "it or its folder is read-only",
  EROFS: "the disk is read-only",
};

/** Puts a text in place of the bytes that were read. Returns why nothing was written, if so. */
export function replaceFile(file: string, old: Buffer, text: string): string | undefined {
  const temporary = path.join(path.dirname(file), `.${randomUUID()}.tmp`);
  try {
    const { mode, uid, gid, nlink } = fs.statSync(file);
    // A new file would cut the link, and writing into the old one could stop halfway.
    if (nlink > 1) return "it has a hard link, so it cannot be replaced safely";
    fs.accessSync(file, fs.constants.W_OK);
    // Unlike `writeSync`, this goes on after a short write, and so meets the error.
    fs.writeFileSync(temporary, Buffer.from(text), { flag: "wx", mode, flush: true });
    // Only root may give a file away.
    attempt(() => fs.chownSync(temporary, uid, gid));
    attempt(() => fs.chmodSync(temporary, mode));
    if (!fs.readFileSync(file).equals(old)) return HAS_CHANGED;
    fs.renameSync(temporary, file);
    return undefined;
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    return `${CAUSES[code] ?? "it cannot be written"} (${code})`;
  } finally {
    attempt(() => fs.unlinkSync(temporary));
  }
}

/** Ctrl-C stops the work between two items, so that it leaves no temporary file. Returns the signal, if one came. */
export async function untilInterrupted<Item>(items: Item[], work: (item: Item) => void): Promise<Signal | undefined> {
  let received: Signal | undefined;
  const note = (signal: Signal): void => {
    received = signal;
  };
  for (const signal of SIGNALS) process.on(signal, note);
  try {
    for (const item of items) {
      if (received) break;
      work(item);
      // Signals are heard only between two turns of the event loop.
      await setImmediate();
    }
    return received;
  } finally {
    for (const signal of SIGNALS) process.off(signal, note);
  }
}

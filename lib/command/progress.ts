import type { Output } from "./terminal.js";
import { counted } from "./text.js";

const FIRST_AFTER_MS = 1000;
const EVERY_MS = 100;
const CLEAR_LINE = "\r\u001B[K";

export interface Progress {
  show(done: number, total: number): void;
  clear(): void;
}

/** One line on a terminal, which is overwritten. A short run shows none. */
export function progressOn(output: Output): Progress {
  let next = Date.now() + FIRST_AFTER_MS;
  let isShown = false;
  return {
    show(done, total) {
      if (!output.isTTY || Date.now() < next) return;
      next = Date.now() + EVERY_MS;
      isShown = true;
      output.write(`${CLEAR_LINE}Checked ${done} of ${counted(total, "file")}`);
    },
    clear() {
      if (isShown) output.write(CLEAR_LINE);
    },
  };
}

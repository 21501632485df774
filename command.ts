#!/usr/bin/env node
import fs from "node:fs";
import { setFlagsFromString } from "node:v8";
import { complain, main } from "./lib/command/index.js";
import type { Output } from "./lib/command/terminal.js";

// By default the heap may grow to four times what is in use, which doubles the memory of a large run.
setFlagsFromString("--heap-growing-percent=50");
// A run ends before inlining repays the compiler's work, which is about a fifth of the processor time.
setFlagsFromString("--no-turbo-inlining");

/** Node takes a short write to a file for a whole one, which on a full disk would cut a patch short without a word. */
function outputTo(stream: NodeJS.WriteStream & { fd: number }): Output {
  if (fs.fstatSync(stream.fd).isFile()) return { write: (text) => fs.writeFileSync(stream.fd, Buffer.from(text)) };
  // A reader such as `head` may stop before we do.
  return stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") process.exit(complain(error, process.stderr));
  });
}

const terminal = {
  input: () => process.stdin,
  stdout: outputTo(process.stdout),
  stderr: outputTo(process.stderr),
  env: process.env,
  cwd: process.cwd,
};
process.exitCode = await main(process.argv.slice(2), terminal);

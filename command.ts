#!/usr/bin/env node
import { setFlagsFromString } from "node:v8";
import { main } from "./lib/command/index.js";

// By default the heap may grow to four times what is in use, which doubles the memory of a large run.
setFlagsFromString("--heap-growing-percent=50");
// A run ends before inlining repays the compiler's work, which is about a fifth of the processor time.
setFlagsFromString("--no-turbo-inlining");

// A reader such as `head` may stop before we do.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

process.exitCode = await main(process.argv.slice(2), process).catch((error) => {
  // Node would exit with 1, which stands for broken links.
  console.error(error);
  return 2;
});

#!/usr/bin/env node
import { main } from "./lib/command/index.js";

// A reader such as `head` may stop before we do.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

process.exitCode = await main(process.argv.slice(2), process).catch((error) => {
  // Node would exit with 1, which stands for broken links.
  console.error(error);
  return 2;
});

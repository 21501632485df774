// Usage: node bench/command.js [--against OTHER/dist/command.js] [CLONE...]
// Sets the command against markdownlint-cli, against another build of itself, and against lychee if that is on the PATH.

import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { manual } from "./documents.js";

const { values: flags, positionals: clones } = parseArgs({
  allowPositionals: true,
  options: { against: { type: "string" } },
});

const RUNS = 3;
const PAGES = 5000;

const inProject = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const PRINT_MEMORY =
  'data:text/javascript,process.on("exit", () => console.error("\\npeak", process.resourceUsage().maxRSS))';
const COMMAND = [process.execPath, "--import", PRINT_MEMORY, inProject("dist/command.js"), "--json"];
const CLI = [
  ...[process.execPath, inProject("node_modules/markdownlint-cli/markdownlint.js"), "--json", "--dot"],
  ...[
    "-r",
    inProject("dist/index.js"),
    "-c",
    inProject("dist/every-link.json"),
    "-i",
    "**/node_modules/**",
    "**/*.{md,mdx}",
  ],
];
const LYCHEE = ["lychee", "--offline", "--include-fragments", "--no-progress", "**/*.md", "**/*.mdx"];

/** The shell's `times` counts every child process, git too. */
function run(words, cwd) {
  const options = { cwd, maxBuffer: 2 ** 28, stdio: /** @type {"pipe"[]} */ (["pipe", "pipe", "pipe", "pipe"]) };
  const [, stdout, stderr, times] = spawnSync("sh", ["-c", '"$@"; times >&3', "sh", ...words], options).output.map(
    String,
  );
  const parts = Array.from(
    times.matchAll(/(\d+)m([\d.]+)s/g),
    ([, minutes, seconds]) => 60 * Number(minutes) + Number(seconds),
  );
  return { stdout, stderr, seconds: parts.reduce((sum, each) => sum + each, 0) };
}

const median = (words, cwd) =>
  Array.from({ length: RUNS }, () => run(words, cwd)).sort((a, b) => a.seconds - b.seconds)[RUNS >> 1];
const megabytesOf = ({ stderr }) => (Number(/^peak (\d+)/m.exec(stderr)[1]) / 1024).toFixed(0);

function compare(folder) {
  const [command, cli] = [median(COMMAND, folder), median(CLI, folder)];
  const { findings, counts } = JSON.parse(command.stdout);
  const ours = findings.map(({ file, line, message }) => `${file}:${line} ${message}`);
  const theirs = JSON.parse(cli.stderr || "[]").map(
    (each) => `${each.fileName}:${each.lineNumber} ${each.errorDetail}`,
  );
  const agreement =
    ours.sort().join() === theirs.sort().join() ? "the same in both" : `but ${theirs.length} in markdownlint-cli`;
  console.log(
    `${path.basename(folder)}: ${counts.files} files, ${ours.length} findings, ${agreement}, peak ${megabytesOf(command)} MB`,
  );
  console.log(`  ${((100 * command.seconds) / cli.seconds).toFixed(0)}% of markdownlint-cli's processor time`);
  if (flags.against) {
    const other = median([process.execPath, path.resolve(flags.against), "--json"], folder);
    console.log(`  ${((100 * command.seconds) / other.seconds).toFixed(0)}% of the other build's`);
  }
  if (spawnSync("lychee", ["--version"]).error) return;
  console.log(`  ${(command.seconds / median(LYCHEE, folder).seconds).toFixed(0)} times lychee's`);
}

function manyPages() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "bench-"));
  process.on("exit", () => fs.rmSync(folder, { recursive: true }));
  const pages = Array.from({ length: PAGES }, (_, index) => manual(20, index + 1));
  pages.forEach(({ text }, index) => {
    const next = (index + 1) % PAGES;
    fs.writeFileSync(path.join(folder, `page-${index}.md`), `${text}[next](page-${next}.md#${pages[next].ids[0]})\n`);
  });
  spawnSync("sh", ["-c", "git init && git add . && git -c user.name=a -c user.email=a@example.com commit -m Add"], {
    cwd: folder,
  });
  const command = run(COMMAND, folder);
  console.log(
    `${PAGES} generated pages of 10 KB: ${JSON.parse(command.stdout).findings.length} findings, peak ${megabytesOf(command)} MB`,
  );
}

for (const folder of clones) compare(path.resolve(folder));
manyPages();

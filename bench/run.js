// Usage: npm run bench [-- FOLDER --only CASE --runs N]. docs/measurements.md explains the figures.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { brokenLinks, GROWING, LARGE_TARGETS, manyIntoOne, ring, STRAIN } from "./documents.js";
import { HISTORY, repositoryWithHistory } from "./history.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: "string", default: "" }, runs: { type: "string", default: "3" } },
});
const RUNS = Number(values.runs);
if (!Number.isInteger(RUNS) || RUNS < 1) throw new Error(`--runs takes a whole number above 0, not "${values.runs}"`);
/** relative-links needs minutes for the large cases, so it gets this many links and its time is scaled up. */
const SAMPLE = 20;

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "bench-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true }));

function write(texts) {
  const root = fs.mkdtempSync(path.join(scratch, "case-"));
  fs.mkdirSync(path.join(root, ".git"));
  return Object.entries(texts).map(([name, text]) => {
    fs.writeFileSync(path.join(root, name), text);
    return path.join(root, name);
  });
}

/** The run with the median ratio of rule to host. Every figure printed for it comes from that one run. */
function measure(job, runs = RUNS) {
  const results = Array.from({ length: runs }, () =>
    JSON.parse(
      execFileSync(process.execPath, ["--max-old-space-size=1024", here("measure.js")], {
        input: JSON.stringify(job),
        encoding: "utf8",
      }),
    ),
  );
  return results.sort((a, b) => a.rule / a.host - b.rule / b.host)[Math.floor(runs / 2)];
}

const percent = (ratio) => `${(100 * ratio).toFixed(1)}%`;
const factor = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 0)}x`;
const shareOfHost = ({ rule, host }) => `${percent(rule / host)} of the host's time`;
const wholeRun = ({ rule, host }) => `whole run ${factor((rule + host) / host)} the host's parse`;

function row(label, figure, { rule, findings, peakMegabytes }) {
  const extras = `${rule.toFixed(0)} ms, ${findings} findings, peak ${peakMegabytes.toFixed(0)} MB`;
  console.log(`  ${label.padEnd(34)}${figure.padEnd(52)}${extras}`);
}

function folderCase(folder) {
  const files = fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.md$/i.test(entry.name))
    .map((entry) => path.resolve(entry.parentPath, entry.name))
    .sort();
  const megabytes = files.reduce((sum, file) => sum + fs.statSync(file).size, 0) / 1e6;
  console.log(`${files.length} files, ${megabytes.toFixed(1)} MB, with markdownlint's default rules`);
  const job = { files, withDefaults: true };
  const samePage = measure({ ...job, options: { other_files: false } });
  row("same page", `${shareOfHost(samePage)}, ${factor(samePage.rule / samePage.md051)} MD051's`, samePage);
  const otherFiles = measure(job);
  row("with other files", shareOfHost(otherFiles), otherFiles);
  for (const tool of ["MD051", "relative-links"]) {
    const peer = measure({ ...job, tool }, 1);
    row(tool, shareOfHost(peer), peer);
  }
}

function brokenLinksCase(count) {
  console.log(`${count} headings and ${count} broken links in one file`);
  const { headings, links } = brokenLinks(count);
  const files = write({ "page.md": headings + links });
  const ours = measure({ files });
  row("this rule", wholeRun(ours), ours);
  const md051 = measure({ files, tool: "MD051" }, 1);
  row("MD051", wholeRun(md051), md051);
  const sample = brokenLinks(SAMPLE, "page.md").links;
  const peer = measure({ files: write({ "links.md": sample, "page.md": headings }), tool: "relative-links" }, 1);
  row(`relative-links (${SAMPLE} links)`, `about ${wholeRun({ ...ours, rule: (peer.rule * count) / SAMPLE })}`, peer);
}

function manyIntoOneCase(count) {
  console.log(`${count} files that link into one 500 KB file`);
  const files = write(manyIntoOne(count));
  const ours = measure({ files });
  row("this rule", wholeRun(ours), ours);
  const peer = measure({ files: files.slice(0, SAMPLE), tool: "relative-links" }, 1);
  const slower = (peer.rule * count) / SAMPLE;
  row(`relative-links (${SAMPLE} files)`, `about ${factor(slower / ours.rule)} this rule's time`, peer);
}

function growthCase() {
  console.log("Growth from 20 files of 25 KB");
  const base = measure({ files: write(ring(20, 50)) });
  row("base", shareOfHost(base), base);
  for (const [label, texts] of [
    ["ten times the files", ring(200, 50)],
    ["ten times the size", ring(20, 500)],
  ]) {
    const grown = measure({ files: write(texts) }, 1);
    row(
      label,
      `${factor(grown.rule / base.rule)} the rule's time, ${factor(grown.host / base.host)} the host's`,
      grown,
    );
  }
}

function largeTargetsCase() {
  console.log("One link into a file of 5 MB");
  for (const [label, make] of Object.entries(LARGE_TARGETS)) {
    const [small, large] = [500_000, 5_000_000].map((bytes) =>
      measure({ files: write({ "page.md": "[x](target.md#v7)\n", "target.md": make(bytes) }).slice(0, 1) }, 1),
    );
    row(label, `${factor(large.rule / small.rule)} the time for a tenth of it`, large);
  }
}

function growingShapesCase() {
  console.log("Ten times the size");
  for (const [label, make] of Object.entries(GROWING)) {
    const [small, large] = [1000, 10_000]
      .map(make)
      .map(([text, options]) => measure({ files: write({ "page.md": text }), options }, 1));
    row(label, `${factor(large.rule / small.rule)} the rule's time`, large);
  }
}

function editorCase() {
  console.log(`One broken link in an editor, in a repository of ${HISTORY.commits} commits`);
  for (const [label, isCommitted] of [
    ["just typed", false],
    ["committed", true],
  ]) {
    const file = repositoryWithHistory(fs.mkdtempSync(path.join(scratch, "case-")), isCommitted);
    const runs = Array.from({ length: RUNS }, () =>
      JSON.parse(execFileSync(process.execPath, [here("editor.js"), file], { encoding: "utf8" })),
    );
    const median = (name) => percent(runs.map((run) => run[name]).sort((a, b) => a - b)[Math.floor(RUNS / 2)]);
    console.log(
      `  ${String(label).padEnd(34)}first lint ${median("first")} of a host process, keystroke ${median("keystroke")} of the host's lint`,
    );
  }
}

function loadCase() {
  const loads = Array.from({ length: 9 }, () => measure({ files: [] }, 1).load).sort((a, b) => a - b);
  console.log(`Loading after the host: ${percent(loads[4])} of the host's load time`);
}

function strainCase() {
  console.log("Strain");
  for (const [label, text] of Object.entries(STRAIN)) {
    const ours = measure({ files: write({ "page.md": text }) }, 1);
    row(label, wholeRun(ours), ours);
  }
}

const CASES = {
  load: loadCase,
  editor: editorCase,
  broken: () => brokenLinksCase(10_000),
  many: () => manyIntoOneCase(500),
  large: largeTargetsCase,
  strain: strainCase,
  shapes: growingShapesCase,
  folder: () => folderCase(positionals[0] ?? here("../node_modules")),
  growth: growthCase,
};

console.log(`Node ${process.versions.node}, ${os.cpus()[0]?.model}, 1 GB heap`);
for (const [name, run] of Object.entries(CASES)) if (new RegExp(values.only).test(name)) run();

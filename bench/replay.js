// Usage: node bench/replay.js CLONE [--commits N] [--options JSON] [--list]. docs/architecture.md explains it.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { applyFix } from "markdownlint";
import { lint } from "markdownlint/sync";
import rule from "../dist/index.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    commits: { type: "string", default: "1000" },
    options: { type: "string", default: '{"all_links":true}' },
    list: { type: "boolean" },
  },
});
if (!positionals[0] || !fs.existsSync(positionals[0])) {
  console.error("Usage: node bench/replay.js CLONE [--commits N] [--options JSON] [--list]");
  process.exit(2);
}

// The replay happens in a copy, so the clone is only read.
const root = fs.mkdtempSync(path.join(os.tmpdir(), "replay-"));
process.on("exit", () => fs.rmSync(root, { recursive: true }));
const git = (...args) => execFileSync("git", args, { cwd: root, maxBuffer: 2 ** 28, stdio: "pipe" }).toString();
git("clone", "--quiet", "--shared", "--no-checkout", path.resolve(positionals[0]), ".");

const DESTINATION = /(?<=\]\(|\]: )[^\s()]+/g;
const isRelative = (destination) => !/^\w+:/.test(destination);

/** The lines in which a commit changed one relative destination and nothing else. */
function repairsIn(commit) {
  const diff = git("-c", "core.quotePath=false", "diff-tree", "-p", "-U0", "--no-renames", commit, "--", "*.md");
  return diff.split(/^diff --git /m).flatMap((part) => {
    const file = /^\+\+\+ b\/(.*?)\t?$/m.exec(part)?.[1];
    return [...part.matchAll(/^@@ \S+ \+(\d+).*\n((?:-.*\r?\n)+)((?:\+.*\r?\n)+)/gm)].flatMap(([, start, ...sides]) => {
      const [removed, added] = sides.map((side) => side.split(/\r?\n/).map((line) => line.slice(1)));
      return added.flatMap((after, index) => {
        const before = removed[index] ?? "";
        const [olds, news] = [before, after].map((line) => line.match(DESTINATION) ?? []);
        const changed = olds.flatMap((old, position) =>
          old === news[position] ? [] : [[old, news[position], position]],
        );
        if (changed.length !== 1 || before.replace(DESTINATION, "") !== after.replace(DESTINATION, "")) return [];
        const [[old, wanted, position]] = changed;
        return isRelative(old) && isRelative(wanted)
          ? { file, line: Number(start) + index, before, old, wanted, position }
          : [];
      });
    });
  });
}

function placeOf(destination, file) {
  const { pathname, hash } = new URL(destination, `https://repository/${file}`);
  return pathname.replace(/\/(?:readme\.md)?$/i, "") + hash;
}

/** Undoes one repair in the commit's uncommitted changes, and sees what the rule makes of the link. */
function replay({ file, line, before, old, wanted, position }) {
  const name = path.join(root, file);
  const text = fs
    .readFileSync(name, "utf8")
    .split(/\r?\n/)
    .with(line - 1, before)
    .join("\n");
  const config = { default: false, [rule.names[0]]: JSON.parse(values.options) };
  const findings = lint({ strings: { [name]: text }, customRules: [rule], config, noInlineConfig: true })[name];
  const column = [...before.matchAll(DESTINATION)][position].index + 1;
  const finding = findings.find(
    ({ lineNumber, errorRange: range }) =>
      lineNumber === line && range?.[0] >= column && range[0] < column + old.length,
  );
  if (!finding) return { result: "not broken" };
  if (!finding.fixInfo) return { result: "left", detail: finding.errorDetail };
  const fixed = applyFix(before, finding.fixInfo).match(DESTINATION)[position];
  return { result: placeOf(fixed, file) === placeOf(wanted, file) ? "same" : "different", detail: finding.errorDetail };
}

const counts = { same: 0, different: 0, left: 0, "not broken": 0 };
const commits = git(
  "rev-list",
  "--no-merges",
  "--min-parents=1",
  `--max-count=${values.commits}`,
  "HEAD",
  "--",
  "*.md",
);
for (const commit of commits.split("\n").filter(Boolean)) {
  const repairs = repairsIn(commit);
  if (repairs.length === 0) continue;
  git("clean", "--quiet", "--force", "-dx");
  try {
    git("checkout", "--quiet", "--force", "--detach", commit);
  } catch {
    console.error(`Skipped ${commit.slice(0, 7)}, which the clone cannot check out`);
    continue;
  }
  git("reset", "--quiet", `${commit}^`);
  for (const repair of repairs) {
    const { result, detail } = replay(repair);
    counts[result]++;
    if (values.list && (result === "different" || result === "left")) {
      console.log(
        `${result} ${commit.slice(0, 7)} ${repair.file}:${repair.line} ${detail} (the project wrote ${repair.wanted})`,
      );
    }
  }
}
const { same, different, left } = counts;
console.log(
  `${same + different + left} broken links: ${same} fixed as the project did, ${different} fixed differently, ${left} left`,
);

// Usage: node bench/score-repairs.js CASES.jsonl[.gz] [--list] [--fix LEVEL]. docs/repairs.md gives the format.
import fs from "node:fs";
import { parseArgs } from "node:util";
import { gunzipSync } from "node:zlib";
import { lint } from "markdownlint/sync";
import rule from "../dist/index.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { list: { type: "boolean" }, fix: { type: "string", default: "confident" } },
});
const [file] = positionals;
if (!file) {
  console.error("Usage: node bench/score-repairs.js CASES.jsonl[.gz] [--list] [--fix LEVEL]");
  process.exit(2);
}

function outcomeOf({ markdown, line, right }) {
  const config = { default: false, [rule.names[0]]: { fix: values.fix } };
  const { page } = lint({ strings: { page: markdown }, customRules: [rule], config, noInlineConfig: true });
  const finding = page.find(({ lineNumber }) => lineNumber === line);
  const detail = finding?.errorDetail ?? "not reported";
  if (finding?.fixInfo) {
    return { detail, result: right.includes(decodeURIComponent(finding.fixInfo.insertText)) ? "right" : "wrong" };
  }
  if (right.length === 0) return { detail, result: "left alone" };
  const named = /Did you mean (.*)\?/.exec(detail)?.[1].split(/, | or /) ?? [];
  return { detail, result: right.some((id) => named.includes(`#${id}`)) ? "suggested" : "missed" };
}

const bytes = fs.readFileSync(file);
const records = (file.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString().trim().split("\n");
const outcomes = records.map((record) => JSON.parse(record)).map((each) => ({ ...each, ...outcomeOf(each) }));

for (const { result, source, detail, right } of outcomes) {
  if (values.list && (result === "wrong" || result === "missed")) {
    console.log(`${result} ${source}: ${detail} (wanted ${right[0] ?? "no fix"})`);
  }
}

function print(label, among, result) {
  const count = among.filter((each) => each.result === result).length;
  console.log(`${label}: ${((100 * count) / (among.length || 1)).toFixed(1)}% (${count} of ${among.length})`);
}
const withResult = (...results) => outcomes.filter(({ result }) => results.includes(result));

print("precision", withResult("right", "wrong"), "right");
for (const kind of new Set(outcomes.map((each) => each.kind))) {
  const ofKind = outcomes.filter((each) => each.kind === kind);
  const wanted = ofKind.some(({ right }) => right.length > 0) ? "right" : "left alone";
  print(`${kind}, ${wanted}`, ofKind, wanted);
}
print("unfixed, right id named", withResult("suggested", "missed"), "suggested");

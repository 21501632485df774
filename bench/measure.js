// One measurement in a fresh process, as a command-line run would be. Takes and prints JSON.
import fs from "node:fs";

const { files, tool, options = {}, withDefaults = false } = JSON.parse(fs.readFileSync(0, "utf8"));

async function timedImport(name) {
  const start = performance.now();
  const module = await import(name);
  return [module, performance.now() - start];
}

/** Adds up the time spent in a rule's function. */
function timeRule(rule) {
  const spent = { ms: 0 };
  const original = rule.function;
  rule.function = (params, onError) => {
    const start = performance.now();
    original(params, onError);
    spent.ms += performance.now() - start;
  };
  return spent;
}

const [{ lint }, hostLoad] = await timedImport("markdownlint/sync");
const [{ default: ours }, ourLoad] = await timedImport("../dist/index.js");
const { default: md051 } = await import(new URL("md051.mjs", import.meta.resolve("markdownlint")).href);

const settings = { files, noInlineConfig: true };
let rule = tool === "MD051" ? md051 : ours;
if (tool === "relative-links") {
  rule = (await import("markdownlint-rule-relative-links")).default;
  const { default: markdownIt } = await import("markdown-it");
  settings.markdownItFactory = () => markdownIt({ html: true });
}
const builtIn = timeRule(md051);
const measured = rule === md051 ? builtIn : timeRule(rule);

const start = performance.now();
const results = lint({
  ...settings,
  customRules: rule === md051 ? [] : [rule],
  config: { default: withDefaults, [rule.names[0]]: options },
  handleRuleFailures: tool === "relative-links",
});
const total = performance.now() - start;

const findings = Object.values(results).flatMap((errors) => errors.filter((e) => e.ruleNames[0] === rule.names[0]));
console.log(
  JSON.stringify({
    rule: measured.ms,
    host: total - measured.ms,
    md051: builtIn.ms,
    load: ourLoad / hostLoad,
    findings: findings.length,
    peakMegabytes: process.resourceUsage().maxRSS / 1024,
  }),
);

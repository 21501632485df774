// Builds reorganised sites with the real generators. See "Recorded builds" in docs/architecture.md.
// Usage: node scripts/reorganise.js WORK_FOLDER [FLAVOR…]
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { Workshop } from "./record/builds.js";
import { BuiltSite } from "./reorganise/built-site.js";
import { firstFilesOf, hashOf, play, SEEDS } from "./reorganise/play.js";
import { SITES } from "./reorganise/sites.js";

const RECORD = new URL("../test/recorded-reorganisations.json", import.meta.url);
const COMMAND = fileURLToPath(new URL("../dist/command.js", import.meta.url));

const [folder, ...flavors] = process.argv.slice(2);
if (!folder) {
  console.error("Usage: node scripts/reorganise.js WORK_FOLDER [FLAVOR…]");
  process.exit(2);
}
const workshop = new Workshop(folder);
const readRecord = () => JSON.parse(fs.readFileSync(RECORD, "utf8"));

function build(flavor, name, files) {
  const root = workshop.write(`reorganised/${flavor}-${name}`, files);
  workshop.run(SITES[flavor].command, root);
  return new BuiltSite(path.join(root, "out"));
}

const keyOf = (url) => url.replace(/\/$|\.html$/, "");

/** An old URL may go unserved only if the command said so, and offered no redirect for it. */
function verify(flavor, seed, { files, result }, oldUrls) {
  const faults = result.findings.map(({ file, line, message }) => `${file}:${line} ${message}`);
  try {
    const site = build(flavor, seed, files);
    const isListed = (url) =>
      result.lostUrls.some(({ urls }) => urls.some((each) => keyOf(each.from) === keyOf(url) && !each.canRedirect));
    const lost = oldUrls.filter((url) => !site.serves(url));
    faults.push(
      ...site.faults(SITES[flavor].sidebar),
      ...lost.filter((url) => !isListed(url)).map((url) => `${url} is lost`),
    );
    return { faults, lost: lost.length };
  } catch (error) {
    const { stdout = "", stderr = String(error) } = Object(error);
    const output = `${stdout}${stderr}`.replace(/^\s+(?:at|from) .*\n/gm, "");
    return { faults: [...faults, `the build failed: ${output.slice(-1500)}`] };
  }
}

for (const flavor of flavors.length > 0 ? flavors : Object.keys(SITES)) {
  const first = build(flavor, "start", firstFilesOf(flavor));
  const faultsAtStart = first.faults(SITES[flavor].sidebar);
  if (faultsAtStart.length > 0) throw new Error(`${flavor}: ${faultsAtStart.join("\n")}`);
  for (const seed of SEEDS) {
    const name = `${flavor} ${seed}`;
    const cwd = workshop.write(`reorganised/${flavor}-${seed}-repository`, { ".keep": "" });
    const run = (args) => JSON.parse(spawnSync(process.execPath, [COMMAND, ...args], { cwd, encoding: "utf8" }).stdout);
    const played = await play(flavor, seed, cwd, run);
    const hash = hashOf(played.files);
    if (readRecord()[name]?.hash === hash) continue;
    // A setting for URLs moves the old redirects too, and the command lists only pages.
    const keepsRedirects = !played.steps.some((step) => step.startsWith("set "));
    const { faults, lost } = verify(flavor, seed, played, first.urls(keepsRedirects));
    console.log(`${name}: ${faults.length > 0 ? "FAILED" : "works"}: ${played.steps.join("; ")}`);
    for (const fault of faults) console.log(`  ${fault}`);
    if (faults.length > 0) process.exitCode = 1;
    const entries = Object.entries({ ...readRecord(), [name]: faults.length > 0 ? undefined : { hash, lost } });
    entries.sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }));
    fs.writeFileSync(RECORD, `${JSON.stringify(Object.fromEntries(entries), undefined, 2)}\n`);
  }
}

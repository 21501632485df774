// Runs the built command, and markdownlint-cli2 with the rule, on Windows' Node, under Wine. It is not part of CI.
// Usage: node scripts/test-on-wine.js PATH/TO/node.exe. docs/architecture.md says where to get both.
import assert from "node:assert";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

const [nodeExe] = process.argv.slice(2);
if (!nodeExe || !fs.existsSync(nodeExe)) {
  console.error("Usage: node scripts/test-on-wine.js PATH/TO/node.exe");
  process.exit(2);
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "wine-"));
const repository = path.join(scratch, "repository");
const onWindows = (file) => `Z:${fileURLToPath(new URL(file, import.meta.url))}`;

/** Windows' Node cannot use Wine's pipes, so all three streams are files. */
function wine(...args) {
  const log = path.join(scratch, "log");
  const output = fs.openSync(log, "w");
  const env = { ...process.env, WINEPREFIX: path.join(scratch, "prefix"), WINEDEBUG: "-all" };
  const { error } = spawnSync("wine", args, { cwd: repository, env, stdio: [fs.openSync(log, "r"), output, output] });
  if (error) throw new Error(`Cannot run Wine: ${error.message}`);
  return fs.readFileSync(log, "utf8");
}

const LINKS = [
  ["docs/guide.md#setup", "docs/guide.md#setup"],
  ["docs/GUIDE.md#setup", "docs/guide.md#setup"],
  ["/Docs/guide.md#setpu", "/docs/guide.md#setup"],
  ["docs%5Cguide.md#setup", "docs/guide.md#setup"],
];
const page = (side) => LINKS.map((pair) => `[a](${pair[side]})\r\n`).join("");
const config = {
  customRules: [onWindows("../dist/index.js")],
  config: { default: false, "valid-link-fragments": true },
};
const files = {
  ".git/HEAD": "",
  ".markdownlint-cli2.jsonc": JSON.stringify(config),
  "docs/guide.md": "# Setup\r\n",
  "page.md": page(0),
};

try {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(repository, name)), { recursive: true });
    fs.writeFileSync(path.join(repository, name), text);
  }
  wine("winecfg", "-v", "win10");
  const cli = [
    path.resolve(nodeExe),
    onWindows("../node_modules/markdownlint-cli2/markdownlint-cli2-bin.mjs"),
    "page.md",
  ];
  const output = wine(...cli);
  console.log(output);
  assert.deepEqual(output.match(/^page\.md:\d+/gm), ["page.md:2", "page.md:3", "page.md:4"]);
  wine(...cli, "--fix");
  assert.equal(fs.readFileSync(path.join(repository, "page.md"), "utf8"), page(1));

  fs.writeFileSync(path.join(repository, "page.md"), page(0));
  const printed = wine(path.resolve(nodeExe), onWindows("../dist/command.js"), "--fix", ".\\page.md", "docs\\");
  console.log(printed);
  assert.match(printed, /^2 files, 4 internal links: 3 broken, 3 fixed/m);
  assert.equal(fs.readFileSync(path.join(repository, "page.md"), "utf8"), page(1));
  console.log("Windows gives the expected findings and fixes.");
} finally {
  fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 10 });
}

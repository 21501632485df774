// Repairs a copy of the sample document with markdownlint-cli2, and shows what changed.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { main } from "markdownlint-cli2";

const inProject = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const directory = fs.mkdtempSync(path.join(os.tmpdir(), "demo-"));
process.on("exit", () => fs.rmSync(directory, { recursive: true }));

const before = fs.readFileSync(inProject("examples/handbook.md"), "utf8");
const copy = path.join(directory, "handbook.md");
fs.writeFileSync(copy, before);

const left = [];
await main({
  directory,
  argv: ["--fix", "handbook.md"],
  optionsDefault: { customRules: [inProject("dist/index.js")], config: { MD051: false } },
  logError: (message) => left.push(message),
});

console.log("Fixed in a copy of examples/handbook.md:\n");
const after = fs.readFileSync(copy, "utf8").split("\n");
before.split("\n").forEach((line, index) => {
  if (line !== after[index]) console.log(`before  ${line}\nafter   ${after[index]}\n`);
});
console.log(`Left for a person to decide:\n\n${left.join("\n")}`);

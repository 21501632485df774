// Repairs a copy of the sample document with the command.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

const inProject = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "demo-"));
process.on("exit", () => fs.rmSync(folder, { recursive: true }));
fs.copyFileSync(inProject("examples/handbook.md"), path.join(folder, "handbook.md"));

console.log("In a copy of examples/handbook.md:\n\n$ valid-link-fragments --fix");
const { status } = spawnSync(process.execPath, [inProject("dist/command.js"), "--fix"], {
  cwd: folder,
  stdio: "inherit",
});
// The sample has a link that only a person can decide on, so the command exits with 1.
process.exitCode = status === 1 ? 0 : 1;

// Packs the package, and installs it outside the checkout.
import { execFile } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { afterAll } from "vitest";
import { writeFiles } from "../helpers.ts";

export const NAME = "markdownlint-rule-valid-link-fragments";
export const INSTALL_TIMEOUT = 300_000;
export const BROKEN = "# Installation\n\n[a](#instalation) and [b](#INSTALLATION)\n";
export const FIXED = "# Installation\n\n[a](#installation) and [b](#installation)\n";

export const checkout = fileURLToPath(new URL("../..", import.meta.url));
export const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "hosts-")));
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }), INSTALL_TIMEOUT);

export const read = (file) => fs.readFileSync(file, "utf8");
const exec = promisify(execFile);
export const npm = (cwd, ...args) => exec("npm", args, { cwd, shell: process.platform === "win32" });

/** Resolves whatever the exit code is. */
export const settled = (run) =>
  run.then(
    (output) => ({ code: 0, ...output }),
    (failure) => failure,
  );
export const node = (cwd, ...args) => settled(exec(process.execPath, args, { cwd }));

/** `npm test` has just built the package. */
export async function pack() {
  const { stdout } = await npm(checkout, "pack", "--ignore-scripts", "--pack-destination", scratch);
  return path.join(scratch, stdout.trim().split("\n").at(-1));
}

export async function projectWith(name, ...packages) {
  const at = writeFiles(path.join(scratch, name), { "package.json": "{}" });
  await npm(at(), "install", "--prefer-offline", "--no-audit", ...packages);
  return at;
}

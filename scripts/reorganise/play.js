// One seeded reorganisation from start to end: the steps, `--fix --since`, and the redirects that it prints.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { Garden } from "./garden.js";
import { SITES } from "./sites.js";

export const SEEDS = Array.from({ length: 20 }, (_, index) => index + 1);
const STEPS = 3;

function randomFor(seed) {
  let count = 0;
  return () => createHash("sha256").update(`${seed} ${count++}`).digest().readUInt32BE() / 2 ** 32;
}

export const firstFilesOf = (flavor) => new Garden(SITES[flavor]).files;

export const hashOf = (files) =>
  createHash("sha256")
    .update(JSON.stringify(Object.entries(files).sort()))
    .digest("hex")
    .slice(0, 16);

/** `folder` is empty. `runCommand` takes the arguments, runs the command there, and returns what `--json` printed. */
export async function play(flavor, seed, folder, runCommand) {
  const identity = ["-c", "user.name=Sample", "-c", "user.email=sample@example.org", "-c", "commit.gpgSign=false"];
  const git = (...args) => execFileSync("git", [...identity, ...args], { cwd: folder, stdio: "pipe" });
  const garden = new Garden(SITES[flavor], randomFor(`${flavor} ${seed}`));
  function save(isCommitted) {
    for (const name of fs.readdirSync(folder).filter((each) => each !== ".git"))
      fs.rmSync(path.join(folder, name), { recursive: true });
    for (const [file, text] of Object.entries(garden.files)) {
      fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
      fs.writeFileSync(path.join(folder, file), text);
    }
    if (!isCommitted) return;
    git("add", "--all");
    git("commit", "--quiet", "--message", garden.log.at(-1) ?? "Start");
  }

  git("init", "--quiet");
  save(true);
  git("tag", "start");
  while (garden.log.length < STEPS) {
    if (!garden.step()) continue;
    // Git can't tell where a new page was, if it moves again before any commit has it.
    const mayMoveAgain = garden.log.at(-1).startsWith("split") && garden.log.length < STEPS;
    save(mayMoveAgain || garden.log.length <= seed % (STEPS + 1));
  }

  const result = await runCommand(["--fix", "--since", "start", "--json"]);
  const read = (file) => [file, fs.readFileSync(path.join(folder, file), "utf8")];
  const files = Object.fromEntries(Object.keys(garden.files).map(read));
  for (const { redirects } of result.lostUrls) addRedirects(files, redirects.lines);
  return { steps: garden.log, files, result };
}

function addRedirects(files, lines) {
  const settings = Object.keys(files).find((file) => files[file].includes("REDIRECTS"));
  if (settings) {
    const withLines = (mark, indent) => lines.map((line) => `${indent}${line}\n`).join("") + mark;
    files[settings] = files[settings].replace(/^( *).*REDIRECTS/m, withLines);
    return;
  }
  // For front matter, each page's name is followed by its key with the whole new value.
  for (let index = 0; index < lines.length; index += 2) {
    const [file, line] = [lines[index].slice("# ".length), lines[index + 1]];
    const oldLine = new RegExp(`^${/^\w+/.exec(line)[0]}\\b.*\\n`, "m");
    files[file] = files[file].replace(oldLine, "").replace("\n", () => `\n${line}\n`);
  }
}

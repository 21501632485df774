import fs from "node:fs";
import { Readable } from "node:stream";
import { main } from "../lib/command/index.ts";
import { gitRepository, PROSE } from "./git-helpers.ts";

export const SOIL = `# Soil\n\n## Digging\n\n${PROSE.soil}`;
export const WATER = `# Water\n\n## Mornings\n\n${PROSE.water}`;

/** Runs the command in this process. `stream` is added to both of its outputs. */
export async function runIn(
  folder,
  words,
  { env = {}, stream = {}, input = () => Readable.from([]), onWrite = () => {} } = {},
) {
  const printed = { stdout: "", stderr: "" };
  const outputTo = (name) => ({
    ...stream,
    write(text) {
      printed[name] += text;
      onWrite(text);
    },
  });
  const code = await main(words, {
    input,
    stdout: outputTo("stdout"),
    stderr: outputTo("stderr"),
    env,
    cwd: () => folder,
  });
  return { code, ...printed };
}

/** A repository on the branch `main`, with ways to run the command there. */
export function projectWith(...commits) {
  const project = gitRepository(...commits);
  project.git("branch", "--move", "--force", "main");
  const run = (...words) => runIn(project.at(), words);
  const json = async (...words) => JSON.parse((await run("--json", ...words)).stdout);
  return {
    ...project,
    run,
    json,
    read: (file) => fs.readFileSync(project.at(file), "utf8"),
    /** Where the findings are, as `file:line`. */
    places: async (...words) => (await json(...words)).findings.map(({ file, line }) => `${file}:${line}`),
  };
}

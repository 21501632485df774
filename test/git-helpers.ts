import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRule } from "../lib/rule.ts";
import { createWorkspace, realDisk } from "../lib/workspace/index.ts";
import { applyFixes, folderWith, lintWith, writeFiles } from "./helpers.ts";

/** Texts that share no two words in a row. */
export const PROSE = {
  soil: "Loose earth drains well, so dig compost into heavy clay before planting anything.\n",
  water: "Soak roots early each morning while summer lasts, but never wet their leaves.\n",
  pruning: "Cut dead branches back during winter using clean shears at an angle.\n",
  pests: "Aphids gather under young shoots; ladybirds usually clear them within days.\n",
};

export const gitIn =
  (folder) =>
  (...args) => {
    const settings = [
      "user.name=test",
      "user.email=test@example.com",
      "commit.gpgSign=false",
      "protocol.file.allow=always",
    ];
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("GIT_")));
    return execFileSync("git", [...settings.flatMap((each) => ["-c", each]), ...args], {
      cwd: folder,
      env,
      stdio: "pipe",
    })
      .toString()
      .trim();
  };

/** A real repository, with a rule that records its git commands. In a change, `null` deletes a file. */
export function gitRepository(...commits) {
  const at = folderWith({});
  const git = gitIn(at());
  const commands = [];
  /** Its `git` may answer in place of the real one. */
  const mock = {};
  const recordGit = (root) => (args, input) => {
    commands.push(args[0]);
    return mock.git?.(args) ?? realDisk.gitIn(root)(args, input);
  };
  const rule = createRule(createWorkspace({ ...realDisk, gitIn: recordGit }));

  function edit(changes) {
    for (const [name, text] of Object.entries(changes)) {
      if (text === null) fs.rmSync(at(name), { recursive: true });
      else writeFiles(at(), { [name]: text });
    }
  }
  function commit(changes) {
    edit(changes);
    git("add", "--all");
    git("commit", "--quiet", "--message", "Edit");
    return git("rev-parse", "--short=7", "HEAD");
  }
  const lint = (file, options = {}, text = fs.readFileSync(at(file), "utf8")) =>
    lintWith(rule, at(file), text, options);
  const fixed = (file, options) => applyFixes(fs.readFileSync(at(file), "utf8"), lint(file, options));

  git("init", "--quiet");
  for (const changes of commits) commit(changes);
  return { at, git, edit, commit, lint, fixed, commands, mock };
}

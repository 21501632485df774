// The ways to get the command, and to run it in CI.
import { exec } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import yaml from "js-yaml";
import { describe, expect, test } from "vitest";
import { gitIn, gitRepository } from "../git-helpers.ts";
import { folderWith } from "../helpers.ts";
import {
  BROKEN,
  checkout,
  FIXED,
  INSTALL_TIMEOUT,
  NAME,
  node,
  npm,
  pack,
  projectWith,
  read,
  scratch,
  settled,
} from "./installing.ts";

const timeout = INSTALL_TIMEOUT;
const shell = (cwd, command, env = {}) => settled(promisify(exec)(command, { cwd, env: { ...process.env, ...env } }));

test("npx runs the tarball in a project without a package.json", { timeout }, async () => {
  const at = folderWith({ "a.md": BROKEN });
  expect(await shell(at(), `npx --yes --prefer-offline "file:${await pack()}" --fix`)).toMatchObject({ code: 0 });
  expect([read(at("a.md")), fs.readdirSync(at())]).toEqual([FIXED, ["a.md"]]);
});

describe("from a git URL", () => {
  const source = path.join(scratch, "source");
  for (const name of ["package.json", "package-lock.json", "tsconfig.json", "index.ts", "command.ts", "lib", "scripts"])
    fs.cpSync(path.join(checkout, name), path.join(source, name), { recursive: true });
  for (const words of [["init"], ["add", "."], ["commit", "--message", "Source"]]) gitIn(source)(...words);

  test("it installs with its command, its types and its schema", { timeout }, async () => {
    const at = await projectWith("from-git", `git+file://${source}`);
    expect((await node(at(), "--print", `require("${NAME}").names[0]`)).stdout.trim()).toBe("valid-link-fragments");
    expect(fs.readdirSync(at(`node_modules/${NAME}/dist`))).toEqual(
      expect.arrayContaining(["index.d.ts", "schema.json"]),
    );
    fs.writeFileSync(at("a.md"), BROKEN);
    expect(await shell(at(), "npx --no -- valid-link-fragments --fix")).toMatchObject({ code: 0 });
  });

  test("it installs globally, as pre-commit does it, and the hook's entry runs", { timeout }, async () => {
    const prefix = path.join(scratch, "global");
    await npm(scratch, "install", "--global", "--install-links", "--prefix", prefix, `git+file://${source}`);
    const [hook] = yaml.load(read(path.join(checkout, ".pre-commit-hooks.yaml")));
    const { at } = gitRepository({ "a.md": BROKEN });
    const PATH = [path.join(prefix, "bin"), process.env.PATH].join(path.delimiter);
    expect(await shell(at(), `${hook.entry} --fix`, { PATH })).toMatchObject({ code: 0 });
    expect(read(at("a.md"))).toBe(FIXED);
  });
});

test("the job for GitHub Actions annotates what a pull request broke", async () => {
  const [, text] = /```yaml\n# \.github\S+\n(.*?)```/s.exec(read(path.join(checkout, "docs/command.md")));
  const { steps } = yaml.load(text).jobs.links;
  const { at, git, commit } = gitRepository({ "a.md": "[a](b.md) [b](gone.md)\n", "b.md": "" });
  git("update-ref", "refs/remotes/origin/main", "HEAD");
  commit({ "b.md": null });
  const command = steps
    .at(-1)
    .run.replace("npx --no -- valid-link-fragments", `node "${path.join(checkout, "dist/command.js")}"`);
  const { code, stdout } = await shell(at(), command, {
    GITHUB_ACTIONS: "true",
    GITHUB_BASE_REF: "main",
    GITHUB_WORKSPACE: at(),
  });
  expect([steps[0].with["fetch-depth"], code, stdout.match(/^::error [^:]*/gm)]).toEqual([
    0,
    1,
    ["::error file=a.md,line=1,col=5,title=valid-link-fragments"],
  ]);
});

// Installs the packed package outside the checkout, beside the real command-line hosts.
import { execFileSync, exec as execShell } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { beforeAll, describe, expect, test } from "vitest";
import { applyFixes, writeFiles } from "../helpers.ts";
import {
  BROKEN,
  checkout,
  FIXED,
  INSTALL_TIMEOUT,
  NAME,
  node,
  pack,
  projectWith,
  read,
  settled,
} from "./installing.ts";

let tarball;
beforeAll(async () => {
  tarball = await pack();
}, INSTALL_TIMEOUT);

describe.each([
  ["0.36", "0.15.0", "0.43.0"],
  ["0.40", "0.20.0", "0.47.0"],
  ["0.42", "0.24.2", "0.50.1"],
])("markdownlint %s", (version, cli2Version, cliVersion) => {
  let project;
  beforeAll(async () => {
    const hosts = [`markdownlint-cli2@${cli2Version}`, `markdownlint-cli@${cliVersion}`];
    project = await projectWith(version, tarball, ...hosts, `markdownlint-cli2-formatter-json@0.0.9`);
  }, INSTALL_TIMEOUT);

  const repository = (files) => writeFiles(fs.mkdtempSync(project("repo-")), { ".git/HEAD": "", ...files });
  const cli2Config = (extra) => ({
    ".markdownlint-cli2.jsonc": JSON.stringify({ customRules: [NAME], config: { MD051: false }, ...extra }),
  });
  function runBin(host, bin, cwd, args) {
    const folder = project(`node_modules/${host}`);
    return node(cwd, path.join(folder, JSON.parse(read(`${folder}/package.json`)).bin[bin]), ...args);
  }
  const cli2 = (at, ...args) => runBin("markdownlint-cli2", "markdownlint-cli2", at(), args);
  const cli = (at, ...args) => runBin("markdownlint-cli", "markdownlint", at(), args);

  const WAYS_TO_LOAD = [NAME, `../node_modules/${NAME}`, `../node_modules/${NAME}/dist/index.js`];

  test.each(WAYS_TO_LOAD)("markdownlint-cli2 loads %s and fixes, with MD051 left on", async (rule) => {
    const at = repository({ "a.md": BROKEN, ...cli2Config({ customRules: [rule], config: {} }) });
    expect(await cli2(at, "--fix", "a.md")).toMatchObject({ code: 0 });
    expect(read(at("a.md"))).toBe(FIXED);
  });

  test.each(WAYS_TO_LOAD)("markdownlint-cli loads %s and fixes", async (rule) => {
    const at = repository({ "a.md": BROKEN });
    expect(await cli(at, "-r", rule, "--disable", "MD051", "--fix", "a.md")).toMatchObject({ code: 0 });
    expect(read(at("a.md"))).toBe(FIXED);
  });

  test("a byte-order mark does not make a fix corrupt line 1", async () => {
    const text = "\uFEFF# [Install](#instal)\r\n\r\n[a](#instal)\r\n";
    const at = repository({ "a.md": text, ...cli2Config() });
    expect(await cli2(at, "--fix", "a.md")).toMatchObject({ code: 1 });
    expect(read(at("a.md"))).toBe(text.replace("[a](#instal)", "[a](#install)"));
  });

  test("renaming a heading is repaired in the files that link to it", async () => {
    const at = repository({
      "README.md": "# Home\n\n[Rate limits](docs/api.md#rate-limits)\n",
      "docs/faq.md": "# FAQ\n\nMind the [limits](api.md#rate-limits).\n",
      "docs/api.md": "# API\n\n## Rate limits\n",
      ...cli2Config(),
    });
    expect(await cli2(at, "**/*.md")).toMatchObject({ code: 0 });
    const git = (...args) =>
      execFileSync("git", ["-c", "user.name=A", "-c", "user.email=a@example.org", ...args], { cwd: at() });
    fs.rmSync(at(".git"), { recursive: true });
    for (const args of [
      ["init", "--quiet"],
      ["add", "."],
      ["commit", "--no-gpg-sign", "--message", "Start"],
    ])
      git(...args);
    fs.writeFileSync(at("docs/api.md"), "# API\n\n## Rate limits and quotas\n");
    expect(await cli2(at, "--fix", "**/*.md")).toMatchObject({ code: 0 });
    expect(read(at("README.md"))).toContain("(docs/api.md#rate-limits-and-quotas)");
    expect(read(at("docs/faq.md"))).toContain("(api.md#rate-limits-and-quotas)");
  });

  test("the documented per-folder configuration gives each folder its flavor", async () => {
    const blocks = read(path.join(checkout, "docs/flavors.md")).matchAll(/```jsonc\n\/\/ (\S+)\n(.*?)```/gs);
    const page = "# Q & A\n\n[a](#Q-A)\n";
    const configs = Object.fromEntries([...blocks].map(([, name, text]) => [name, text]));
    const at = repository({ "README.md": page, "docs/index.md": page, "mkdocs.yml": "", ...configs });
    expect(await cli2(at, "--fix", "**/*.md")).toMatchObject({ code: 0 });
    expect(read(at("README.md"))).toContain("(#q--a)");
    expect(read(at("docs/index.md"))).toContain("(#q-a)");
  });

  const layouts = read(path.join(checkout, "docs/setup.md")).split("\n## ")[1].split("\n### ").slice(1);

  test.each(layouts.map((text) => [text.split("\n")[0], text]))("the set-up recipe works: %s", async (_, text) => {
    const configs = [...text.matchAll(/```\w+\n(?:\/\/|#) (\S+)\n(.*?)```/gs)].map((match) => match.slice(1));
    const at = repository({ "a.md": BROKEN, "docs/a.md": BROKEN, ...Object.fromEntries(configs) });
    const { stderr } = await cli2(at, "**/*.md");
    expect(stderr.match(/ valid-link-fragments /g)).toHaveLength(4);
    expect(stderr).not.toContain("MD051");
  });

  /** Runs the one command in a page that starts with these words, as it is written, in a repository of the project. */
  function runRecipe(at, page, start, more = "") {
    const text = read(path.join(checkout, page)).replaceAll("\\\n", "");
    const command = text.slice(text.indexOf(start)).split("\n", 1)[0];
    fs.symlinkSync(project("node_modules"), at("node_modules"), "junction");
    fs.writeFileSync(at("package.json"), "{}");
    return settled(promisify(execShell)(command + more, { cwd: at() }));
  }
  // Whatever publishes an MDX file may keep the case of its ids, so that one has only the typo.
  const MISTYPED = BROKEN.replace("#INSTALLATION", "#installation");
  const EVERYWHERE = {
    "a.md": BROKEN,
    "docs/b.mdx": MISTYPED,
    ".github/c.md": BROKEN,
    "lib/node_modules/d.md": BROKEN,
  };
  const fixedIn = (at) => Object.keys(EVERYWHERE).filter((file) => read(at(file)).startsWith(FIXED));
  const OURS = ["a.md", "docs/b.mdx", ".github/c.md"];
  const STALE = { "e.md": "# E\n\n[a](doc/b.mdx)\n\n- [1. Use](#1-use)\n\n## 2. Use\n" };
  const RENEWED = "# E\n\n[a](docs/b.mdx)\n\n- [2. Use](#2-use)\n\n## 2. Use\n";

  test("the recipe for markdownlint-cli fixes every link and nothing else, whatever is configured", async () => {
    const untidy = "[c](#theirs)  \t\n\n\n#Tight";
    const at = repository({
      ...EVERYWHERE,
      ...STALE,
      "a.md": BROKEN + untidy,
      ".markdownlint.yaml":
        "MD012: true\nwhitespace: true\nno-missing-space-atx: {}\nvalid-link-fragments: { ignored_pattern: theirs }\n",
    });
    expect(await runRecipe(at, "docs/setup.md", "npx markdownlint --dot", " --fix")).toMatchObject({ code: 0 });
    expect([fixedIn(at), read(at("a.md")), read(at("e.md"))]).toEqual([OURS, FIXED + untidy, RENEWED]);
  });

  test("links-only.json leaves links without a fragment alone", async () => {
    const at = repository({ "a.md": `${BROKEN}[c](gone.md)  \n` });
    const config = project(`node_modules/${NAME}/dist/links-only.json`);
    expect(await cli(at, "-r", NAME, "-c", config, "--fix", "a.md")).toMatchObject({ code: 0 });
    expect(read(at("a.md"))).toBe(`${FIXED}[c](gone.md)  \n`);
  });

  test("the README's configuration fixes every link in markdownlint-cli2", async () => {
    const [, name, text] = /```jsonc\n\/\/ (\S+)\n(.*?)```/s.exec(read(path.join(checkout, "README.md")));
    const at = repository({ ...STALE, "docs/b.mdx": "", [name]: text });
    expect(await cli2(at, "--fix", "e.md")).toMatchObject({ code: 0 });
    expect(read(at("e.md"))).toBe(RENEWED);
  });

  test.each(["npx markdownlint -r", 'npx markdownlint-cli2 "'])("the recipe %s finds broken links", async (start) => {
    const at = repository({ ...EVERYWHERE, ...cli2Config() });
    const { code, stderr } = await runRecipe(at, "docs/setup.md", start);
    const files = new Set(stderr.match(/^[^:\s]+(?=:.* valid-link-fragments )/gm));
    expect([code, files, stderr.includes("MD051")]).toEqual([1, new Set(OURS), false]);
  });

  test("the command runs beside them, and leaves them their own markdownlint", async () => {
    const at = repository({ "a.md": `${BROKEN}<!-- markdownlint-enable -->\n` });
    expect(await runBin(NAME, "valid-link-fragments", at(), ["--fix"])).toMatchObject({ code: 0 });
    expect(read(at("a.md"))).toContain(FIXED);
    expect(JSON.parse(read(project("node_modules/markdownlint/package.json"))).version).toContain(`${version}.`);
  });

  test("both hosts' JSON output has the detail, the range and the fix", async () => {
    const at = repository({
      "a.md": BROKEN,
      ...cli2Config({ outputFormatters: [["markdownlint-cli2-formatter-json"]] }),
    });
    await cli2(at, "a.md");
    await cli(at, "-r", NAME, "--disable", "MD051", "--json", "--output", "cli.json", "a.md");
    for (const file of ["markdownlint-cli2-results.json", "cli.json"]) {
      expect(JSON.parse(read(at(file)))).toContainEqual(
        expect.objectContaining({
          lineNumber: 3,
          ruleNames: ["valid-link-fragments"],
          errorDetail: "No anchor #instalation; --fix changes it to #installation",
          errorRange: [5, 12],
          fixInfo: { editColumn: 6, deleteCount: 11, insertText: "installation" },
        }),
      );
    }
  });

  test("the VS Code extension's call fixes unsaved text from a foreign working directory", async () => {
    const at = repository({
      "site/a.md": "# Saved\n",
      "site/b.md": "# Other\n",
      ...cli2Config({ config: { MD051: false, "valid-link-fragments": { root_path: "site" } } }),
      "editor.mjs": `
        import { main } from "markdownlint-cli2";
        const [directory, file, text] = process.argv.slice(2);
        const capture = ({ results }) => console.log(JSON.stringify(results));
        await main({
          directory,
          argv: [":" + file],
          fileContents: { [file]: text },
          noGlobs: true,
          optionsDefault: { config: { MD013: false } },
          optionsOverride: { fix: false, outputFormatters: [[capture]] },
        });`,
    });
    const buffer = `${BROKEN}\n[c](b.md#Other) [d](/b.md#ohter)\n`;
    const { stdout } = await node(os.tmpdir(), at("editor.mjs"), at(), at("site/a.md"), buffer);
    expect(applyFixes(buffer, JSON.parse(stdout))).toBe(`${FIXED}\n[c](b.md#other) [d](/b.md#other)\n`);
  });

  test("the library runs it, by import and by require, sync and as a promise", async () => {
    const imports =
      version === "0.36"
        ? `import host from "markdownlint"; const sync = host.sync, promise = host.promises.markdownlint;`
        : `import { lint as sync } from "markdownlint/sync"; import { lint as promise } from "markdownlint/promise";`;
    const at = repository({
      "library.mjs": `${imports}
        import { createRequire } from "node:module";
        import imported from "${NAME}";
        const required = createRequire(import.meta.url)("${NAME}");
        const options = (rule) => ({ strings: { a: ${JSON.stringify(BROKEN)} }, customRules: [rule], config: { MD051: false } });
        console.log(JSON.stringify([sync(options(required)).a, (await promise(options(imported))).a]));`,
    });
    const results = JSON.parse((await node(at(), "library.mjs")).stdout);
    expect(results.map((findings) => applyFixes(BROKEN, findings))).toEqual([FIXED, FIXED]);
  });
});

describe("without markdownlint installed", () => {
  let at;
  beforeAll(async () => {
    at = await projectWith("alone", tarball, "typescript@5.5.4");
  }, INSTALL_TIMEOUT);

  const PROGRAM = `
    import rule, { type FixLevel, type FlavorName, type Options } from "${NAME}";
    const fix: FixLevel = "off", flavor: FlavorName = "hugo";
    export const config: Record<string, Options> = { [rule.names[0]]: { fix, flavor } };
    // @ts-expect-error
    export const wrong: Options = { fix: "always" };`;

  async function compile(typescript, files, ...flags) {
    writeFiles(at(), files);
    const tsc = path.join(typescript === "5.5" ? at() : checkout, "node_modules/typescript/bin/tsc");
    return node(at(), tsc, "--noEmit", "--strict", "--module", "nodenext", ...flags, ...Object.keys(files));
  }

  test.each(["5.5", "newest"])("its types compile on TypeScript %s", async (typescript) => {
    expect(await compile(typescript, { "use.mts": PROGRAM })).toMatchObject({ code: 0, stdout: "" });
  });

  test("its types fit markdownlint's, by import and by require", async () => {
    const host = JSON.stringify(path.join(checkout, "node_modules/markdownlint/lib/exports.mjs"));
    const fits = `import type { Rule } from ${host}; export const rules: Rule[] = [rule];`;
    const files = {
      "a.mts": `import rule from "${NAME}"; ${fits}`,
      "b.cts": `import rule = require("${NAME}"); ${fits}`,
    };
    expect(await compile("newest", files, "--skipLibCheck")).toMatchObject({ code: 0, stdout: "" });
  });
});

test("a page with only its own links and no HTML loads no parser", async () => {
  const script = (text) => `
    import { createRequire } from "node:module";
    import { lint } from "markdownlint/sync";
    import rule from "./dist/index.js";
    lint({ strings: { a: ${JSON.stringify(text)} }, customRules: [rule] });
    console.log(Object.keys(createRequire(import.meta.url).cache).join());`;
  const loadedBy = async (text) => (await node(checkout, "--input-type=module", "--eval", script(text))).stdout;
  expect(await loadedBy(BROKEN)).not.toMatch(/node_modules.(?:htmlparser2|entities|micromark)/);
  expect(await loadedBy('<a id="a"></a>\n\n[a](#a)\n')).toContain("htmlparser2");
});

test("where Node cannot load a library, one finding says what is needed", async () => {
  const script = `
    import { lint } from "markdownlint/sync";
    import rule from "./dist/index.js";
    const { a } = lint({ strings: { a: '<a id="a"></a>\\n\\n[a](#b)\\n' }, customRules: [rule], config: { default: false, links: true, MD051: false } });
    console.log(JSON.stringify(a.map(({ errorDetail }) => errorDetail)));`;
  const { stdout } = await node(checkout, "--no-experimental-require-module", "--input-type=module", "--eval", script);
  expect(JSON.parse(stdout)).toEqual([expect.stringMatching(/could not be loaded.*Node 20\.19.*VS Code.*1\.100/)]);
});

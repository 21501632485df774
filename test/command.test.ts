import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { main } from "../lib/command/index.ts";
import { projectWith, runIn, SOIL } from "./command-helpers.ts";
import { folderWith } from "./helpers.ts";

const DEAD = "[a](gone.md)\n";
const TYPO = { "a.md": "# A\n\n[a](soil.md#diggng) [b](gone.md) [c](../out.md)\n", "soil.md": SOIL };

/** Makes each look at the clock take two seconds, so that a run shows its progress. */
function seemSlow() {
  const clock = vi.spyOn(Date, "now").mockImplementation(() => 2000 * clock.mock.calls.length);
  onTestFinished(() => clock.mockRestore());
}

describe("the output", () => {
  test("has the findings and the counts", async () => {
    expect(await projectWith(TYPO).run()).toEqual({
      code: 1,
      stderr: "",
      stdout: `a.md:3:12 No anchor #diggng in soil.md; --fix changes it to #digging
a.md:3:25 gone.md does not exist

2 files, 3 internal links: 2 broken, 0 fixed. --fix would repair 1. --review would ask 1 question.
1 not checked: 1 outside the repository or the site. --unchecked lists them.
`,
    });
  });

  test("lists fixes and unchecked links, and what is left where it is afterwards", async () => {
    expect(
      (await projectWith(TYPO).run("--fix", "--unchecked")).stdout,
    ).toBe(`a.md:3:39 Not checked: ../out.md leads out of the repository or the site

a.md:3:12 Fixed soil.md#diggng -> soil.md#digging

a.md:3:26 gone.md does not exist

2 files, 3 internal links: 2 broken, 1 fixed. --review would ask 1 question.
1 not checked: 1 outside the repository or the site.
`);
  });

  test("names a link's new text", async () => {
    const { run } = projectWith({ "a.md": "- [1. Use](#1-use)\n\n## 2. Use\n" });
    expect((await run("--fix")).stdout).toContain('a.md:1:12 Fixed #1-use -> #2-use, with the text "2. Use"\n');
  });

  test("is one object with --json", async () => {
    const { findings, counts } = await projectWith(TYPO).json();
    expect(findings[0]).toEqual({
      file: "a.md",
      line: 3,
      column: 12,
      message: "No anchor #diggng in soil.md; --fix changes it to #digging",
      fix: { from: "soil.md#diggng", to: "soil.md#digging", editColumn: 13, deleteCount: 6, insertText: "digging" },
      candidates: [{ ...findings[0].fix, reason: "it differs by a typo" }],
      group: "soil.md#diggng",
      severity: "error",
    });
    expect([findings[1].fix, counts]).toEqual([
      null,
      { files: 2, links: 3, broken: 2, fixed: 0, suspects: 0, questions: 1, unchecked: 1, older: 0 },
    ]);
  });

  test("has colour and progress on a terminal", async () => {
    const { at } = projectWith(TYPO);
    seemSlow();
    const { stdout, stderr } = await runIn(at(), [], { stream: { isTTY: true, hasColors: () => true } });
    expect(stdout).toContain("\u001B[36ma.md:3:12\u001B[39m");
    expect(stderr).toContain("Checked 1 of 2 files\r\u001B[K");
    expect((await runIn(at(), [])).stderr).toBe("");
  });

  test("has annotations in GitHub Actions, in which users' text stays text", async () => {
    const { at } = projectWith({ "docs/::a,b.md": "[a](./100%25%0A::%20x.md)\n", "docs/##[group].md": DEAD });
    const env = { GITHUB_ACTIONS: "true", GITHUB_WORKSPACE: at() };
    const { stdout } = await runIn(at("docs"), [], { env });
    expect(stdout.match(/^\s*::.*/gm)).toEqual([
      "::error file=docs/##\\u{5B}group].md,line=1,col=5,title=valid-link-fragments::gone.md does not exist",
      "::error file=docs/%3A%3Aa%2Cb.md,line=1,col=5,title=valid-link-fragments::./100%25\\u{A}:: x.md does not exist",
    ]);
    const json = await runIn(at("docs"), ["--json"], { env });
    expect(stdout + json.stdout + json.stderr).not.toContain("##[");
    expect(JSON.parse(json.stdout).findings[0].file).toBe("##[group].md");
  });

  test("says when history is shallow or missing", async () => {
    const { at, git } = projectWith({ "b.md": "" }, { "a.md": "" });
    git("clone", "--quiet", "--depth", "1", `file://${at()}`, "clone");
    expect((await runIn(at("clone"), [])).stdout).toContain("this clone is shallow; run git fetch --unshallow");
    expect((await runIn(folderWith(TYPO)(), [])).stdout).toContain("There is no git history");
  });

  test("has help and a version", async () => {
    const { version } = JSON.parse(fs.readFileSync("package.json", "utf8"));
    expect(await runIn(".", ["--help"])).toMatchObject({ code: 0, stdout: expect.stringMatching(/^Usage: /) });
    expect((await runIn(".", ["--version"])).stdout).toBe(`${version}\n`);
  });

  test.each([
    [["--fixx"], "Unknown flag --fixx; --help lists the flags"],
    [["--fix", "--diff"], "Use either --fix or --diff"],
    [["--fix=no"], '--fix takes no value, but got "no"'],
    [["--since", "--fix"], "--since needs a git ref, such as origin/main"],
    [["nowhere"], "nowhere does not exist"],
    [["**/*.md"], "**/*.md does not exist; name a file or a folder, not a pattern"],
    [["/dev/null"], "/dev/null is neither a file nor a folder"],
    [["notes.txt"], "notes.txt is neither Markdown nor a site's navigation"],
  ])("is one line for %j", async (words, line) => {
    expect(await projectWith({ "notes.txt": "" }).run(...words)).toEqual({ code: 2, stdout: "", stderr: `${line}\n` });
  });
});

describe("a fix", () => {
  const ODD = "\uFEFF[a](soil.md#diggng) [b](soil.md#Digging)\r\n\rlone\n😀 <!-- c --> [d](soil.md#diggng)";
  const FIXED = ODD.replaceAll(/#di?ggi?ng/gi, "#digging");

  test("changes no other byte, and keeps the mode", async () => {
    const { run, read, at } = projectWith({ "a.md": ODD, "soil.md": SOIL });
    fs.chmodSync(at("a.md"), 0o751);
    expect((await run("--fix")).code).toBe(0);
    expect([read("a.md"), fs.statSync(at("a.md")).mode & 0o777]).toEqual([FIXED, 0o751]);
    expect(fs.readdirSync(at()).sort()).toEqual([".git", "a.md", "soil.md"]);
  });

  test.each(["a.md", "my é.md", 'a"b.md'])("is the same through --diff, for %s in a folder", async (name) => {
    const { at, read, git } = projectWith({ [`docs/${name}`]: ODD, "docs/soil.md": SOIL });
    const { code, stdout, stderr } = await runIn(at("docs"), ["--diff"]);
    expect([code, git("status", "--porcelain")]).toEqual([1, ""]);
    expect(stderr).toContain("The patch repairs 3.");
    execFileSync("git", ["apply", "--whitespace=nowarn"], { cwd: at("docs"), input: stdout });
    expect(read(`docs/${name}`)).toBe(FIXED);
  });

  test.each([
    ["latin1", "Café\n\n[a](soil.md#diggng)\n"],
    ["utf16le", "\uFEFFCafé\n\n[a](soil.md#diggng)\n"],
  ])("is withheld from a file in %s", async (encoding, text) => {
    const bytes = Buffer.from(text, encoding);
    const { run, at } = projectWith({ "a.md": bytes, "soil.md": SOIL });
    expect(await run("--fix")).toMatchObject({ code: 1, stdout: expect.stringContaining("this file is not UTF-8") });
    expect(fs.readFileSync(at("a.md"))).toEqual(bytes);
  });

  test("that cannot be written leaves the file whole, and its finding", async () => {
    const { run, read } = projectWith(TYPO);
    const rename = vi.spyOn(fs, "renameSync").mockImplementation(() => {
      throw Object.assign(new Error(), { code: "ENOSPC" });
    });
    onTestFinished(() => rename.mockRestore());
    const { code, stdout } = await run("--fix");
    expect([code, read("a.md")]).toEqual([1, TYPO["a.md"]]);
    expect(stdout).toMatch(/No anchor #diggng[\s\S]*0 fixed[\s\S]*a.md was not fixed: the disk is full \(ENOSPC\)/);
  });

  test("does not overwrite an edit that was saved during the run", async () => {
    const { at, read } = projectWith(TYPO);
    seemSlow();
    const edit = (text) => text.includes("Checked 1") && fs.writeFileSync(at("a.md"), "Newer\n");
    await main(["--fix"], { stdout: { write() {} }, stderr: { isTTY: true, write: edit }, env: {}, cwd: at });
    expect(read("a.md")).toBe("Newer\n");
  });
});

describe("the files", () => {
  const OTHERS = [
    ".venv/a.md",
    "archive/a.md",
    "libs/a.md",
    "vendor/a.md",
    "x/third_party/a.md",
    "node_modules/x/a.md",
    "old/a.md",
  ];
  const crowded = () =>
    projectWith({
      ...Object.fromEntries([...OTHERS, ".github/a.mdx", "libs/ours/a.md"].map((file) => [file, DEAD])),
      ".gitignore": ".venv\n",
      ".markdownlintignore": "archive/\r\n",
      ".markdownlint-cli2.yaml": "ignores: ['{old,older}/**']\n",
      ".gitattributes": "libs/** linguist-vendored\nlibs/ours/** -linguist-vendored\n",
    });

  test("are the project's own, tracked or not", async () => {
    const { edit, places, at } = crowded();
    edit({ "new page.md": DEAD, ".github/a.mdx": null });
    fs.symlinkSync("new page.md", at("link.md"));
    expect(await places()).toEqual(["libs/ours/a.md:1", "new page.md:1"]);
    expect(await places(".", "libs/ours")).toEqual(await places());
  });

  test("include what the user names", async () => {
    const { places } = crowded();
    for (const file of OTHERS) {
      expect(await places(file)).toEqual([`${file}:1`]);
      expect(await places(file.replace("/a.md", ""))).toContain(`${file}:1`);
    }
  });

  test("are those below the working directory", async () => {
    const { at } = projectWith({ "a.md": DEAD, "docs/b.md": "[a](../a.md) [b](../c.md)\n" });
    expect((await runIn(at("docs"), [])).stdout).toMatch(/^b.md:1:18 .*\n\n1 file,/);
  });

  test("may lie in another folder, which need not be a repository", async () => {
    const at = folderWith({
      "here/x": "",
      "there/.gitignore": "built",
      "there/built/a.md": DEAD,
      "there/soil.md": SOIL,
      "there/docs/a.md": "[a](../soil.md#diggng)\n",
    });
    expect((await runIn(at("here"), ["../there", "--fix"])).stdout).toMatch(
      /^\.\.\/there\/docs\/a.md:1:15 Fixed .*\n\n2 files/,
    );
  });
});

describe("the options", () => {
  const PAGE = { "docs/a.md": "[a](api/b.md)\n" };
  const RULE = '{ "valid-link-fragments": { "ignored_paths": ["api/**"] } }';

  test.each([
    { ".markdownlint.json": RULE },
    { ".markdownlintrc": RULE },
    { ".markdownlint.jsonc": `\uFEFF// Ours\r\n${RULE.replace("] }", "], }")}` },
    { "docs/.markdownlint.yml": "Valid-Link-Fragments:\n  ignored_paths: [api/**]\n  severity: warning\n" },
    { ".markdownlint.json": RULE, "docs/.markdownlint.yaml": "MD013: false\n" },
    { ".markdownlint-cli2.yaml": `config: ${RULE}` },
    {
      ".markdownlint-cli2.jsonc": `{ "overrides": [{ "filter": ["docs/**"], "combine": "merge", "config": ${RULE} }] }`,
    },
    { ".markdownlint-cli2.jsonc": '{ "config": { "extends": "base.json" } }', "base.json": RULE },
    { "package.json": `{ "markdownlint-cli2": { "config": ${RULE} } }` },
    { "docs/.markdownlint.json": '{ "valid-link-fragments": false }' },
    { "docs/a.md": `<!-- markdownlint-configure-file\n${RULE}\n-->\n${PAGE["docs/a.md"]}` },
  ])("come from %j", async (files) => {
    expect(await projectWith({ ...PAGE, ...files }).json()).toMatchObject({ findings: [], notes: [] });
  });

  test.each(['{ "default": false }', '{ "valid-link-fragments": false }', ""])(
    "%j at the root does not switch it off",
    async (text) => {
      expect(await projectWith({ ...PAGE, ".markdownlint.json": text }).places()).toEqual(["docs/a.md:1"]);
    },
  );

  test("can make findings of unchecked links", async () => {
    const { run } = projectWith({
      "a.md": "[a](../b.md)\n",
      ".markdownlint.yaml": "valid-link-fragments: { report_unchecked: true }",
    });
    const { code, stdout } = await run("--unchecked");
    expect([code, stdout.match(/Not checked/g).length]).toEqual([1, 1]);
  });

  test("do not come from a program, or from a package that is missing", async () => {
    const program = 'require("node:fs").writeFileSync(__dirname + "/ran", "");';
    const { json, at } = projectWith({
      ...PAGE,
      ".markdownlint-cli2.cjs": program,
      "docs/.markdownlint.yaml": "extends: house-style",
    });
    expect((await json()).notes).toEqual([
      expect.stringMatching(/^\.markdownlint-cli2\.cjs is a program, and was not run/),
      expect.stringMatching(/^docs\/\.markdownlint\.yaml extends house-style, which could not be read/),
    ]);
    expect(fs.existsSync(at("ran"))).toBe(false);
  });

  test.each([
    ['{ "valid-link-fragments": { "fixx": 1 } }', /^\.markdownlint\.json: Unknown option "fixx".*\n$/],
    ['{ "a": [ }', /^\.markdownlint\.json cannot be read: .*\n$/],
  ])("stop the run if they are %s", async (text, line) => {
    const { code, stderr } = await projectWith({ ...PAGE, ".markdownlint.json": text }).run();
    expect([code, stderr]).toEqual([2, expect.stringMatching(line)]);
  });
});

test("markdownlint's comments count, also for fixes, and switch no other rule on", async () => {
  const text = [
    "---\ntitle: A\n---",
    "<!-- markdownlint-disable -->",
    "[a](soil.md#diggng)",
    "<!-- markdownlint-enable MD018 -->",
    "[b](soil.md#diggng)",
    "<!-- markdownlint-enable -->",
    "#Tight  ",
    "<!-- markdownlint-disable-next-line links -->",
    "[c](soil.md#diggng)",
    "[d](soil.md#diggng)\n",
  ].join("\n");
  const { run, read } = projectWith({ "a.md": text, "soil.md": SOIL });
  expect((await run("--fix")).code).toBe(0);
  expect(read("a.md")).toBe(text.replace("[d](soil.md#diggng)", "[d](soil.md#digging)"));
});

// The command checks the lines that the project's own host would, with the same options and severity.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { main as cli2 } from "markdownlint-cli2";
import { expect, test } from "vitest";
import rule from "../index.ts";
import { projectWith } from "./command-helpers.ts";

const NAME = "valid-link-fragments";
const LINKS = "[a](#zqxj)\n[b](#wvk)\n";
const PAGES = Object.fromEntries(
  ["a.md", "gen/a.md", "gen/keep.md", "gen/sub/a.md", "docs/a.md", "docs/gen/a.md", ".hidden/a.md"].map((file) => [
    file,
    LINKS,
  ]),
);
const SKIP_ONE = { [NAME]: { ignored_pattern: "wvk" } };

const options = (value, folder = "") => ({ [`${folder}.markdownlint-cli2.jsonc`]: JSON.stringify(value) });
const rules = (value, folder = "") => ({ [`${folder}.markdownlint.json`]: JSON.stringify(value) });
const override = (filter, config, combine = "merge") => ({ filter, config, combine });
const comment = (text) => `<!-- markdownlint-${text} -->`;
const page = (...lines) => ({ "a.md": `${lines.join("\n")}\n` });
const LINK = "[a](#zqxj)";

const FOR_CLI2 = [
  ...[
    "gen",
    "gen/",
    "./gen",
    "gen/*",
    "gen/**",
    "**/gen",
    "**/gen/**",
    "*.md",
    "**/a.md",
    "{gen,docs}/a.md",
    "GEN",
    "g*",
    ".*/**",
  ].flatMap((glob) => [options({ ignores: [glob] }), options({ globs: ["**/*.md", `!${glob}`] })]),
  options({ globs: ["!gen/**", "gen/keep.md"] }),
  options({ globs: ["docs/*.md"] }),
  options({ globs: ["gen/keep.md"], ignores: ["gen/**"] }),
  options({ ignores: ["gen/**", "!gen/keep.md"] }),
  options({ ignores: ["sub/**", "keep.md"] }, "gen/"),
  options({ ignores: ["sub"] }, "gen/"),
  options({ globs: ["!sub/**"] }, "gen/"),
  { ...options({ ignores: ["a.md"] }), ...rules({ MD013: false }, "gen/") },
  { ...options({ ignores: ["gen/sub/**"] }), ...options({ ignores: ["keep.md"] }, "gen/") },
  { ...options({ gitignore: true }), ".gitignore": "/gen/*.md\n", "gen/.gitignore": "!keep.md\n" },
  { ...options({ gitignore: false }), ".gitignore": "gen\n" },
  { ...options({ gitignore: ".lintignore" }), ".lintignore": "gen/\n", "docs/.lintignore": "a.md\n" },
  options({ overrides: [override(["gen/**"], { [NAME]: false })] }),
  options({ overrides: [override(["gen/**", "!gen/keep.md"], { links: false })] }),
  options({ overrides: [override(["!gen/**"], { default: false })] }),
  options({ overrides: [override(["gen/*"], { [NAME]: "warning" }), override(["gen/**"], { [NAME]: false })] }),
  options({ overrides: [{ filter: ["gen/**"], config: { [NAME]: false } }] }),
  options({ config: SKIP_ONE, overrides: [override(["gen/**"], { default: false })] }),
  options({ config: SKIP_ONE, overrides: [override(["gen/**"], { default: false }, "replace")] }),
  { ...options({ overrides: [override(["gen/**"], { [NAME]: false })] }), ...rules({ MD013: false }) },
  rules({ links: false }, "gen/"),
  rules({ DEFAULT: false }, "gen/"),
  rules({ default: false, links: true }, "gen/"),
  rules({ links: false, ...SKIP_ONE }, "gen/"),
  rules({ ...SKIP_ONE, links: true }),
  rules({ [NAME]: { enabled: false } }, "gen/"),
  { ...rules({ [NAME]: false }, "gen/"), ...rules({ MD013: false }, "gen/sub/") },
  { ...rules({ [NAME]: false }, "gen/"), ...options({ noProgress: true }, "gen/sub/") },
  { ...options({ config: SKIP_ONE }), ...options({ config: { default: false } }, "gen/") },
  { ...options({ config: { [NAME]: false } }, "gen/"), ...options({ config: { MD013: false } }, "gen/sub/") },
  {
    ...rules({ extends: "../off.json" }, "gen/"),
    "off.json": '{ "extends": "./base.yaml" }',
    "base.yaml": "links: false",
  },
  { ...rules({ [NAME]: false }, "gen/"), "gen/a.md": `${LINK}\n${comment(`enable ${NAME}`)}\n${LINK}\n` },
  {
    ...options({ noInlineConfig: true }),
    ...page(comment("disable"), comment('configure-file { "links": false }'), LINK),
  },
  {
    ...options({ frontMatter: "^<head>[^]*?</head>\\n" }),
    "a.md": `<head>\r\n\r\n${LINK}\r\n\r\n</head>\r\n\r\n${LINK}\r\n`,
  },
];

const FOR_BOTH = [
  rules({ [NAME]: "warning" }),
  rules({ default: "warning" }),
  rules({ default: "warning", links: true }),
  rules({ [NAME]: { severity: "warning", ignored_pattern: "wvk" } }),
  page(comment('configure-file { "default": false }'), LINK),
  page(comment('configure-file { "links": false }'), LINK),
  page(LINKS, comment(`configure-file\n${JSON.stringify(SKIP_ONE)}\n`), comment('configure-file { "MD013": false }')),
  { ...rules(SKIP_ONE), ...page(LINKS, comment(`configure-file { "${NAME}": "warning" }`)) },
  page(comment("configure-file { broken"), LINK),
  page(LINK, comment("disable-file")),
  page(comment("disable-file links"), LINK, comment("enable"), LINK, comment("disable MD013"), LINK),
  page(comment("disable"), comment("capture"), comment("enable"), LINK, comment("restore"), LINK),
  page(comment("disable"), LINK, comment("restore"), `${LINK} ${comment("DISABLE-LINE MD013 Links")}`, LINK),
  page("---", `title: ${comment("disable")}`, "---", LINK),
  page("<!-- markdownlint-disable", "-->", "", LINK),
];

const FOR_CLI = [
  { ".markdownlintignore": "GEN/\r\n!gen/keep.md\r\n" },
  { ".markdownlintignore": "/gen/*\n!gen/keep.md\n" },
  { ".markdownlintrc": `default = true\n[${NAME}]\nignored_pattern = wvk\nignore_case = true\n` },
  { ".markdownlintrc": JSON.stringify(SKIP_ONE), ...rules({ MD013: false }) },
  { ".markdownlintrc": JSON.stringify(SKIP_ONE), ...options({ config: { MD013: false } }) },
  { ".markdownlintrc": JSON.stringify(SKIP_ONE), ...rules({ [NAME]: "warning" }) },
];

async function byCli2(directory) {
  let results = [];
  const outputFormatters = [[(output) => (results = output.results)]];
  await cli2({ directory, argv: ["**/*.md"], optionsOverride: { customRules: [rule], outputFormatters } });
  return results;
}

function byCli(cwd) {
  const [cli, built] = ["node_modules/markdownlint-cli/markdownlint.js", "dist/index.js"].map((each) =>
    path.resolve(each),
  );
  const { stderr } = spawnSync(process.execPath, [cli, "--json", "--dot", "-r", built, "."], { cwd, encoding: "utf8" });
  return JSON.parse(stderr);
}

test.each([
  ...[...FOR_CLI2, ...FOR_BOTH].map((files) => ["markdownlint-cli2", files, byCli2]),
  ...[...FOR_CLI, ...FOR_BOTH].map((files) => ["markdownlint-cli", files, byCli]),
])("as %s under %j", async (_, files, host) => {
  const { at, run } = projectWith(PAGES, files);
  const theirs = (await host(at())).filter(({ ruleNames }) => ruleNames[0] === NAME);
  const { code, stdout } = await run("--json");
  expect(
    JSON.parse(stdout)
      .findings.map(({ file, line, severity }) => `${file}:${line} ${severity}`)
      .sort(),
  ).toEqual(theirs.map(({ fileName, lineNumber, severity }) => `${fileName}:${lineNumber} ${severity}`).sort());
  expect(code).toBe(Number(theirs.some(({ severity }) => severity === "error")));
});

import fs from "node:fs";
import Ajv from "ajv";
import { slug } from "github-slugger";
import { describe, expect, test } from "vitest";
import { OPTIONS } from "../lib/options.ts";
import { MAX_WITH_ONE_NAME } from "../lib/project/index.ts";
import { LIMITS as HISTORY_LIMITS } from "../lib/repair/history/thresholds.ts";
import { LIMITS } from "../lib/repair/likeness/thresholds.ts";
import { FLAVOR_NAMES } from "../lib/sites/index.ts";
import { MAX_LOG_ENTRIES } from "../lib/workspace/index.ts";
import { projectWith, SOIL } from "./command-helpers.ts";
import { gitRepository } from "./git-helpers.ts";
import { applyFixes, DEFAULT_FIX, fixes, fixText, lintIn, lintText } from "./helpers.ts";

const read = (name) => fs.readFileSync(new URL(`../${name}`, import.meta.url), "utf8").replaceAll("\r\n", "\n");
const section = (text, title) => text.split(`\n## ${title}\n`)[1].split("\n## ")[0];
const rowsOf = (text) =>
  [...text.matchAll(/^\| (.*) \|$/gm)]
    .slice(2)
    .map(([, row]) => row.split(" | ").map((cell) => cell.replaceAll("`", "")));

describe("the reference", () => {
  const reference = read("docs/reference.md");
  const examples = [
    ...reference.matchAll(/(?:```json\n([^`]*)```\n\n)?```markdown\n([^`]*)```\n\n```text\n([^`]*)```/g),
  ].map(([, config, markdown, output]) => ({
    options: config ? JSON.parse(config)["valid-link-fragments"] : {},
    markdown,
    output,
  }));

  test.each(examples)("shows what $options prints", ({ options: shown, markdown, output }) => {
    const options = { ...DEFAULT_FIX, ...shown };
    const findings = options.drift
      ? gitRepository({ "page.md": markdown.replace(/## Kiln\n.*\n/, "") }).lint("page.md", options, markdown)
      : lintIn({ "page.md": markdown }, "page.md", options);
    const printed = findings.map((each) => `${each.lineNumber}: ${each.errorDetail}\n`);
    expect(printed.join("")).toBe(output);
    // A fix writes what its message names.
    for (const finding of findings.filter(({ fixInfo }) => fixInfo)) {
      const named = /(?:it to|renamed to|case from|, now) ([^\s;]+)/.exec(finding.errorDetail)[1];
      expect(applyFixes(markdown, [finding])).toContain(`${named})`);
    }
    expect(findings.filter(({ fixInfo }) => fixInfo)).toHaveLength(output.match(/--fix /g)?.length ?? 0);
  });

  test("has its examples", () => {
    expect(examples.map(({ options }) => Object.keys(options))).toEqual([[], ["drift"], ["link_text"]]);
  });

  test.each(Object.entries(OPTIONS))("gives the default and the values of %s", (name, spec) => {
    const row = `\`${name}\` | ${"default" in spec ? `\`${JSON.stringify(spec.default)}\`` : "Unset"} | ${spec.description} |`;
    expect(reference.replaceAll("\\[", "[").replace(/\]\(#\w+\)/g, "")).toContain(row);
    for (const value of spec.enum ?? []) expect(reference).toMatch(new RegExp(`\`"?${value}"?\``));
  });
});

test("the README's before and after are the sample's", () => {
  const diff = /```diff\n(.*?)```/s.exec(read("README.md"))[1].split("\n");
  const side = (sign) => diff.flatMap((line) => (line.startsWith(sign) ? line.slice(1) : [])).join("\n");
  const sample = read("examples/handbook.md");
  expect(sample).toContain(side("-"));
  expect(fixText(sample, DEFAULT_FIX)).toContain(side("+"));
});

test("the README shows what the command prints", async () => {
  const { run } = projectWith({ "docs/a.md": "# A\n\n[a](soil.md#diggng)\n[b](gone.md)\n", "docs/soil.md": SOIL });
  expect(read("README.md")).toContain(`\`\`\`text\n${(await run("--fix")).stdout}\`\`\``);
});

describe("the page on repairs", () => {
  const page = read("docs/repairs.md");

  test.each(rowsOf(section(page, "What names show")))("fixes: %s", (evidence, link, heading) => {
    const list = `- [x](#first)\n- ${link}\n- [y](#last)\n\n`;
    const links = evidence.startsWith("Place") ? list : evidence.startsWith("A list") ? list + link : link;
    const [above, below] = evidence.includes("definition") ? ["", link] : [links, ""];
    const written = fixes(lintText(`${above}\n\n# First\n# ${heading}\n${below}\n# Last\n`));
    expect(new Set(written)).toEqual(new Set([slug(heading)]));
  });

  test("has a table of paths, each of which is fixed as shown", () => {
    const files = {
      "hugo.toml": "",
      "content/x/setup.md": "",
      "docs/guide.md": "## Build caching\n",
      "docs/getting-started.md": "",
      "api/auth.md": "",
      "docs/promises.md": "",
      "docs/Winter feeding.md": "",
      "docs/care/README.md": "",
      "docs/spec/tokens.md": "## Expiry\n",
    };
    for (const [evidence, broken, fixed] of rowsOf(section(page, "Other files, without history"))) {
      const [file, flavor] = evidence.includes("site") ? ["content/x/a.md", "hugo"] : ["docs/a.md", "github"];
      const text = `[a](${broken})\n\n${flavor === "hugo" ? "" : "[b](guide.md)"}\n`;
      const findings = lintIn({ ...files, [file]: text }, file, { flavor, all_links: true });
      expect(applyFixes(text, findings)).toContain(`[a](${fixed})`);
    }
  });

  test.each(rowsOf(section(page, "What they don't show")))("leaves: %s", (_, link, heading) => {
    expect(fixes(lintText(`${link}\n\n# ${heading}\n`))).toEqual([undefined]);
  });

  test("has its limits stated for contributors", () => {
    const stated = rowsOf(section(read("docs/architecture.md"), "Limits on the search")).map(([, value]) =>
      Number(value.replace(/\D/g, "")),
    );
    expect(stated.sort()).toEqual(
      [...Object.values(LIMITS), MAX_WITH_ONE_NAME, MAX_LOG_ENTRIES, ...Object.values(HISTORY_LIMITS)].sort(),
    );
  });
});

describe("the page on flavors", () => {
  const rows = rowsOf(read("docs/flavors.md").split("\n## ")[0]);

  test("lists every flavor", () => {
    expect(rows.map(([flavor]) => flavor)).toEqual(FLAVOR_NAMES);
  });

  test.each(rows)("gives the ids of %s", (flavor, first, second) => {
    expect(lintText(`## 1. Café & tea\n\n## 1. Café & tea\n\n[a](#${first}) [b](#${second})\n`, { flavor })).toEqual(
      [],
    );
  });
});

describe("the schema", () => {
  const isValid = new Ajv({ formats: { regex: true } }).compile(JSON.parse(read("dist/schema.json")));

  test.each([
    [{ fix: "nearest", flavor: "hugo", severity: "warning" }, true],
    [false, true],
    [{ fix: "always" }, false],
    [{ ignoreCase: true }, false],
    [{ other_files: "no" }, false],
  ])("judges %j as the rule does", (options, expected) => {
    const config = { "valid-link-fragments": options, MD051: false };
    expect([isValid(config), isValid({ config })]).toEqual([expected, expected]);
    expect(lintText("Text\n", options)).toHaveLength(expected ? 0 : 1);
  });
});

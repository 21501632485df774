// Fixes on a site. test/recorded-links.test.ts checks how they are spelt.
import { describe, expect, test } from "vitest";
import { gitRepository, PROSE } from "./git-helpers.ts";
import { details, fixes, inMemory, lintIn } from "./helpers.ts";

const DOCS = "src/content/docs";
const ASTRO = { "astro.config.mjs": 'import starlight from "@astrojs/starlight";\nexport default {};' };
const SETUP = `## Ports\n\n${PROSE.soil}${PROSE.water}`;
const withFrontMatter = (line) => `---\n${line}\n---\n\n${SETUP}`;

describe.each(["committed", "uncommitted"])("after a change that is %s, a URL follows", (when) => {
  function fixedAfter(changes, link = "/guide/setup/#ports", from = `${DOCS}/a.md`) {
    const repository = gitRepository({
      ...ASTRO,
      [`${DOCS}/a.md`]: `[a](${link})\n`,
      [`${DOCS}/guide/setup.md`]: SETUP,
    });
    (when === "committed" ? repository.commit : repository.edit)(changes);
    return repository.fixed(from);
  }

  test("its page to another folder", () => {
    const moved = { [`${DOCS}/guide/setup.md`]: null, [`${DOCS}/start/install.md`]: SETUP };
    expect(fixedAfter(moved)).toBe("[a](/start/install/#ports)\n");
  });

  test("a new slug", () => {
    expect(fixedAfter({ [`${DOCS}/guide/setup.md`]: withFrontMatter("slug: begin") })).toBe("[a](/begin/#ports)\n");
  });

  test("the linking page", () => {
    const link = "../guide/setup/#ports";
    const moved = { [`${DOCS}/a.md`]: null, [`${DOCS}/x/y/a.md`]: `[a](${link})\n` };
    expect(fixedAfter(moved, link, `${DOCS}/x/y/a.md`)).toBe("[a](../../../guide/setup/#ports)\n");
  });

  test("no lookalike of a deleted page", () => {
    const replaced = { [`${DOCS}/guide/setup.md`]: null, [`${DOCS}/setup.md`]: `## Ports\n\n${PROSE.pests}` };
    expect(fixedAfter(replaced)).toBe("[a](/guide/setup/#ports)\n");
  });
});

test("a URL follows a slug that was changed to another", () => {
  const page = `${DOCS}/setup.md`;
  const repository = gitRepository(
    { ...ASTRO, [`${DOCS}/a.md`]: "[a](/begin/#ports)\n", [page]: withFrontMatter("slug: begin") },
    { [page]: withFrontMatter("slug: start") },
  );
  expect(repository.fixed(`${DOCS}/a.md`)).toBe("[a](/start/#ports)\n");
});

test("a source path that starts at the content folder follows its page", () => {
  const repository = gitRepository(
    { "docusaurus.config.js": "", "docs/x/a.md": "[a](guide/setup.md#ports)\n", "docs/guide/setup.md": SETUP },
    { "docs/guide/setup.md": null, "docs/start/install.md": SETUP },
  );
  expect(repository.fixed("docs/x/a.md")).toBe("[a](../start/install.md#ports)\n");
});

test("a deleted file that had another URL is not the one that a link meant", () => {
  const page = withFrontMatter("slug: elsewhere");
  const { fixed } = gitRepository(
    { ...ASTRO, [`${DOCS}/a.md`]: "[a](/old/)\n", [`${DOCS}/old.md`]: page },
    { [`${DOCS}/old.md`]: null, [`${DOCS}/new.md`]: page },
  );
  expect(fixed(`${DOCS}/a.md`, { all_links: true })).toBe("[a](/old/)\n");
});

test("no URL is written where a setting that shapes them is computed", () => {
  const { fixed } = gitRepository(
    { "astro.config.mjs": "export default { trailingSlash: choose() }", [`${DOCS}/a.md`]: `[a](#ports)\n\n${SETUP}` },
    { [`${DOCS}/a.md`]: "[a](#ports)\n", [`${DOCS}/b.md`]: SETUP },
  );
  expect(fixed(`${DOCS}/a.md`, { flavor: "starlight" })).toBe("[a](#ports)\n");
});

test("a typo in a URL is repaired, and it stays a URL", () => {
  const files = {
    ...ASTRO,
    [`${DOCS}/a.md`]: "[a](/guide/instalation/#ports)\n",
    [`${DOCS}/guide/installation.md`]: SETUP,
  };
  expect(fixes(lintIn(files, `${DOCS}/a.md`, {}))).toEqual([expect.stringContaining("/guide/installation/")]);
});

test.each([
  ["is a draft", `${DOCS}/b.md`, withFrontMatter("draft: true")],
  ["is only a part of other pages", `${DOCS}/_b.md`, SETUP],
  ["lies outside the site", "notes/b.md", SETUP],
])("no link follows a section to a file that %s", (why, file, text) => {
  const page = `${DOCS}/a.md`;
  const repository = gitRepository(
    { ...ASTRO, [page]: `[a](#ports)\n\n${SETUP}` },
    { [page]: "[a](#ports)\n", [file]: text },
  );
  const findings = repository.lint(page, { flavor: "starlight" });
  expect(fixes(findings)).toEqual([undefined]);
  expect(details(findings)[0]).toContain(`it moved. The project's file ${file} ${why}`);
});

describe("a link in a pasted file", () => {
  const site = (text, others = {}) => ({
    "mkdocs.yml": "markdown_extensions: [pymdownx.snippets]",
    "docs/guide/a.md": '## Own\n\n--8<-- "parts/note.md"\n',
    "docs/guide/setup.md": SETUP,
    "parts/note.md": text,
    ...others,
  });
  const lint = (files) => lintIn(files, "parts/note.md", { flavor: "mkdocs" });

  test("starts at the page that includes it, and may use its anchors", () => {
    expect(lint(site("[a](setup.md#ports) [b](#own)\n"))).toEqual([]);
  });

  test("is not rewritten if no one path serves all such pages", () => {
    const files = site("[a](setpu.md#ports)\n", { "docs/other/b.md": '--8<-- "parts/note.md"\n' });
    expect(details(lint(files))).toEqual([expect.stringContaining("no one path works in every page")]);
    expect(fixes(lint(site("[a](setpu.md#ports)\n")))).toEqual([expect.stringContaining("setup.md")]);
  });
});

test("a URL is not sent to another edition of the site", () => {
  const pages = ["keys", "users", "v1/keys", "v1/users", "v1/setup"].map((name) => [`${DOCS}/${name}.md`, SETUP]);
  const files = { ...ASTRO, ...Object.fromEntries(pages), [`${DOCS}/a.md`]: "[a](/setup/#ports)\n" };
  expect(lintIn(files, `${DOCS}/a.md`, {})).toMatchObject([
    { fixInfo: null, errorDetail: expect.stringContaining("Did you mean /v1/setup/") },
  ]);
});

describe("a translation that kept the original's fragment", () => {
  const fixIn = (headings) => {
    const files = { "README.md": "## Install\n\n## Usage\n\n## Help\n", "README.de.md": `[a](#usage)\n\n${headings}` };
    return fixes(lintIn(files, "README.de.md", {}));
  };

  test("gets the heading in the same place", () => {
    expect(fixIn("## Einrichten\n\n## Bedienung\n\n## Hilfe\n")).toEqual(["bedienung"]);
  });

  test.each([
    ["has another outline", "## Einrichten\n\n### Bedienung\n\n## Hilfe\n"],
    ["has another order", "## Bedienung\n\n## Install\n\n## Hilfe\n"],
  ])("is left if it %s", (_, headings) => {
    expect(fixIn(headings)).toEqual([undefined]);
  });

  test("is left if one heading is all that the pages have", () => {
    const files = { "README.md": "## Usage\n", "README.de.md": "[a](#usage)\n\n## Lizenz\n" };
    expect(fixes(lintIn(files, "README.de.md", {}))).toEqual([undefined]);
  });

  test("is found by the site's languages", () => {
    const files = {
      "astro.config.mjs":
        'starlight; "@astrojs/starlight"; export default { integrations: [starlight({ locales: { root: {}, pirate: {} } })] }',
      [`${DOCS}/a.md`]: "## Install\n\n## Usage\n",
      [`${DOCS}/pirate/a.md`]: "[a](#usage)\n\n## Board\n\n## Sail\n",
    };
    expect(fixes(lintIn(files, `${DOCS}/pirate/a.md`, {}))).toEqual(["sail"]);
  });
});

test("the last part of a dotted heading is repaired to it, unless two have it", () => {
  const lint = (text) => fixes(lintIn({ "a.md": `[a](#minify)\n\n${text}` }, "a.md", {}));
  expect(lint("## build.minify\n")).toEqual(["buildminify"]);
  expect(lint("## build.minify\n\n## css.minify\n")).toEqual([undefined]);
});

describe("a growing site", () => {
  const siteOf = (count) => ({
    ...ASTRO,
    ...Object.fromEntries(Array.from({ length: count }, (_, n) => [`${DOCS}/p${n}.md`, "## A\n\n[a](/p0/#a)\n"])),
  });

  test("is looked at in line with its size", () => {
    const [small, large] = [60, 120].map((count) => {
      const { disk, lint } = inMemory(siteOf(count));
      for (let n = 0; n < count; n++) lint(`${DOCS}/p${n}.md`);
      return disk.calls.length;
    });
    expect(large / small).toBeLessThan(2.3);
  });

  test("is read again in the middle of a run when a checkout changes it", () => {
    const files = siteOf(60);
    const { lint } = inMemory(files);
    for (let n = 0; n < 30; n++) lint(`${DOCS}/p${n}.md`);
    Object.assign(files, { ".git/index": "", [`${DOCS}/p2.md`]: "---\nslug: slugged\n---\n\n## A\n" });
    expect(lint(`${DOCS}/p40.md`, {}, "[a](/slugged/#a)\n")).toEqual([]);
  });

  test("shows an editor a new page and a changed slug", () => {
    const files = siteOf(60);
    const { lint } = inMemory(files);
    const count = () => lint(`${DOCS}/p1.md`, {}, "[a](/new/#a) [b](/slugged/#a)\n").length;
    expect(count()).toBe(2);
    files[`${DOCS}/new.md`] = "## A\n";
    expect(count()).toBe(1);
    files[`${DOCS}/p2.md`] = "---\nslug: slugged\n---\n\n## A\n";
    expect(count()).toBe(0);
  });
});

test("a page's includes are looked up with one command for each commit", () => {
  const includes = Array.from({ length: 10 }, (_, n) => `--8<-- "made/${n}.md:2:3"`).join("\n\n");
  const page = (n) => ({ "docs/a.md": `## Set up\n\n${n}\n\n[a](#Set_up-x)\n\n\`\`\`\n${includes}\n\`\`\`\n` });
  const repository = gitRepository({ "mkdocs.yml": "", ...page(0) }, page(1), page(2));
  expect(repository.lint("docs/a.md")).toHaveLength(1);
  expect(repository.commands.filter((name) => name === "ls-tree").length).toBeLessThan(8);
});

import { describe, expect, test } from "vitest";
import { projectWith } from "./command-helpers.ts";
import { gitRepository, PROSE } from "./git-helpers.ts";
import { applyFixes, details, lintIn, lintText } from "./helpers.ts";

const ALL = { all_links: true };

describe("a heading that is still in the file", () => {
  test.each([
    ["```sh\nls\n", "the heading on line 6 is inside the code block that starts on line 3"],
    ["<div>\n<br>\n</div>", "the heading on line 6 is inside HTML or a comment"],
    ["<!--\nLater\n", "the heading on line 6 is inside HTML or a comment"],
  ])("behind %j is not called removed", (opening, cause) => {
    const page = (above) => ({ "b.md": `# B\n\n${above}\n## Soil\n\n${PROSE.soil}` });
    const repository = gitRepository({ "a.md": "[a](b.md#soil)\n", ...page("") }, page(opening));
    expect(details(repository.lint("a.md"))).toEqual([`No anchor #soil in b.md; ${cause}`]);
  });

  test("is named in the linted page, below its front matter", () => {
    expect(details(lintText("---\na: b\n---\n[a](#soil)\n\n```\n## Soil\n"))).toEqual([
      "No anchor #soil; the heading on line 7 is inside the code block that starts on line 6",
    ]);
  });

  test("is not a shell's comment", () => {
    expect(details(lintText("[a](#soil)\n\n```sh\n# soil\n```\n"))).toEqual(["No anchor #soil"]);
  });

  test("is not looked for in a file that git ignores", () => {
    const repository = gitRepository({ ".gitignore": "b.md\n", "a.md": "[a](b.md#soil)\n", "b.md": "```\n## Soil\n" });
    expect(details(repository.lint("a.md"))).toEqual(["No anchor #soil in b.md"]);
  });

  test("with other punctuation is offered, although history lost its text", () => {
    const repository = gitRepository(
      { "a.md": `[a](#set-up)\n\n## Set up\n\n${PROSE.soil}` },
      { "a.md": "[a](#set-up)\n" },
      { "a.md": `[a](#set-up)\n\n## Setup\n\n${PROSE.water}` },
    );
    expect(details(repository.lint("a.md"))).toEqual(["No anchor #set-up. Did you mean #setup?"]);
  });
});

test("a page that is gone is not said to have lost only a section", () => {
  const repository = gitRepository(
    { "a.md": "[a](b.md#soil)\n", "b.md": `## Soil\n\n${PROSE.soil}\n## Water\n\n${PROSE.water}` },
    { "b.md": `## Water\n\n${PROSE.water}` },
  );
  const commit = repository.commit({ "b.md": null });
  expect(details(repository.lint("a.md"))).toEqual([`b.md does not exist; it was removed in ${commit}`]);
});

test("a commit that moved a page into a folder of its name has not removed its section", () => {
  const text = `## Soil\n\n${PROSE.soil}`;
  const repository = gitRepository(
    { "a.md": "[a](b.md#soil)\n", "b.md": text },
    { "b.md": null, "b/README.md": "# Overview\n", "b/earth.md": text },
  );
  expect(repository.fixed("a.md")).toBe("[a](b/earth.md#soil)\n");
});

test("a commit that turned a page into another format has not removed its section", () => {
  const text = `## Soil\n\n${PROSE.soil}`;
  const repository = gitRepository({ "a.md": "[a](b.md#soil)\n", "b.md": text }, { "b.md": null, "b.rst": text });
  expect(details(repository.lint("a.md"))).toEqual([
    expect.stringMatching(/moved or removed in \w+\. Did you mean b\.rst/),
  ]);
});

test.each(["[a]([#15](https://example.org/15))", "[a]((https://example.org/15))"])(
  "%s is called a nested link",
  (link) => {
    expect(details(lintIn({ "a.md": link }, "a.md", ALL))).toEqual([
      expect.stringMatching(
        /pasted inside a link, or its brackets are doubled\. Did you mean https:\/\/example\.org\/15\?$/,
      ),
    ]);
  },
);

test("a file that the site does not publish is not offered in its own place", () => {
  const files = { "docs/.vitepress/config.js": "export default {}", "docs/a.md": "[a](LICENSE)\n", "docs/LICENSE": "" };
  expect(details(lintIn(files, "docs/a.md", { ...ALL, flavor: "vitepress" }))).toEqual([
    expect.stringMatching(/^LICENSE is in the repository, but this link does not reach it on the site(?!.*mean)/),
  ]);
});

test.each([
  ["nextra", "Nextra"],
  ["fumadocs-mdx/next", "Fumadocs"],
  ["@next/mdx", "Next.js"],
])("a site that imports %s is called %s", (library, name) => {
  const files = { "next.config.js": `import a from "${library}";`, "a.md": "[a](/gone)\n" };
  expect(details(lintIn(files, "a.md", { ...ALL, report_unchecked: true }))).toEqual([
    expect.stringMatching(new RegExp(`URLs depend on ${name}$`)),
  ]);
});

test("a folder that a navigation names is not called removed", async () => {
  const { json } = projectWith({ "mkdocs.yml": "nav:\n  - Guide: guide/\n", "docs/guide/README.md": "# Guide\n" });
  expect(await json()).toMatchObject({ findings: [], suspects: [{ message: expect.not.stringContaining("removed") }] });
});

test("a doubt about a navigation entry has a cause", async () => {
  const { json } = projectWith({
    "docusaurus.config.js": "export default { baseUrl: '/', themeConfig: { navbar: { items: [{ href: 'offer' }] } } };",
    "docs/a.md": "# A\n",
  });
  expect((await json()).unchecked).toMatchObject([
    { message: expect.stringMatching(/the page that shows this link$/) },
  ]);
});

test.each([
  ["../README#soil", "../README.md#soil"],
  ["../../gone#soil", "../README.md#soil"],
])("a fix of %s names the file", (broken, fixed) => {
  const repository = gitRepository(
    { "x/y/a.md": `[a](${broken})\n`, "gone/README.md": `## Soil\n\n${PROSE.soil}` },
    { gone: null, "x/README.md": `## Soil\n\n${PROSE.soil}` },
  );
  expect(repository.fixed("x/y/a.md", ALL)).toBe(`[a](${fixed})\n`);
});

test("a folder above is written with its slash", () => {
  const files = { "docs/x/a.md": "[a](../docs)\n" };
  expect(details(lintIn(files, "docs/x/a.md", ALL))).toEqual([expect.stringContaining(" to ../ (")]);
});

describe("link_text", () => {
  test.each([
    ["cache", "cache.md", "cache"],
    ["core", "packages/base", "core"],
    ["next.js", "packages/web", "next.js"],
    ["docs/cache", "docs/cache.md", "docs/cache"],
    ["docs/a.md", "site/docs/a.md", "docs/a.md"],
    ["a1.md", "site/guide/b.md", "b.md"],
    ["docs/a.md", "site/guide/b.md", "site/guide/b.md"],
    ["docs/a.md", "b.md", "b.md"],
  ])("gives a link to %s, which is now %s, the text %s", (old, now, text) => {
    const fileOf = (path) => (now.endsWith(".md") ? path : `${path}/index.js`);
    const repository = gitRepository(
      { "a.md": `[${old}](${old})\n`, [fileOf(old)]: PROSE.soil },
      { [old]: null, [fileOf(now)]: PROSE.soil },
    );
    expect(repository.fixed("a.md", { ...ALL, link_text: true })).toBe(`[${text}](${now})\n`);
  });

  test("keeps a sentence's word for a section that became a part of a wider one", () => {
    const links = "- [Soil](#soil)\n\nDig the [Soil](#soil) first.\n\n";
    const repository = gitRepository({ "a.md": `${links}## Soil\n\n${PROSE.soil}\n## Water\n\n${PROSE.water}` });
    const text = `${links}## Care\n\n${PROSE.soil}${PROSE.water}${PROSE.pests}`;
    repository.edit({ "a.md": text });
    expect(applyFixes(text, repository.lint("a.md", { link_text: true }))).toContain(
      "- [Care](#care)\n\nDig the [Soil](#care) first.",
    );
  });
});

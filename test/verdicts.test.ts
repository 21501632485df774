// What is broken, what is only a suspect, and what the default writes.
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { projectWith, runIn, SOIL, WATER } from "./command-helpers.ts";
import { gitRepository, PROSE } from "./git-helpers.ts";
import { folderWith } from "./helpers.ts";

const section = (title, text) => `## ${title}\n\n${text}\n`;
const PESTS = section("Slugs", PROSE.pests);
const configured = (options) => ({ ".markdownlint.json": JSON.stringify({ "valid-link-fragments": options }) });
const docusaurus = (docs = "", more = "") => ({
  "docusaurus.config.js": `export default { baseUrl: "/", presets: [["classic", { docs: { ${docs} } }]], ${more} };`,
});

/** "broken", "suspect" or "fine" for the one link that matters, with its fix. */
async function outcomeIn(project, ...words) {
  const { findings, suspects } = await project.json(...words);
  const [entry, ...others] = [...findings, ...suspects];
  expect(others).toEqual([]);
  return !entry ? "fine" : findings.length === 0 ? "suspect" : entry.fix ? `fixed ${entry.fix.to}` : "broken";
}
const committed = (...commits) => outcomeIn(projectWith(...commits));
function pending(base, change) {
  const project = projectWith(base);
  project.edit(change);
  return outcomeIn(project);
}

describe("the table of verdicts", () => {
  // A component on the page may make `#digging`, and a dynamic route may serve any page in `beds/`.
  const PLACES = {
    known: { files: {}, code: "" },
    foreign: { files: { ".vuepress/config.js": "export default {}" }, code: "" },
    doubt: {
      files: { ".vitepress/config.js": "export default {}", "beds/[name].md": "" },
      code: '\n<Tip of="digging" />\n',
    },
  };
  const link = (destination) => ({ "a.md": `# A\n\nSee [this](${destination}).\n` });

  test.each([
    [
      "known",
      [
        "fixed beds/earth.md",
        "fixed beds/soil.md#spadework",
        "fixed beds/water.md",
        "broken",
        "broken",
        "fixed beds/earth.md",
        "broken",
      ],
    ],
    [
      "foreign",
      [
        "fixed beds/earth.md",
        "fixed beds/soil.md#spadework",
        "fixed beds/water.md",
        "broken",
        "broken",
        "suspect",
        "suspect",
      ],
    ],
    [
      "doubt",
      [
        "fixed beds/earth.md",
        "fixed beds/soil.md#spadework",
        "fixed beds/water.md",
        "suspect",
        "suspect",
        "fixed beds/earth.md",
        "suspect",
      ],
    ],
  ])("for a link in the column %s", async (place, expected) => {
    const { files, code } = PLACES[place];
    const base = { ...files, "beds/soil.md": SOIL + code, "beds/water.md": WATER };
    const move = { "beds/soil.md": null, "beds/earth.md": SOIL + code };
    expect([
      await pending({ ...base, ...link("beds/soil.md") }, move),
      await committed(
        { ...base, ...link("beds/soil.md#digging") },
        { "beds/soil.md": SOIL.replace("Digging", "Spadework") + code },
      ),
      await committed({ ...base, ...link("beds/watre.md") }),
      await committed({ ...base, ...link("beds/soil.md") }, { "beds/soil.md": null }),
      await pending(base, link("beds/gone.md")),
      await committed({ ...base, ...link("beds/soil.md") }, move),
      await committed({ ...base, ...link("beds/gone.md") }),
    ]).toEqual(expected);
  });

  test("a site that flavor names is known", async () => {
    expect(
      await committed({ ...PLACES.foreign.files, ...configured({ flavor: "vuepress" }), ...link("gone.md") }),
    ).toBe("broken");
  });

  test("without a repository every link is old, and before the first commit it is new", async () => {
    const files = { ...PLACES.foreign.files, ...link("gone.md") };
    const unborn = gitRepository();
    unborn.edit(files);
    expect([(await runIn(folderWith(files)(), [])).code, (await runIn(unborn.at(), [])).code]).toEqual([0, 1]);
  });

  test.each([
    [
      "a hook",
      "docs/soil.md",
      { "docs/soil.md": null, "mkdocs.yml": "hooks: [make.py]", "make.py": 'def on_files(): add("soil.md")' },
    ],
    ["an ignore pattern", "docs/soil.md", { "docs/soil.md": null, ".gitignore": "soil.md" }],
    ["a macro", "docs/soil.md#digging", { "docs/soil.md": `# Soil\n\n## Other\n\nText {{ part("digging") }}\n` }],
  ])("a change that adds %s may have kept the link alive", async (_, target, change) => {
    const base = { "mkdocs.yml": "", "docs/soil.md": SOIL, "docs/a.md": `[a](${target.slice("docs/".length)})\n` };
    expect(await pending(base, change)).toBe("suspect");
  });

  test("a link that fits a heading under another slug function is never broken", async () => {
    const base = { "mint.json": "{}", "a.md": `[a](#soil-water)\n\n${section("Soil water", PROSE.soil)}` };
    expect(await pending(base, { "a.md": base["a.md"].replace("Soil water", "Soil & water") })).toBe("suspect");
  });
});

describe("a foreign place is", () => {
  const page = (name) => [`manual/${name}.md`, `# ${name}\n\n![a](img/${name}.png)\n\n${PROSE[name]}`];
  const NAMES = ["soil", "water", "pests"];
  const verdicts = async (...commits) => {
    const { counts } = await projectWith(...commits).json();
    return [counts.broken, counts.suspects];
  };

  test.each(["a.mdx", "templates/a.md", "x/_layouts/a.md", "testdata/a.md"])("the file %s", async (file) => {
    expect(await committed({ [file]: "# A\n\n[a](gone.md)\n" })).toBe("suspect");
  });

  test("a site in a theme's folder, but not a site's own page about themes", async () => {
    const site = (folder) => ({ [`${folder}mkdocs.yml`]: "", [`${folder}docs/themes/a.md`]: "[a](gone.md)\n" });
    expect([await committed(site("themes/x/")), await committed(site(""))]).toEqual(["suspect", "broken"]);
  });

  test("a folder whose links never worked on GitHub, on three pages", async () => {
    expect(await verdicts(Object.fromEntries(NAMES.map(page)))).toEqual([0, 3]);
    expect(await verdicts(Object.fromEntries(NAMES.slice(1).map(page)))).toEqual([2, 0]);
  });

  test("but not one whose links name pages that lie elsewhere", async () => {
    const pages = NAMES.map((name) => [`manual/${name}.md`, "[a](beds.md)\n"]);
    expect(await verdicts({ ...Object.fromEntries(pages), "other/beds.md": SOIL })).toEqual([3, 0]);
  });

  test("but not one whose images were deleted, or that moved away from them", async () => {
    const images = (folder) => Object.fromEntries(NAMES.map((name) => [`${folder}/img/${name}.png`, name]));
    const pages = Object.fromEntries(NAMES.map(page));
    const before = Object.fromEntries(NAMES.map((name) => [`old/${name}.md`, page(name)[1]]));
    expect(await verdicts({ ...pages, ...images("manual") }, { "manual/img": null })).toEqual([3, 0]);
    const gone = Object.fromEntries(Object.keys(before).map((file) => [file, null]));
    expect(await verdicts({ ...before, ...images("old") }, { ...gone, ...pages })).toEqual([3, 0]);
  });
});

describe("the change in hand breaks a link by", () => {
  test("deleting a folder that a build might fill", async () => {
    expect(
      await pending(
        { ...docusaurus(), "docs/a.md": "[a](/docs/care/water)\n", "docs/care/water.md": WATER },
        { "docs/care": null },
      ),
    ).toBe("broken");
  });

  test("moving its page up, so that it leaves the repository", async () => {
    const text = `${SOIL}\n[a](../b/water.md)\n`;
    expect(
      await pending({ "docs/a/soil.md": text, "docs/b/water.md": WATER }, { "docs/a": null, "soil.md": text }),
    ).toBe("fixed docs/b/water.md");
  });

  test("deleting a folder, on a site whose URLs we don't know", async () => {
    expect(await pending({ "mint.json": "{}", "a.md": "[a](tools/)\n", "tools/x.js": "" }, { tools: null })).toBe(
      "broken",
    );
  });

  test("changing the setting that gives URLs, also in the navigation", async () => {
    const navbar = 'themeConfig: { navbar: { items: [{ to: "/docs/soil" }] } }';
    const { edit, json } = projectWith({
      ...docusaurus("", navbar),
      "docs/a.md": "[a](/docs/soil)\n",
      "docs/soil.md": SOIL,
    });
    edit(docusaurus('routeBasePath: "manual"', navbar));
    expect((await json()).findings.map(({ fix }) => fix.to)).toEqual(["/manual/soil", "/manual/soil"]);
  });

  test("deleting a page while the settings get another name", async () => {
    const settings = 'export default { themeConfig: { sidebar: [{ link: "/soil" }] } };';
    const change = { ".vitepress/config.js": null, ".vitepress/config.mts": settings, "soil.md": null };
    expect(await pending({ ".vitepress/config.js": settings, "soil.md": SOIL }, change)).toBe("broken");
  });

  test("taking away the redirect that kept it alive", async () => {
    const project = projectWith({
      "mkdocs.yml": "",
      "docs/a.md": "[a](/old/)\n",
      "docs/_redirects": "/old/ https://example.org/",
    });
    project.edit({ "docs/_redirects": "" });
    expect(await outcomeIn(project, "--since", "HEAD")).toBe("broken");
  });

  test("a submodule's new commit", async () => {
    const library = gitRepository({ "soil.md": SOIL });
    const project = projectWith({ "a.md": "[a](lib/soil.md#digging)\n[b](lib/soil.md#gone)\n" });
    project.git("submodule", "add", library.at(), "lib");
    project.commit({});
    library.commit({ "soil.md": "# Soil\n" });
    project.git("-C", "lib", "pull");
    expect(await project.places("--since", "HEAD")).toEqual(["a.md:1"]);
  });

  test("but not by merging a branch on which it failed", async () => {
    const { git, commit, run } = projectWith({ "a.md": "[a](soil.md#digging)\n", "soil.md": SOIL });
    git("checkout", "-b", "other");
    commit({ "soil.md": "# Soil\n" });
    git("checkout", "main");
    git("merge", "--no-commit", "--no-ff", "other");
    expect([(await run("--since", "HEAD")).code, (await run()).code]).toEqual([0, 1]);
  });

  test.each([
    ["See [docs](soil.md).\n\nThe API has [docs](api/index.md).\n", ["a.md:3"]],
    ["See [docs](api/index.md).\n", ["a.md:1"]],
    ["Read [the manual](old/index.md).\n", []],
  ])("writing %j in place of an old dead one", async (text, expected) => {
    const { edit, places } = projectWith({ "a.md": "See [docs](old/index.md).\n", "soil.md": SOIL });
    edit({ "a.md": text });
    expect(await places("--since", "HEAD")).toEqual(expected);
  });
});

describe("only likely, and so written by likely and not by default, is", () => {
  const TO_SLUGS = { "a.md": "See [this](soil.md#slugs).\n", "soil.md": SOIL + PESTS, "water.md": WATER };
  const LONG = `${PROSE.pests}\n${PROSE.pruning}\n${PROSE.water}`;

  test.each([
    ["a path of another depth", "../care/soil.md", { "docs/a.md": "[a](care/soil.md)\n", "care/soil.md": SOIL }],
    [
      "a heading with similar words, in prose",
      "#linked-key-options",
      { "a.md": "## Linked key options\n\nTake [these](#linked-options).\n" },
    ],
    [
      "a section that got a new title on its way",
      "water.md#night-work",
      TO_SLUGS,
      { "soil.md": SOIL, "water.md": WATER + PESTS.replace("Slugs", "Night work") },
    ],
    [
      "a heading that lost most of its text",
      "soil.md#slugs-and-snails",
      { ...TO_SLUGS, "soil.md": SOIL + section("Slugs", LONG) },
      { "soil.md": SOIL + section("Slugs and snails", PROSE.pests) },
    ],
    [
      "a section that was split",
      "soil.md#snails",
      { ...TO_SLUGS, "soil.md": SOIL + section("Slugs", LONG) },
      { "soil.md": SOIL + section("Snails", `${PROSE.pests}\n${PROSE.pruning}`) + section("Rain", PROSE.water) },
    ],
    [
      "a section of that title that was there before",
      "water.md#slugs",
      { ...TO_SLUGS, "water.md": WATER + PESTS },
      { "soil.md": SOIL, "water.md": `${WATER + PESTS}More.\n` },
    ],
    [
      "a page that was merged into another",
      "all.md#soil",
      { "a.md": "[a](soil.md)\n", "soil.md": SOIL, "all.md": WATER + PESTS + section("Cuts", PROSE.pruning) },
      { "soil.md": null, "all.md": WATER + PESTS + section("Cuts", PROSE.pruning) + SOIL },
    ],
    [
      "the page that a folder's README became",
      "docs/tool.md",
      { "a.md": "[a](tool)\n", "tool/README.md": SOIL },
      { tool: null, "docs/tool.md": SOIL },
    ],
    ["the page that the link stands on", "#slugs", TO_SLUGS, { "soil.md": SOIL, "a.md": TO_SLUGS["a.md"] + PESTS }],
  ])("%s", async (_, to, ...commits) => {
    const project = projectWith(...commits);
    expect((await project.json()).findings).toMatchObject([
      { fix: null, candidates: expect.arrayContaining([expect.objectContaining({ to })]) },
    ]);
    project.edit(configured({ fix: "likely" }));
    expect(await outcomeIn(project)).toBe(`fixed ${to}`);
  });

  test("but not an entry of a table of contents, a section that moved whole, or what the change in hand did", async () => {
    expect(await committed({ "a.md": "- [Linked key options](#linked-options)\n\n## Linked key options\n" })).toBe(
      "fixed #linked-key-options",
    );
    expect(await committed(TO_SLUGS, { "soil.md": SOIL, "water.md": WATER + PESTS })).toBe("fixed water.md#slugs");
    expect(await pending(TO_SLUGS, { "soil.md": SOIL, "water.md": WATER + PESTS.replace("Slugs", "Night work") })).toBe(
      "fixed water.md#night-work",
    );
  });

  test("a section that moved, or a translation's heading, in a foreign place", async () => {
    const site = { ".vuepress/config.js": "export default {}" };
    const translated = { "a.md": `# A\n\n${PESTS}`, "a.de.md": "# B\n\nSiehe [hier](#slugs).\n\n## Schnecken\n" };
    expect(await committed({ ...site, ...TO_SLUGS }, { "soil.md": SOIL, "water.md": WATER + PESTS })).toBe("broken");
    expect([await committed({ ...site, ...translated }), await committed(translated)]).toEqual([
      "broken",
      "fixed #schnecken",
    ]);
  });

  test("and no level writes a suspect", async () => {
    const project = projectWith({
      ...configured({ fix: "nearest", report_unchecked: true }),
      "docs/a.mdx": "[a](soil.md)\n",
      "soil.md": SOIL,
    });
    expect((await project.json("--fix")).suspects).toMatchObject([{ fix: null, candidates: [{ to: "../soil.md" }] }]);
    expect(project.git("status", "--porcelain")).toBe("");
  });
});

describe("history", () => {
  test.each([
    ["a deleted page", "posts.md", { "posts.md": WATER }, { "posts.md": null }, "broken"],
    [
      "a renamed heading",
      "post.md#diggings",
      { "post.md": SOIL + section("Diggings", PROSE.pests) },
      { "post.md": SOIL + PESTS },
      "fixed post.md#slugs",
    ],
  ])("is searched on a merged branch, for %s", async (_, destination, first, second, expected) => {
    const project = projectWith({ "post.md": SOIL });
    project.git("checkout", "-b", "work");
    project.commit({ ...first, "a.md": `[a](${destination})\n` });
    project.commit(second);
    project.git("checkout", "main");
    project.git("merge", "--no-ff", "--message", "Merge", "work");
    expect(await outcomeIn(project)).toBe(expected);
  });

  test.skipIf(process.platform !== "linux")("outranks a twin in another letter case", async () => {
    expect(
      await committed(
        { "a.md": "[a](API.md)\n", "API.md": SOIL, "api.md": WATER },
        { "API.md": null, "public.md": SOIL },
      ),
    ).toBe("fixed public.md");
  });

  test("does not follow a target that git now ignores", async () => {
    expect(
      await committed(
        { "a/b.md": "[a](soil.md)\n", "a/soil.md": SOIL },
        { "a/soil.md": null, "c/soil.md": SOIL, ".gitignore": "a/soil.md" },
      ),
    ).toBe("broken");
  });

  test.skipIf(process.platform === "win32")("follows a link through a symbolic link that has gone", async () => {
    const project = projectWith({ "docs/soil.md": SOIL });
    fs.symlinkSync("docs", project.at("manual"));
    project.commit({ "a.md": "[a](manual/soil.md)\n" });
    fs.rmSync(project.at("manual"));
    expect(await outcomeIn(project)).toBe("fixed docs/soil.md");
  });

  test.each(["how-to.md", "user-id.md", "ml/soil.md"])("takes %s for no language", async (name) => {
    expect(await committed({ "a.md": "[a](soil.md)\n", "soil.md": SOIL }, { "soil.md": null, [name]: SOIL })).toBe(
      `fixed ${name}`,
    );
  });

  test("unless other pages show that it is one", async () => {
    const base = { "a.md": "[a](soil.md)\n", "soil.md": SOIL, "water.md": WATER, "ml/water.md": "# Vellam\n" };
    expect(await committed(base, { "soil.md": null, "ml/soil.md": SOIL })).toBe("broken");
  });
});

test.each([
  [
    "a URL that starts like a home folder",
    { ".vitepress/config.js": "", "a.md": "[a](/home/api/soil.md)\n", "home/api/soil.md": SOIL, "api/soil.md": WATER },
  ],
  [
    "an import with an escape",
    {
      ...docusaurus(),
      "docs/a.mdx": "import A from './\\_part.mdx';\n\n[a](#digging)\n\n## B\n",
      "docs/_part.mdx": SOIL,
    },
  ],
  [
    "capitals in docsify",
    { "index.html": "<script>window.$docsify = {}</script>", "a.md": "## Raised beds\n\n[a](#Raised-Beds)\n" },
  ],
])("%s is read rightly", async (_, files) => {
  expect(await committed(files)).toBe("fine");
});

test.each(["#/guide/start", "#!", "guide.html", "/docs/install", "../a.md"])(
  "%s is a suspect on GitHub",
  async (destination) => {
    expect(await committed({ "a.md": `# A\n\n[a](${destination})\n` })).toBe("suspect");
  },
);

import { describe, expect, test } from "vitest";
import { projectWith, SOIL, WATER } from "./command-helpers.ts";

const docusaurus = (more = "") =>
  `export default { presets: [["classic", { docs: { sidebarPath: require.resolve("./sidebars.js") } }]], ${more} };\n`;
const DOCUSAURUS = { "docusaurus.config.js": docusaurus() };
const VITEPRESS = "docs/.vitepress/config.ts";
const starlight = (sidebar, more = "") =>
  `export default { integrations: [starlight({ ${more} sidebar: [${sidebar}] })] };\n`;

/** In `files`, `«old|new»` marks what the fix must change after the move. Everything else must stay. */
async function expectFixes(files, from = "docs/soil.md", to = "docs/beds/earth.md", page = SOIL) {
  const side = (group) =>
    Object.fromEntries(Object.entries(files).map(([file, text]) => [file, text.replace(/«(.*?)\|(.*?)»/g, group)]));
  const { run, commit, read } = projectWith({ ...side("$1"), [from]: page });
  expect(await run()).toMatchObject({ code: 0 });
  commit({ [from]: null, [to]: page });
  const { stdout } = await run("--fix");
  expect(Object.fromEntries(Object.keys(files).map((file) => [file, read(file)])), stdout).toEqual(side("$2"));
  return run();
}

describe("a move is followed in", () => {
  const [PATH, ID, URL] = ["«soil.md|beds/earth.md»", "«soil|beds/earth»", "«/soil|/beds/earth»"];

  test.each([
    [
      "MkDocs's nav",
      {
        "mkdocs.yml": `\uFEFF# soil.md\r\nnav:\r\n  - ${PATH} # soil.md\r\n  - soil.md:\r\n    - "${PATH}"\r\n    - A: [${PATH}, '${PATH}']\r\n    - B:\r\n        # soil.md\r\n        ${PATH}\r\n`,
      },
    ],
    ["a nav beside an unknown plugin", { "mkdocs.yml": `plugins: [sparkle]\nnav: [${PATH}]` }],
    [
      "an inherited nav, and a second configuration",
      {
        "mkdocs.yml": "INHERIT: base/nav.yml",
        "base/nav.yml": `nav: [${PATH}]`,
        "mkdocs.print.yml": `nav: [${PATH}]`,
        "mkdocs.fr.yml": "docs_dir: fr\nnav: [soil.md]",
      },
    ],
    [
      "a nav whose page is redirected too",
      {
        "mkdocs.yml": `nav: [${PATH}]\nplugins:\n- redirects:\n    redirect_maps:\n      soil.md: water.md\n      dirt.md: ${PATH}#digging\n`,
        "docs/water.md": WATER,
      },
    ],
    [
      "Docusaurus's sidebars",
      {
        ...DOCUSAURUS,
        "sidebars.js": `import { more } from "./more.js";\nmodule.exports = { soil: ['${ID}', { soil: [\`${ID}\`] }, ...more, { type: "link", label: "soil", href: "/docs${URL}" }] };`,
        "more.js": `export const more = [{ type: "category", link: { type: "doc", id: "${ID}" }, items: [{ type: "ref", id: "${ID}" }] }];`,
      },
    ],
    [
      "its navbar and footer",
      {
        "docusaurus.config.js": docusaurus(
          `themeConfig: { navbar: { items: [{ type: "doc", docId: "${ID}" }, { items: [{ to: "docs${URL}" }] }] }, footer: { links: [{ items: [{ label: "/docs/soil", to: "/docs${URL}#digging" }] }] } }`,
        ),
      },
    ],
    [
      "VitePress's sidebar and nav",
      {
        [VITEPRESS]: `const guide = () => [{ items: [{ link: "${URL}.html" }] }];\nexport default defineConfig({ locales: { root: { themeConfig: { nav: [{ link: "${URL}" }] } } }, themeConfig: { sidebar: { "/soil": guide(), "/": { base: "/", items: [{ link: "${ID}" }] } } } });`,
      },
    ],
    [
      "the settings of a VitePress folder",
      {
        [VITEPRESS]: "",
        "docs/config.ts": `export default defineAdditionalConfig({ themeConfig: { nav: [{ link: "${URL}" }] } });`,
      },
    ],
    [
      "_redirects",
      {
        "mkdocs.yml": "",
        "docs/_redirects": `# /a /soil/\n/dirt\t${URL}/  301\n/mud id=:id ${URL}/\n/x/* /soil/:splat\n`,
      },
    ],
  ])("%s", async (_, files) => {
    expect(await expectFixes(files)).toMatchObject({ code: 0 });
  });

  test("a version's sidebars, which name its own pages", async () => {
    const files = {
      ...DOCUSAURUS,
      "sidebars.js": 'export default { a: ["soil"] }',
      "docs/soil.md": WATER,
      "versions.json": '["1"]',
      "versioned_sidebars/version-1-sidebars.json": `{\n  "a": ["${ID}"]\n}\n`,
    };
    await expectFixes(files, "versioned_docs/version-1/soil.md", "versioned_docs/version-1/beds/earth.md");
  });

  test.each([
    ["docs/01-soil.md", "docs/02-beds/03-earth.md", "«soil|beds/earth»", SOIL],
    ["docs/soil.md", "docs/soil/index.md", "«soil|soil/index»", SOIL],
    ["docs/a.md", "docs/beds/b.md", "«loam|beds/loam»", `---\nid: loam\nslug: /fixed\n---\n${SOIL}`],
  ])("a doc's id, from %s to %s", async (from, to, id, page) => {
    await expectFixes({ ...DOCUSAURUS, "sidebars.js": `export default { a: ["${id}"] }` }, from, to, page);
  });

  test.each([
    ["", ""],
    ["en/", 'defaultLocale: "en", locales: { en: {}, de: {} },'],
  ])("Starlight's sidebar, in the folder %j", async (folder, locales) => {
    const sidebar = `"${ID}", { label: "soil", items: [{ slug: "${ID}" }, { link: "${URL}/" }] }`;
    await expectFixes(
      { "astro.config.mjs": starlight(sidebar, locales) },
      `src/content/docs/${folder}soil.md`,
      `src/content/docs/${folder}beds/earth.md`,
    );
  });

  test("the folder of a generated group", async () => {
    const sidebars = 'export default { a: [{ type: "autogenerated", dirName: "«plots|beds»" }] }';
    await expectFixes({ ...DOCUSAURUS, "sidebars.js": sidebars }, "docs/plots/soil.md", "docs/beds/soil.md");
    const config = starlight('{ autogenerate: { directory: "«plots|beds»" } }');
    await expectFixes(
      { "astro.config.mjs": config },
      "src/content/docs/plots/soil.md",
      "src/content/docs/beds/soil.md",
    );
  });
});

describe("new text is escaped for", () => {
  test("YAML", async () => {
    const nav = `nav: [«soil.md|"it's, #1.md"», '«soil.md|it''s, #1.md»', "«soil.md|it's, #1.md»"]`;
    expect(await expectFixes({ "mkdocs.yml": nav }, "docs/soil.md", "docs/it's, #1.md")).toMatchObject({ code: 0 });
  });

  test("a program, and a URL in it", async () => {
    const sidebars = `export default { a: ['«soil|it\\'s "a"»', "«soil|it's \\"a\\"»", { type: "link", href: '/docs/«soil|it%27s%20%22a%22»' }] }`;
    await expectFixes({ ...DOCUSAURUS, "sidebars.js": sidebars }, "docs/soil.md", `docs/it's "a".md`);
  });
});

describe("no fix touches", () => {
  test.each([
    [
      "an anchored string in a list of lines",
      { "mkdocs.yml": "nav:\n- &a soil.md\n- &b\n  'soil.md'\n- !ENV soil.md\n- B: &c soil.md" },
    ],
    ["a tagged or an anchored string", { "mkdocs.yml": "nav: [!ENV soil.md, &a soil.md]\nsite_name: *a" }],
    [
      "a constant, which may be a label too",
      {
        ...DOCUSAURUS,
        "sidebars.js":
          'const a = "soil", b = { c: "soil" };\nexport default { a: [{ type: "doc", id: a, label: a }, b.c] }',
      },
    ],
    [
      "what a function is given",
      { ...DOCUSAURUS, "sidebars.js": 'export default { a: within("v1", ["soil"]), b: ["soil"].map(within) }' },
    ],
    [
      "a link below a computed base",
      {
        [VITEPRESS]:
          'export default { themeConfig: { sidebar: [{ base: process.env.A, items: [{ link: "/soil" }] }] } }',
      },
    ],
    [
      "a string that serves two bases",
      {
        [VITEPRESS]:
          'const items = [{ link: "soil" }];\nexport default { themeConfig: { sidebar: [{ base: "/", items }, { base: "/de/", items }] } }',
        "docs/de/soil.md": WATER,
      },
    ],
  ])("%s", async (_, files) => {
    expect(await expectFixes(files)).toMatchObject({ code: 0 });
  });

  test("an entry whose page has left its group's base", async () => {
    const config = 'export default { themeConfig: { sidebar: [{ base: "/plots/", items: [{ link: "soil" }] }] } }';
    const { stdout } = await expectFixes({ [VITEPRESS]: config }, "docs/plots/soil.md");
    expect(stdout).toContain("it moved. The project's file docs/beds/earth.md lies outside /plots/");
  });

  test.each([
    { "mkdocs.yml": "plugins: [redirects: { redirect_maps: { beds/earth.md: soil.md } }]" },
    { "mkdocs.yml": "", "docs/_redirects": "/beds/earth /soil/ 301!" },
  ])("a redirect whose page has moved back to its source: %j", async (files) => {
    expect((await expectFixes(files)).stdout).toContain("the redirect would lead to itself");
  });

  test("an entry that could only name a whole page, if its page became a section", async () => {
    const { run, read } = projectWith(
      { "mkdocs.yml": "nav: [soil.md]", "docs/soil.md": SOIL, "docs/water.md": WATER },
      { "docs/soil.md": null, "docs/water.md": `${WATER}\n${SOIL.replaceAll("# ", "## ")}` },
    );
    expect((await run("--fix")).stdout).toContain("only a whole file can be named here, and not #soil");
    expect(read("mkdocs.yml")).toBe("nav: [soil.md]");
  });
});

describe("an entry", () => {
  test.each([
    ["mkdocs.yml", { "mkdocs.yml": "nav: [plots/soil.md]" }],
    ["sidebars.js", { ...DOCUSAURUS, "sidebars.js": 'export default { a: ["plots/soil"] }' }],
  ])("in %s whose page was deleted is reported, and stays", async (file, files) => {
    const { run, read } = projectWith(
      { ...files, "docs/plots/soil.md": SOIL, "docs/water.md": WATER },
      { "docs/plots": null },
    );
    expect(await run("--fix")).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(`^${file}:1:.* it was removed in `),
    });
    expect(read(file)).toBe(files[file]);
  });

  test("that never led to a page is a suspect, also if one had its name before, unless it is a typo", async () => {
    const { json } = projectWith(
      { "mkdocs.yml": "", "docs/credits.md": SOIL, "docs/watering.md": WATER },
      { "docs/credits.md": null },
      { "mkdocs.yml": "nav: [credits.md, waterring.md, api/]" },
    );
    expect((await json()).counts).toMatchObject({ broken: 1, suspects: 2 });
  });

  test("for a draft is fine", async () => {
    const { run } = projectWith(
      { ...DOCUSAURUS, "sidebars.js": 'export default { a: ["soil"] }', "docs/soil.md": SOIL },
      { "docs/soil.md": `---\ndraft: true\n---\n${SOIL}` },
    );
    expect((await run()).code).toBe(0);
  });

  test("follows a renamed heading, and is old under --since if it was broken before", async () => {
    const config = (id) => `export default { themeConfig: { nav: [{ link: "/soil#${id}" }] } }`;
    const { run, read } = projectWith(
      { [VITEPRESS]: config("digging"), "docs/soil.md": SOIL },
      { "docs/soil.md": SOIL.replace("Digging", "Spadework") },
    );
    expect((await run("--since", "main")).code).toBe(0);
    await run("--fix", VITEPRESS);
    expect(read(VITEPRESS)).toBe(config("spadework"));
  });
});

// What else must follow when pages move: settings, includes, redirects, and paths in other text.
import { describe, expect, test } from "vitest";
import { projectWith, SOIL, WATER } from "./command-helpers.ts";

const titled = (text, more = "") => `---\ntitle: A\n${more}---\n\n${text}`;
const HUGO = { "hugo.toml": 'baseURL = "https://example.org/"\n[languages.en]\n[languages.de]\n' };

/** `moves` has each file's old and new path. */
function afterMoves(files, moves, edits = {}) {
  const project = projectWith(files);
  const moved = Object.entries(moves).flatMap(([from, to]) => [
    [from, null],
    [to, files[from]],
  ]);
  project.git("tag", "start");
  project.commit({ ...Object.fromEntries(moved), ...edits });
  return project;
}

/** `«old|new»` marks what `--fix` must change. A file that moves is compared at its new path. */
async function expectFixes(marked, moves, edits) {
  const side = (group) =>
    Object.fromEntries(Object.entries(marked).map(([file, text]) => [file, text.replace(/«(.*?)\|(.*?)»/g, group)]));
  const { run, read } = afterMoves(side("$1"), moves, edits);
  const { code, stdout } = await run("--fix", "--since", "start");
  const kept = Object.entries(side("$2")).filter(([file]) => edits?.[file] === undefined);
  expect([code, ...kept.map(([file]) => read(moves[file] ?? file))], stdout).toEqual([
    0,
    ...kept.map(([, text]) => text),
  ]);
}

describe("Hugo", () => {
  test("gets a ref and an include without the language, unless they had it", () =>
    expectFixes(
      {
        ...HUGO,
        "content/soil.en.md": titled(SOIL),
        "content/a.md": titled(
          '[a]({{< ref "/«soil|earth»" >}}) [b]({{< ref "/«soil|earth».en.md" >}})\n\n{{% include "/«soil|earth»" %}}\n',
        ),
      },
      { "content/soil.en.md": "content/earth.en.md" },
    ));

  test("follows a section whose name is still found elsewhere", () =>
    expectFixes(
      {
        ...HUGO,
        "content/beds/_index.md": titled(SOIL),
        "content/a.md": titled('[a]({{< ref "«|/garden»/beds" >}})\n'),
      },
      { "content/beds/_index.md": "content/garden/beds/_index.md" },
    ));

  test("has its links follow a new ending", () =>
    expectFixes(
      { "hugo.toml": "", "content/soil.md": titled(SOIL), "content/a.md": titled("[a](/soil«/|.html»#digging)\n") },
      {},
      { "hugo.toml": "uglyURLs = true" },
    ));

  test.each([
    ["soil.md", "earth.md", titled(SOIL, "aliases: [/dirt/]\n"), 'aliases: ["/dirt/", "/soil/"]'],
    ["soil.de.md", "earth.de.md", `+++\ntitle = "A"\n+++\n${SOIL}`, 'aliases = ["/soil/"]'],
    ["soil.md", "earth.md", `{\n"title": "A"\n}\n${SOIL}`, '"aliases": ["/soil/"],'],
  ])("is told the whole alias of %s in the page's own syntax", async (from, to, text, line) => {
    const { json } = afterMoves({ ...HUGO, [`content/${from}`]: text }, { [`content/${from}`]: `content/${to}` });
    expect((await json("--since", "start")).lostUrls[0].redirects.lines).toEqual([`# content/${to}`, line]);
  });
});

describe("VitePress", () => {
  const config = (theme) => `export default { themeConfig: { ${theme} } };\n`;
  const moves = { "guide/soil.md": "manual/soil.md" };
  const F = "«guide|manual»";

  test("has a sidebar's key, a plain activeMatch and the home page follow a folder", () =>
    expectFixes(
      {
        ".vitepress/config.js": config(`sidebar: { "/": [], '/${F}/': [] }, nav: [{ activeMatch: "^/${F}/" }]`),
        "index.md": `---\r\nhero:\r\n  actions:\r\n    - link: /${F}/soil\r\nfeatures:\r\n  - link: ./${F}/soil\r\n---\r\n\r\n[a](${F}/soil.md)\r\n`,
        "guide/soil.md": SOIL,
      },
      moves,
    ));

  test("has a home page follow whose front matter is not closed", () =>
    expectFixes(
      {
        ".vitepress/config.js": config(""),
        "index.md": `---\nfeatures:\n  - link: /${F}/soil\n`,
        "guide/soil.md": SOIL,
      },
      moves,
    ));

  test("has a link reported whose fragment was dead before its page moved", async () => {
    const files = { ".vitepress/config.js": config(""), "a.md": "[a](guide/soil.md#nothing)\n", "guide/soil.md": SOIL };
    expect(await afterMoves(files, moves).places("--since", "start")).toEqual(["a.md:1"]);
  });

  test("reports a folder in a pattern, and leaves the pattern", async () => {
    const settings = config('nav: [{ activeMatch: "^/(api|guide)/" }]');
    const { json, read } = afterMoves(
      { ".vitepress/config.js": settings, "guide/soil.md": SOIL, "api/a.md": "" },
      moves,
    );
    expect((await json("--fix")).findings).toMatchObject([
      { message: expect.stringMatching(/guide.*moved. Did you mean manual/) },
    ]);
    expect(read(".vitepress/config.js")).toBe(settings);
  });

  test("reads and writes encoded paths in _redirects", async () => {
    const files = { ".vitepress/config.js": config(""), "public/_redirects": "/dirt /soil 301\n", "soil.md": SOIL };
    const { json, read, edit } = afterMoves(
      { ...files, "café.md": WATER },
      { "soil.md": "sól.md", "café.md": "tea.md" },
    );
    const { lines } = (await json("--fix", "--since", "start")).lostUrls[0].redirects;
    expect([read("public/_redirects"), lines[0]]).toEqual([
      "/dirt /s%C3%B3l.html 301\n",
      "/caf%C3%A9.html /tea.html 301",
    ]);
    edit({ "public/_redirects": lines.join("\n") });
    expect((await json("--since", "start")).lostUrls).toEqual([]);
  });
});

describe("Docusaurus", () => {
  test("has a category's link and a redirect follow, by a whole or a local id", () =>
    expectFixes(
      {
        "docusaurus.config.js": `export default { baseUrl: "/", plugins: [["client-redirects", { redirects: [{ from: "/a", to: "/docs/care/«soil|earth»" }] }]] };`,
        "docs/_category_.yml": "link: { type: doc, id: care/«soil|earth» }\n",
        "docs/care/_category_.json": '{ "link": { "type": "doc", "id": "«soil|earth»" } }',
        "docs/care/soil.md": SOIL,
      },
      { "docs/care/soil.md": "docs/care/earth.md" },
    ));

  test("follows a page that became a section, although its title has no id", () =>
    expectFixes(
      {
        "docusaurus.config.js": "export default {};",
        "docs/a.md": "[a](«soil.md|water.md#soil»)\n",
        "docs/soil.md": SOIL,
        "docs/water.md": WATER,
      },
      {},
      { "docs/soil.md": null, "docs/water.md": `${WATER}\n\n#${SOIL.replace("## ", "### ")}` },
    ));

  test("gets no language written into a translation's link, since it adds its own", () =>
    expectFixes(
      {
        "docusaurus.config.js": 'export default { baseUrl: "/base/", i18n: { locales: ["en", "de"] } };',
        "docs/a.md": "",
        "i18n/de/docusaurus-plugin-content-docs/current/a.md": "[a](/docs/«soil|earth»)\n",
        "docs/soil.md": SOIL,
      },
      { "docs/soil.md": "docs/earth.md" },
    ));
});

describe("mdBook", () => {
  test("has one run mend the summary, the links that wait for it, an include and a redirect", () =>
    expectFixes(
      {
        "book.toml": '[output.html.redirect]\r\n"/old/dirt.html" = "../«soil|care/soil%20%281%29».html"\r\n',
        "src/SUMMARY.md": "- [A](a.md)\n- [Soil](«soil|care/soil%20(1)».md)\n",
        "src/a.md": "[a](«soil|care/soil%20%281%29».md)\n",
        "src/soil.md": `${SOIL}\n{{#include «|../»../note.md}}\n`,
        "note.md": WATER,
      },
      { "src/soil.md": "src/care/soil (1).md" },
    ));

  test("gets an escape for a lone bracket in its summary", () =>
    expectFixes(
      { "book.toml": "", "src/SUMMARY.md": "- [Soil](«|1\\)%20»soil.md)\n", "src/soil.md": SOIL },
      { "src/soil.md": "src/1) soil.md" },
    ));
});

test("a folder is followed if all its files went along, whatever their new names", () =>
  expectFixes(
    { "a.md": "[a](«care|yard»)\n", "care/soil.md": SOIL, "care/water.md": WATER },
    { "care/soil.md": "yard/soil.md", "care/water.md": "yard/rain.md" },
    { care: null },
  ));

describe("Jekyll", () => {
  test("gets a file's name as it is in a link tag", () =>
    expectFixes(
      { "_config.yml": "", "a.md": titled("[a]({% link «soil|good soil».md %})\n"), "soil.md": titled(SOIL) },
      { "soil.md": "good soil.md" },
    ));

  test("gets no ../ in an include", () =>
    expectFixes(
      { "_config.yml": "", "a.md": titled("{% include «soil|earth».md %}\n"), "_includes/soil.md": SOIL },
      { "_includes/soil.md": "_includes/earth.md" },
    ));

  test("gets the fragment after the tag, where a page went into another", () =>
    expectFixes(
      {
        "_config.yml": "",
        "a.md": titled(
          "[a]({% link «soil.md %}|water.md %}#soil»)\n\n[b]({% link «soil.md %}#digging|water.md %}#deep-digging»)\n",
        ),
        "soil.md": titled(SOIL),
        "water.md": titled(WATER),
      },
      {},
      { "soil.md": null, "water.md": titled(`${WATER}\n\n#${SOIL.replace("## Digging", "### Deep digging")}`) },
    ));
});

describe("a lost URL", () => {
  const starlight = (more) =>
    `export default { ${more}, integrations: [starlight({ locales: { root: {}, de: {} } })] }; // @astrojs/starlight`;
  const lostBy = async (...args) => (await afterMoves(...args).json("--since", "start")).lostUrls[0];

  test("may be a language's fallback, and gets no second .html from Astro", async () => {
    const files = { "astro.config.mjs": starlight('build: { format: "file" }'), "src/content/docs/soil.md": SOIL };
    const { redirects } = await lostBy(files, { "src/content/docs/soil.md": "src/content/docs/earth.md" });
    expect(redirects.lines).toEqual(['"/soil": "/earth.html",', '"/de/soil": "/de/earth.html",']);
  });

  test("may be that of a page that became a draft", async () => {
    const files = { ...HUGO, "content/soil.md": titled(SOIL) };
    const { urls } = await lostBy(files, {}, { "content/soil.md": titled(SOIL, "draft: true\n") });
    expect(urls).toEqual([{ from: "/soil/", to: null, canRedirect: false }]);
  });

  test("gets no redirect that the generator cannot build", async () => {
    const { run } = afterMoves(
      { "mkdocs.yml": "", "docs/soil.md": SOIL },
      {},
      { "mkdocs.yml": "use_directory_urls: false" },
    );
    const { stdout } = await run("--since", "start");
    expect(stdout).toContain("/soil/ -> /soil.html (only the host can redirect it)");
    expect(stdout).not.toContain("redirect_maps");
  });
});

describe("an old path in other text", () => {
  const mentionsOf = async (text, more = {}) => {
    const project = afterMoves({ "docs/soil.md": SOIL, "a.go": text, ...more }, { "docs/soil.md": "docs/earth.md" });
    return (await project.json("--since", "start")).mentions;
  };

  test.each([
    "docs/soil.md",
    "See ./docs/soil.md.",
    "https://example.org/blob/main/docs/soil.md#a",
    "xdocs/soil.md docs/soil.md",
  ])("is listed for %s", async (text) => {
    expect(await mentionsOf(`\r\n${text}`)).toEqual([
      { file: "a.go", line: 2, from: "docs/soil.md", to: "docs/earth.md" },
    ]);
  });

  test.each(["mydocs/soil.md", "docs/soil.mdx", "docs/soil.md.bak", "old/docs/soil.md", "\0docs/soil.md"])(
    "is not listed for %j",
    async (text) => expect(await mentionsOf(text, { "old/docs/soil.md": WATER })).toEqual([]),
  );

  test("is advice, and leaves out links and untracked files", async () => {
    const files = { "docs/soil.md": SOIL, "docs/water.md": WATER, "a.md": "[a](docs/soil.md)\n\n`docs/water.md`\n" };
    const many = { "list.txt": "docs/soil.md\n".repeat(51) };
    const { run, edit } = afterMoves(
      { ...files, ...many },
      { "docs/soil.md": "docs/earth.md" },
      { "docs/water.md": null },
    );
    edit({ "notes.txt": "docs/soil.md" });
    const { code, stdout } = await run("--since", "start", "--fix");
    expect(code).toBe(0);
    expect(stdout).toContain(
      "page:\n  a.md:3 docs/water.md (no page took its place)\n  list.txt:1 docs/soil.md -> docs/earth.md\n",
    );
    expect(stdout).toContain("and 2 more");
  });
});

test("a URL without brackets is a link under own_urls", () => {
  const url = "https://example.org/r/blob/main";
  const [moved, stays] = [`${url}/«soil|earth».md`, `${url}/soil.md`];
  return expectFixes(
    {
      ".markdownlint.yaml": `valid-link-fragments: { own_urls: ["${url}/"] }`,
      "a.md": `<${moved}#digging> (${moved}), **${moved}**. [a](${moved}) \`${stays}\`\n<!-- ${stays} -->\n\n    ${stays}\n`,
      "soil.md": SOIL,
    },
    { "soil.md": "earth.md" },
  );
});

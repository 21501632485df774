// What the rule does where a site, or a repository that something publishes, is not as its model has it.
import { describe, expect, test } from "vitest";
import { applyFixes, details, fixes, lintIn } from "./helpers.ts";

const ALL = { all_links: true };
const front = (keys) => `---\n${keys}\n---\n\n`;
const BED = `${front("title: Bed")}## Soil\n\nLoam.\n`;

/** The destinations that are reported, of some links at the end of a page. */
function reported(files, page, ...destinations) {
  const text = `${files[page] ?? ""}\n${destinations.map((each) => `[a](${each})`).join("\n")}\n`;
  return lintIn({ ...files, [page]: text }, page, ALL).map(({ errorContext }) => errorContext);
}

describe("a setting that is not modelled", () => {
  const hugo = (settings) => ({ "hugo.toml": `baseURL = "/"\n${settings}`, "content/bed.md": BED });

  test.each(["removePathAccents = true", '[frontmatter]\ndate = [":filename"]'])(
    "leaves URLs in doubt: %s",
    (setting) => {
      expect(reported(hugo(setting), "content/a.md", "/gone/", "/bed/#gone")).toEqual(["/bed/#gone"]);
    },
  );

  test.each(["removePathAccents = false", "[params]\nid = 1068976834382925865"])("but %s does not", (setting) => {
    expect(reported(hugo(setting), "content/a.md", "/gone/")).toEqual(["/gone/"]);
  });

  test("and no URL is written", () => {
    const fixUnder = (setting) => {
      const files = { ...hugo(setting), "content/a.md": "[a](#soil) [b](/bed/)\n" };
      return fixes(lintIn(files, "content/a.md", { fix: "nearest" }));
    };
    expect([fixUnder(""), fixUnder("removePathAccents = true")]).toEqual([["../bed/"], [undefined]]);
  });
});

describe.each([
  ["a date with a zone", "", "_posts/2024-05-01-bed.md", "date: 2024-05-01 21:30:00 -0700", "/2024/05/02/bed.html"],
  ["an unknown placeholder", "permalink: /:week/:title/", "_posts/2024-05-01-bed.md", "a: b", "/18/bed/"],
  ["front matter that does not parse", "", "bed.md", "permalink: [", "/bed/"],
])("a page with %s", (_, settings, file, keys, url) => {
  test("may have any URL", () => {
    const files = { "_config.yml": settings, [file]: `${front(keys)}Text.\n` };
    expect(reported(files, "a.md", url, "#gone")).toEqual(["#gone"]);
  });
});

test.each([
  ["_posts/2014-3-3-bed.md", "a: b", "/2014/03/03/bed.html"],
  ["_posts/2024-05-01-bed.md", "date: 2024-05-02 10:00:00 +0100", "/2024/05/02/bed.html"],
  ["_posts/2024-05-01-bed.md", "categories: [Raised beds]", "/raised%20beds/2024/05/01/bed.html"],
  ["_posts/2024-05-01-bed.md", "categories: Raised beds", "/raised/beds/2024/05/01/bed.html"],
  ["vendor/bed.md", "a: b", "/vendor/bed.html"],
])("Jekyll serves %s with %s at %s", (file, keys, url) => {
  const files = { "_config.yml": 'baseurl: ""', [file]: `${front(keys)}## Soil\n` };
  expect(reported(files, "a.md", `${url}#soil`, `${url}#gone`)).toEqual([`${url}#gone`]);
});

test.each([
  [
    "Hugo, with a language suffix",
    { "hugo.toml": 'defaultContentLanguage = "pt-BR"', "content/bed.pt-br.md": BED },
    "content/a.md",
    "/bed/",
  ],
  [
    "Hugo, with canonifyURLs",
    { "hugo.toml": 'baseURL = "/x/"\ncanonifyURLs = true', "content/bed.md": BED },
    "content/a.md",
    "/bed/",
  ],
  [
    "Hugo, in production",
    { "hugo.toml": "", "config/production/hugo.toml": 'baseURL = "/x/"', "content/bed.md": BED },
    "content/a.md",
    "/x/bed/",
  ],
  ["Hugo, with spaces", { "hugo.toml": "", "content/A - B.md": BED }, "content/a.md", "/a---b/"],
  ["Zensical", { "zensical.toml": "", "docs/bed.md": BED }, "docs/a.md", "bed/"],
  ["MkDocs, by another name", { "mkdocs-base.yml": "", "docs/bed.md": BED }, "docs/a.md", "../bed/"],
  ["ProperDocs", { "properdocs.yml": "", "docs/bed.md": BED }, "docs/a.md", "../bed/"],
  [
    "VitePress, with a base of ./",
    { ".vitepress/config.js": 'export default { base: "./" }', "bed.md": BED },
    "a.md",
    "/bed",
  ],
  [
    "mdBook",
    { "book.toml": "", "src/SUMMARY.md": '[a](a.md)\n[b](b(1).md "B")', "src/b(1).md": "## Soil" },
    "src/a.md",
    "b(1).html",
  ],
  [
    "Starlight, with Astro's languages",
    { "astro.config.mjs": 'export default { i18n: { locales: ["en", "fr"] } }', "src/content/docs/bed.md": BED },
    "src/content/docs/a.md",
    "/fr/bed/",
  ],
  [
    "a site in another package",
    {
      "apps/web/docusaurus.config.js":
        'export default { baseUrl: "/", presets: [["classic", { docs: { path: "../../guide" } }]] }',
      "guide/bed.md": BED,
    },
    "guide/a.md",
    "/docs/bed",
  ],
  ["a redirect", { ".vitepress/config.js": "", _redirects: "/old /bed", "bed.md": BED }, "a.md", "/old"],
  [
    "a redirect of Microsoft Learn's",
    {
      "docs/docfx.json": "{}",
      ".openpublishing.redirection.json":
        '{ "redirections": [{ "source_path": "docs/old.md", "redirect_url": "/x/y/bed" }] }',
      "docs/y/bed.md": BED,
    },
    "docs/a.md",
    "old.md",
  ],
  ["Eleventy, from its input folder", { ".eleventy.js": "", "src/x/bed.md": BED }, "src/x/a.md", "x/bed.md"],
  ["an unknown publisher", { "a.md": front("title: A"), "bed.md": BED }, "a.md", "bed"],
])("a fragment is checked on its page on %s", (_, files, page, url) => {
  expect(reported(files, page, `${url}#soil`, `${url}#gone`)).toEqual([`${url}#gone`]);
});

test("a URL that a template of redirects names is in doubt, however like a page's it is", () => {
  const files = { "hugo.toml": "", "content/docs/bed.md": BED, "layouts/index.redirects": '{{ range slice "bed" }}' };
  expect(reported(files, "content/a.md", "/bed", "/pot")).toEqual(["/pot"]);
});

test("a fragment behind a redirect gets no fix", () => {
  const files = { ".vitepress/config.js": "", _redirects: "/old /bed", "bed.md": BED, "a.md": "[a](/old#siol)\n" };
  expect(details(lintIn(files, "a.md"))).toEqual([expect.stringContaining("no fix, since its page is redirected")]);
});

describe("a heading with more than text in it", () => {
  const lint = (heading, id, settings = "") =>
    lintIn({ "mkdocs.yml": settings, "docs/a.md": `[a](#${id})\n\n## ${heading}\n` }, "docs/a.md", {
      flavor: "mkdocs",
    });

  test.each([
    [":tools: Garden tools", "garden-tools"],
    [":material-x:{ .lg } Garden tools", "garden-tools"],
    ["Garden {{ year }} tools", "garden-2024-tools"],
    ["Press ++delete++", "press-del"],
    ["`#!python dig`", "dig"],
  ])("%s may have the id %s", (heading, id) => {
    expect([lint(heading, id).length, lint(heading, "harvest").length]).toEqual([0, 1]);
  });

  test("brackets count only where a plugin runs", () => {
    expect(["", "plugins: [own]"].map((settings) => lint("Tools [beta]", "tools", settings).length)).toEqual([1, 0]);
  });

  test("gets no fix, unless it spells out its id", () => {
    expect(details(lint(":tools: Garden tools", "tools-gardne-tools"))).toEqual([
      expect.stringContaining("more than text"),
    ]);
    expect(fixes(lint(":tools: Garden tools {#garden-tools}", "gardne-tools"))).toEqual(["garden-tools"]);
  });
});

describe("code may give a page its ids", () => {
  const hugo = (page, more = {}) => ({ "hugo.toml": "", "content/b.md": page, ...more });
  const LONG = `## Words\n\n${"Some words. ".repeat(20)}\n\n`;

  test.each([
    ["it is only front matter", hugo(front("a: b"))],
    ["it is mostly code", hugo("# Options\n\nThey are listed below.\n\n{{< options >}}\n")],
    ["its front matter has that key", hugo(front("def_loam: [a]") + LONG)],
    ["the code is given the id's last word", hugo(`${LONG}{{< term "loam" >}}\n`)],
    [
      "a shortcode has the heading",
      hugo(`${LONG}{{% intro %}}\n`, { "layouts/_shortcodes/intro.md": "## Def loam\n" }),
    ],
  ])("if %s", (_, files) => {
    expect(reported(files, "content/a.md", "/b/#def-loam")).toEqual([]);
  });

  test("but not any id on any page with code", () => {
    expect(reported(hugo(`${LONG}{{< term "clay" >}}\n`), "content/a.md", "/b/#def-loam")).toHaveLength(1);
  });

  test.each([
    ["mint.json", "b.mdx", `${LONG}<ParamField path="loam" />\n`, "param-loam"],
    ["mint.json", "b.mdx", `${LONG}<PluginPermissions />\n`, "permission-table"],
    [".obsidian/app.json", "b.md", `${LONG}Soil. ^loam\n`, "^loam"],
    ["myst.yml", "b.md", `(loam)=\n${LONG}`, "loam"],
    [".gitbook.yaml", "b.md", "## 1. Loam\n", "id-1.-loam"],
    ["docfx.json", "b.md", "## `*`\n", "section"],
    ["docfx.json", "b.md", "## Pots & pans\n", "pots-and-pans"],
  ])("also beside %s", (marker, file, text, id) => {
    expect(reported({ [marker]: "{}", [file]: text }, "a.md", `${file}#${id}`, `${file}#gone`)).toEqual([
      `${file}#gone`,
    ]);
  });
});

test.each([
  ["a captured block", { "_config.yml": "" }, "a.md", "{% capture x %}\n[a](gone.md)\n{% endcapture %}"],
  ["a tag's argument", { "_config.yml": "" }, "a.md", '{% note "[a](gone.md)" %}'],
  ["a JSX value", { "mint.json": "" }, "a.mdx", "<img src={logo.src} />"],
  ["a JSX expression", { "mint.json": "" }, "a.mdx", '<Code text={"[a](gone.md)"} />'],
  ["a reference that an include defines", { "_config.yml": "" }, "a.md", "[a][b](pH)\n\n{% include links.md %}"],
])("there is no link in %s", (_, files, page, text) => {
  expect(reported({ ...files, [page]: `${text}\n` }, page, "really-gone.md")).toEqual(["really-gone.md"]);
});

describe("in a plain repository", () => {
  test("a form that GitHub does not use is in doubt", () => {
    expect(reported({}, "a.md", "guide.html", "io::Read", "`Map.get/2`", "guide.md")).toEqual(["guide.md"]);
  });

  test("so is a URL, and in a file with a site's front matter any path without an ending", () => {
    expect(reported({ "blog/y": "" }, "a.md", "/blog/x", "guide")).toEqual(["guide"]);
    expect(reported({ "a.md": front("title: A") }, "a.md", "/blog/x", "guide", "guide.md")).toEqual(["guide.md"]);
  });

  test("but one such link casts no doubt on its neighbours", () => {
    expect(reported({}, "a.md", "/blog/x", "guide", "guide.md")).toEqual(["guide", "guide.md"]);
    expect(reported({ "a.md": `${front("title: A")}## Options\n\n### Port\n` }, "a.md", "#x", "#Options-Port")).toEqual(
      ["#x"],
    );
  });

  test("a site may paste a file without headings into a page", () => {
    expect(reported({ "mkdocs.yml": "", "docs/a.md": "" }, "parts/a.md", "#intro", "guide.md")).toEqual(["guide.md"]);
  });

  test("and an image that is found from the page's URL", () => {
    expect(reported({ "x/a.md": front("title: A"), "pot.png": "" }, "x/a.md", "../../pot.png")).toEqual([]);
  });

  test("and a file that a static folder has", () => {
    const files = { "a.md": front("title: A"), "public/a/pots.yaml": "" };
    expect(reported(files, "a.md", "pots.yaml", "pans.yaml")).toEqual(["pans.yaml"]);
  });

  test("and a bare name in a crate's sources", () => {
    const crate = { "Cargo.toml": "" };
    expect([reported(crate, "src/a.md", "Router"), reported(crate, "a.md", "Router")]).toEqual([[], ["Router"]]);
  });
});

describe("a folder that the sources never had", () => {
  const site = (plugins = "") => ({
    "docusaurus.config.js": `export default { baseUrl: "/", plugins: [${plugins}] }`,
    "docs/guide/bed.md": BED,
    "static/logo.png": "",
  });

  test("may be filled by any build script", () => {
    expect(reported(site(), "docs/a.md", "/api/client", "/api/index.html", "/v2/docs/guide/bed")).toEqual([]);
  });

  test("unless it is a typo", () => {
    expect(reported(site(), "docs/a.md", "/docs/giude/bed", "/guide/bed")).toEqual(["/docs/giude/bed"]);
  });

  test("but an unknown plugin excuses no source file or image", () => {
    const files = { ...site('"analytics-tool", "own"'), "docs/a.md": "![a](/img/a.png)\n" };
    expect(reported(files, "docs/a.md", "./api/client.md")).toEqual(["/img/a.png", "./api/client.md"]);
  });
});

test("an include that is missing excuses no fragment, unless a build may write it", () => {
  const files = { "mkdocs.yml": "", "docs/a.md": '## Soil\n\n--8<-- "made/part.md"\n' };
  expect(reported(files, "docs/a.md", "#gone")).toEqual(["#gone"]);
  expect(reported({ ...files, ".gitignore": "made/" }, "docs/a.md", "#gone")).toEqual([]);
});

test.each([
  ["GitHub Pages", { "_config.yml": "", Gemfile: 'gem "github-pages"' }, "", "#soil", "bed.md#soil"],
  ["MkDocs", { "mkdocs.yml": "" }, "docs/", "b.md/#soil", "bed.md#soil"],
])("on %s, a fix takes the form that also works on GitHub", (_, site, folder, link, fixed) => {
  const text = `[a](${link}) [b](bed.md)\n`;
  const files = { ...site, [`${folder}a.md`]: text, [`${folder}b.md`]: "Text", [`${folder}bed.md`]: BED };
  expect(applyFixes(text, lintIn(files, `${folder}a.md`, { fix: "nearest" }))).toContain(`[a](${fixed})`);
});

describe("in doubt:", () => {
  test.each(["{ [channel + '/:path*']: ':path*' }", "{ ...rewritesFor(channel) }"])(
    "the URLs under the rewrites %s",
    (rewrites) => {
      const files = { ".vitepress/config.js": `export default { rewrites: ${rewrites} }`, "next/bed.md": BED };
      expect(reported(files, "next/a.md", "/bed")).toEqual([]);
    },
  );

  test("the URLs below a wildcard in a template for redirects", () => {
    const files = {
      "hugo.toml": "",
      "layouts/_partials/redirects.txt": "/docs/latest/* /docs/{{ $new }}/:splat 302",
      "content/docs/latest.md": "",
    };
    expect(reported(files, "content/a.md", "/docs/latest/bed/", "/docs/pot/")).toEqual(["/docs/pot/"]);
  });

  test("the ids of a page without sections that ends in a call with no input", () => {
    const withEnd = (end) => ({ "hugo.toml": "", "content/b.md": `${"Some words. ".repeat(20)}\n\n${end}\n` });
    expect(reported(withEnd("{{< cli/flags >}}"), "content/a.md", "/b/#dig")).toEqual([]);
    expect(reported(withEnd('{{< figure src="a" >}}'), "content/a.md", "/b/#dig")).toEqual(["/b/#dig"]);
  });
});

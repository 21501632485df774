// Each setting that moves a page or changes an id, with a link that works under it and one that does not.
import { expect, test } from "vitest";
import { lintIn } from "./helpers.ts";

const front = (yaml) => `---\n${yaml}\n---\n`;
const docusaurus = (settings) => ({ "docusaurus.config.js": `export default { baseUrl: "/", ${settings} }` });
const preset = (options) => docusaurus(`presets: [["classic", { ${options} }]]`);
const astro = (settings) => ({ "astro.config.mjs": `export default { ${settings} }` });
const locales = (options) => astro(`integrations: [starlight({ ${options} })]`);
const vitepress = (settings, version = "1.6.4") => ({
  ".vitepress/config.js": `export default { ${settings} }`,
  "package.json": `{ "devDependencies": { "vitepress": "^${version}" } }`,
});
const DOCS = "src/content/docs";
const PAGES = {
  docusaurus: "docs/a.md",
  hugo: "content/a.md",
  jekyll: "a.md",
  mkdocs: "docs/a.md",
  mdbook: "src/a.md",
  starlight: `${DOCS}/a.md`,
  vitepress: "a.md",
  myst: "a.md",
};

test.each([
  ["docusaurus", { ...docusaurus(""), "blog/2024-05-01-hi/index.md": "" }, "/blog/2024/05/01/hi", "/blog/hi"],
  ["docusaurus", { ...docusaurus(""), "blog/hi.md": front("slug: welcome") }, "/blog/welcome", "/blog/hi"],
  ["docusaurus", { ...docusaurus(""), "src/pages/b.md": front("slug: /c/") }, "/c/", "/b"],
  ["docusaurus", { ...docusaurus(""), "src/pages/help.tsx": "" }, "/help", "/hlep"],
  ["docusaurus", { ...preset("docs: { numberPrefixParser: false }"), "docs/01-b.md": "" }, "01-b", "b"],
  ["docusaurus", { ...preset('docs: { exclude: ["c.md"] }'), "docs/b.md": "", "docs/c.md": "" }, "b.md", "c.md"],
  [
    "docusaurus",
    { ...docusaurus('staticDirectories: ["files"]'), "files/b.pdf": "", "static/c.pdf": "" },
    "/b.pdf",
    "/c.pdf",
  ],
  ["docusaurus", { ...docusaurus(""), "docs/b.md": "" }, "@site/docs/b.md", "b.md/x"],
  ["docusaurus", { ...docusaurus(""), "static/b.pdf": "" }, "@site/static/b.pdf", "static/b.pdf"],
  ["docusaurus", { ...docusaurus(""), "docs/b.md": "" }, "b.md/", "c.md/"],
  [
    "docusaurus",
    {
      ...docusaurus('plugins: [[require.resolve("content-docs"), { id: "api", path: "api", routeBasePath: "api" }]]'),
      "api/b.md": "",
    },
    "/api/b",
    "../api/b.md",
  ],
  ["hugo", { "hugo.toml": "", "content/b.md": front("url: files/c.html") }, "/files/c.html", "/b/"],
  ["hugo", { "hugo.toml": "disablePathToLower = true", "content/B.md": "" }, "/B/", "/b/"],
  ["hugo", { "hugo.toml": "", "content/b.md": front("headless: true"), "content/c.md": "" }, "/c/", "/b/"],
  ["hugo", { "hugo.toml": "buildDrafts = true", "content/b.md": front("draft: true") }, "/b/", "/c/"],
  ["hugo", { "hugo.toml": "", "content/b/index.md": front("slug: c"), "content/b/d.png": "" }, "/c/d.png", "/c/e.png"],
  ["hugo", { "hugo.toml": "", "content/b/index.md": "", "content/b/c.md": "" }, "/b/", "/b/c/"],
  ["hugo", { "hugo.toml": 'staticDir = "files"', "files/b.png": "", "static/c.png": "" }, "/b.png", "/c.png"],
  ["hugo", { "hugo.toml": 'baseURL = "/"\n[taxonomies]\ntopic = "topics"' }, "/topics/b/", "/tags/"],
  ["hugo", { "hugo.toml": '[outputFormats.json]\nbaseName = "search"' }, "/search.json", "/other.png"],
  ["hugo", { "hugo.toml": '[[permalinks]]\npattern = "/news/:slug"\ntarget.path = "/posts/**"' }, "/news/b/", "/olds/"],
  ["hugo", { "hugo.toml": "", "content/books/_content.gotmpl": "" }, "/books/b/", "/films/"],
  ["hugo", { "hugo.toml": '[[module.mounts]]\nsource = "lib"\ntarget = "static/js"' }, "/js/b.js", "/b.js"],
  [
    "hugo",
    { "hugo.toml": "[languages.en]\n[languages.de]", "content/b.de.md": front("aliases: [/alt]") },
    "/de/alt/",
    "/b/",
  ],
  [
    "hugo",
    { "hugo.toml": 'markup.goldmark.parser.autoIDType = "blackfriday"', "content/b.md": "## --On/off\n" },
    "/b/#on-off",
    "/b/#--onoff",
  ],
  [
    "hugo",
    { "hugo.toml": 'markup.goldmark.parser.autoIDType = "github-ascii"', "content/b.md": "## Café\n" },
    "/b/#cafe",
    "/b/#café",
  ],
  [
    "jekyll",
    { "_config.yml": "baseurl: ''", "_posts/2024-05-01-hi.md": front("categories: [News]") },
    "/news/2024/05/01/hi.html",
    "/news/hi",
  ],
  [
    "jekyll",
    { "_config.yml": "baseurl: ''\npermalink: none", "news/_posts/2024-05-01-hi.md": front("slug: b") },
    "/news/b.html",
    "/news/hi.html",
  ],
  [
    "jekyll",
    {
      "_config.yml": "defaults:\n  - scope: { path: x, type: pages }\n    values: { permalink: '/y/:basename/' }",
      "x/b.md": front(""),
    },
    "y/b/",
    "y/c.html",
  ],
  ["jekyll", { "_config.yml": "collections: [parts]", "_parts/b.md": "", "c.md": "" }, "c.html", "parts/b.html"],
  ["jekyll", { "_config.yml": "include: [_b.md]", "_b.md": "", "_c.md": "" }, "_b.html", "_c.html"],
  ["jekyll", { "_config.yml": "theme: minima\npaginate: 5\nbaseurl: ''" }, "/assets/main.css", "/assets/b.css"],
  ["jekyll", { "_config.yml": "", "b.scss": "", "b/README.md": "" }, "b.css", "c.css"],
  [
    "jekyll",
    { "_config.yml": "plugins: [jekyll-archives]", "_plugins/b.rb": 'Generator "made.html"' },
    "made.html",
    "gone.html",
  ],
  ["mkdocs", { "mkdocs.yml": "plugins: [offline]", "docs/b.md": "" }, "b.html", "c.html"],
  ["mkdocs", { "mkdocs.yml": "", "docs/b.ipynb": "" }, "../b/", "../c/"],
  ["mkdocs", { "mkdocs.yml": "", "docs/b/index.md": "", "docs/b/README.md": "" }, "b/index.md", "b/README.md"],
  [
    "mkdocs",
    { "mkdocs.yml": "plugins:\n  - gen-files: { scripts: [make.py] }", "make.py": 'open("made.md")' },
    "made.md",
    "gone.md",
  ],
  ["mdbook", { "book.toml": '[output.html]\nadditional-css = ["b.css"]' }, "b.css", "c.css"],
  [
    "starlight",
    { ...locales('defaultLocale: "en", locales: { en: {}, de: {} }'), [`${DOCS}/en/b.md`]: "" },
    "/de/b/",
    "/b/",
  ],
  [
    "starlight",
    { ...locales("locales: makeLocales()"), [`${DOCS}/en/b.md`]: "", [`${DOCS}/de/c.md`]: "" },
    "/de/b/",
    "/en/c/",
  ],
  ["starlight", { ...astro("markdown: { remarkPlugins: [links] }"), [`${DOCS}/b.mdx`]: "" }, "./b.md", "./c.md"],
  ["starlight", { ...astro("integrations: [relativeLinks()]"), [`${DOCS}/b.md`]: "" }, "./b.md", "./c.md"],
  ["starlight", { ...astro("redirects: makeRedirects()"), "src/pages/[...slug].md.ts": "" }, "/old/b/", "/b/"],
  [
    "vitepress",
    {
      ...vitepress('markdown: { attrs: { leftDelimiter: "%{", rightDelimiter: "}%" } }'),
      "b.md": "## B %{#c}%\n\n## D {#e}\n",
    },
    "b#c",
    "b#e",
  ],
  [
    "vitepress",
    { ...vitepress("", "2.0.0"), "b.md": "<!--@include: ./c.md#two-->\n", "c.md": "## Two\n\n### In\n\n## Three\n" },
    "b#in",
    "b#three",
  ],
  ["vitepress", { ...vitepress("ignoreDeadLinks: true") }, "api/b", "b"],
  ["myst", { "conf.py": '["myst_parser", "sphinx.ext.autosectionlabel"]', "b.md": "# Soil\n" }, "#soil", "#clay"],
  ["myst", { "conf.py": '["myst_parser"]', "b.md": "```{glossary}\nLoam\n  A soil\n```\n" }, "#loam", "#soil"],
])("%s with %j serves %s, and not %s", (flavor, files, good, bad) => {
  const page = PAGES[flavor];
  const findings = lintIn({ ...files, [page]: `[a](${good})\n\n[b](${bad})\n` }, page, { flavor, all_links: true });
  expect(findings.map(({ errorContext }) => errorContext)).toEqual([bad]);
});

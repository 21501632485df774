// A link on a site is a suspect only for a reason that bears on that link, and the reason is named.
import { describe, expect, test } from "vitest";
import { details, fixes, lintIn } from "./helpers.ts";

const STARLIGHT = 'import starlight from "@astrojs/starlight";\n';
const astro = (settings) => ({ "astro.config.mjs": `${STARLIGHT}export default { ${settings} };` });
const vitepress = (settings) => ({ ".vitepress/config.ts": `export default { ${settings} };` });
const docusaurus = (settings) => ({ "docusaurus.config.js": `module.exports = { baseUrl: "/", ${settings} };` });

const FOLDERS = {
  mkdocs: "docs/",
  docusaurus: "docs/",
  vitepress: "",
  starlight: "src/content/docs/",
  hugo: "content/",
  mdbook: "src/",
  jekyll: "",
};

function verdictOn(flavor, files, link) {
  const page = `${FOLDERS[flavor]}page.md`;
  const all = { [`${FOLDERS[flavor]}guide/setup.md`]: "## Ports\n", ...files, [page]: `[a](${link})\n` };
  const [detail = "works"] = details(lintIn(all, page, { flavor, all_links: true, report_unchecked: true }));
  return detail;
}

const REDIRECT = "[[redirects]]\nfrom = '/old'\nto = '/guide/setup'\n";
const HOOK = { "mkdocs.yml": "hooks: [make.py]", "make.py": 'def on_files(files): add("licences.md")' };

describe.each([
  ["vitepress", { ...vitepress(""), "public/_redirects": "/old /guide/setup 301" }, "/old", undefined, "/older"],
  ["vitepress", { ...vitepress(""), "netlify.toml": REDIRECT }, "/old", undefined, "/older"],
  [
    "vitepress",
    { ...vitepress(""), "vercel.json": '{"redirects":[{"source":"/v1/:path*","destination":"/guide/:path*"}]}' },
    "/v1/setup",
    undefined,
    "/v1/gone",
  ],
  ["vitepress", { ...vitepress(""), "people/[name].md": "" }, "/people/ada", "people/[name].md", "/guide/ada"],
  ["vitepress", { ...vitepress(""), ".gitignore": "api/" }, "/api/client", "git ignores", "/guide/client"],
  ["starlight", astro('redirects: { "/old": "/guide/setup" }'), "/old/", undefined, "/older/"],
  ["starlight", { ...astro(""), "src/pages/blog/[slug].astro": "" }, "/blog/a/", "[slug].astro", "/guide/a/"],
  ["starlight", astro("integrations: [starlight({ plugins: [typeDoc()] })]"), "/api/a/", "typeDoc", "/guide/a/"],
  ["starlight", astro("integrations: [starlight({ plugins: [blog()] })]"), "/guide/rss.xml", "blog", "/guide/a.png"],
  [
    "starlight",
    { ...astro(""), "src/content/docs/guide/.gitignore": "cli.mdx" },
    "/guide/cli/",
    "git ignores",
    "/guide/api/",
  ],
  ["starlight", astro('base: "/tool"'), "/other/a/", "leads out", "/guide/setup/"],
  ["mkdocs", HOOK, "licences.md", "the hook make.py", "guide/gone.md"],
  ["mkdocs", { "mkdocs.yml": "plugins: [gen-files]" }, "api/client.md", "gen-files", "guide/gone.md"],
  ["mkdocs", { "mkdocs.yml": "plugins: [blog]" }, "blog/archive/2024.md", "the plugin blog", "archive/2024.md"],
  [
    "mkdocs",
    { "mkdocs.yml": "plugins:\n  - redirects:\n      redirect_maps: { old.md: page.md }" },
    "../old/",
    undefined,
    "../older/",
  ],
  ["docusaurus", docusaurus('plugins: ["openapi"]'), "/docs/api/pets", "the plugin openapi", "/docs/guide/pets"],
  [
    "docusaurus",
    docusaurus('plugins: [["client-redirects", { redirects: [{ from: ["/old"], to: "/" }] }]]'),
    "/old",
    "client-redirects",
    "/older",
  ],
  [
    "docusaurus",
    { ...docusaurus(""), "docs/guide/_category_.json": '{ "link": { "slug": "/guides" } }' },
    "/docs/guides",
    "a generated index",
    "/docs/guidez",
  ],
  ["docusaurus", { ...docusaurus(""), "blog/2024-05-01-hello.md": "" }, "/blog/tags/a", "the blog", "/blog/hello"],
  ["hugo", { "hugo.toml": "", "content/new.md": "---\naliases: [/old]\n---\n" }, "/old/", undefined, "/olden/"],
  ["hugo", { "hugo.toml": "[permalinks]\nposts = '/news/:slug'" }, "/news/a/", "permalinks", "/guide/a/"],
  ["hugo", { "hugo.toml": "" }, "/tags/a/", "a taxonomy", "/guide/a/"],
  ["jekyll", { "_config.yml": "", "new.md": "---\nredirect_from: /old\n---\n" }, "/old", undefined, "/olden"],
  ["mdbook", { "book.toml": "[preprocessor.spec]" }, "pointer", "the preprocessor spec", "pointer.md"],
  ["mdbook", { "book.toml": '[output.html.redirect]\n"/old.html" = "page.html"' }, "old.md", "redirect", "olden.md"],
])("on %s with %j", (flavor, files, doubtful, cause, dead) => {
  test(`${doubtful} is not broken`, () => {
    expect(verdictOn(flavor, files, doubtful)).toMatch(cause ? /^(?:Suspect|Not checked)/ : /^works$/);
    expect(verdictOn(flavor, files, doubtful)).toContain(cause ?? "");
  });

  test(`${dead} is broken`, () => {
    expect(verdictOn(flavor, files, dead)).toMatch(/^\S+ (?:does not exist|leads to nothing)/);
  });
});

test.each([
  ["a diagram preprocessor", "mdbook", { "book.toml": "[preprocessor.mermaid]" }, "api/gone.md"],
  ["a rule for pages that are not found", "vitepress", { ...vitepress(""), _redirects: "/* /404 404" }, "/gone"],
  ["a redirect of everything", "vitepress", { ...vitepress(""), _redirects: "/* /index.html 200" }, "/gone"],
  ["a hook that only edits pages", "mkdocs", { ...HOOK, "make.py": "def on_page_markdown():" }, "api/gone.md"],
])("%s hides no missing page", (_, flavor, files, link) => {
  expect(verdictOn(flavor, files, link)).toMatch(/^\S+ (?:does not exist|leads to nothing)/);
});

describe("a fragment where code runs", () => {
  const verdictWith = (text, link) =>
    verdictOn("vitepress", { ...vitepress("markdown: { config(md) {} }"), "b.md": `## B\n\n${text}\n` }, link);

  test.each([
    ['<Option name="max age" />', "<Option>"],
    ["r[max.age]", "markdown.config"],
  ])("may come from %s", (text, cause) => {
    expect(verdictWith(text, "b.md#max-age")).toContain(cause);
  });

  test.each(["The max age is a day.\n\n<Other />", "```js\nf({ max: age })\n```"])("does not come from %s", (text) => {
    expect(verdictWith(text, "b.md#max-age")).toMatch(/^No anchor/);
  });
});

test("under an unknown slug function, a link that fits is no suspect", () => {
  const files = vitepress("markdown: { anchor: { slugify: mine } }");
  expect(verdictOn("vitepress", files, "guide/setup#ports")).toBe("works");
  expect(verdictOn("vitepress", files, "guide/setup#Ports")).toMatch(/^Suspect.*markdown.anchor.slugify/);
});

test("a slug function that only replaces characters keeps their case", () => {
  const files = vitepress("markdown: { anchor: { slugify: (text) => text.replace(/ /g, '-') } }");
  expect(verdictOn("vitepress", files, "guide/setup#Ports")).toBe("works");
  expect(verdictOn("vitepress", files, "guide/setup#ports")).not.toMatch(/^Suspect|^works/);
});

test("a page in an ignored folder is a page", () => {
  expect(verdictOn("vitepress", { ...vitepress(""), ".gitignore": "guide/" }, "/guide/setup#pots")).toMatch(
    /^No anchor/,
  );
});

test("mkdocs.NAME.yml marks a site", () => {
  const files = { "mkdocs.public.yml": "", "docs/a.md": "## A & B\n\n[a](#a-b)\n" };
  expect(lintIn(files, "docs/a.md", {})).toEqual([]);
});

test("links in components and in srcset are seen", () => {
  const text =
    '## A\n\n<Card href="/guide/gone/" />\n\n<Link to="#gone">a</Link>\n\n<Card href={url} />\n\n<img srcset="/a.png 1x, /b.png 2x" />\n';
  const files = { ...astro(""), "public/a.png": "", "src/content/docs/guide/a.mdx": text };
  const findings = lintIn(files, "src/content/docs/guide/a.mdx", { all_links: true });
  expect(findings.map(({ errorContext }) => errorContext)).toEqual(["/guide/gone/", "#gone", "/b.png"]);
});

test("ignored_paths takes globs, for the decoded path as it is written", () => {
  const files = { "a.md": "[a](my%20api/x/y.md#a) [b](/made/b.md#b) [c](c.md#c) [d](#d)\n" };
  const findings = lintIn(files, "a.md", { ignored_paths: ["my api/**", "/made/*.md"] });
  expect(findings.map(({ errorContext }) => errorContext)).toEqual(["c.md#c", "#d"]);
});

describe("in a place that is only recognised", () => {
  test.each([
    [{ "config.toml": 'base_url = "/"', "content/b.md": "## Héhé\n" }, "content/a.md", "@/b.md#hehe"],
    [{}, ".github/pull_request_template.md", "../blob/main/b.md"],
    [{ "Home.md": "", "_Sidebar.md": "", "deep/My Page.md": "## B\n" }, "a.md", "My-Page#b"],
    [{ "docfx.json": "{}", "b.md": "" }, "deep/a.md", "~/b.md"],
    [{ ".obsidian/app.json": "{}", "deep/b.md": "" }, "a.md", "b.md"],
    [{ "mint.json": "{}", "b.mdx": "## A/B\n" }, "a.md", "/b#a%2Fb"],
    [{ "src/b.png": "" }, "a.md", "@/b.png"],
  ])("%j: from %s, %s is not reported", (files, from, link) => {
    expect(lintIn({ ...files, [from]: `[a](${link})\n` }, from, { all_links: true })).toEqual([]);
  });

  test.each([
    [{ "config.toml": 'base_url = "/"', "content/b.md": "## B\n" }, "content/a.md", "@/b.md#gone"],
    [{ "Home.md": "", "_Sidebar.md": "" }, "a.md", "Gone-Page"],
  ])("%j: from %s, %s is dead on any reading", (files, from, link) => {
    expect(fixes(lintIn({ ...files, [from]: `[a](${link})\n` }, from, { all_links: true }))).toEqual([undefined]);
  });
});

test("a MyST glossary may be a list of definitions", () => {
  const files = {
    "conf.py": "['myst_parser']",
    "b.md": "{.glossary}\nwet soil\n: Mud\n",
    "a.md": "[](<#wet soil>) [](#dry)",
  };
  expect(details(lintIn(files, "a.md", {}))).toEqual(["No anchor #dry"]);
});

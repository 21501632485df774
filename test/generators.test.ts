import { describe, expect, test } from "vitest";
import { applyFixes, details, lintIn } from "./helpers.ts";

const TARGET = "## Setup\n";
const front = (yaml, body = TARGET) => `---\n${yaml}\n---\n\n${body}`;
const starlight = (more = "") => ({
  "astro.config.mjs": `import s from "@astrojs/starlight"; export default { ${more} }`,
});
const docusaurus = (docs = "", more = "") => ({
  "docusaurus.config.js": `const base = "manual"; export default { ${more} presets: [["classic", { docs: { ${docs} } }]] }`,
});
const docsify = (more = "") => ({ "index.html": `<script>window.$docsify = { ${more} }</script>` });
const MYST = { "conf.py": 'extensions = ["myst_parser", "sphinx.ext.autodoc"]\nmyst_heading_anchors = 2\n' };
const VERSIONS = {
  "versions.json": '["2.0", "1.0"]',
  "docs/b.md": "",
  "versioned_docs/version-2.0/b.md": "",
  "versioned_docs/version-1.0/b.md": "",
};

/** Each row: the site's files, the linking file, a link in which `ID` is the fragment, and the file that it means. */
describe.each([
  [
    "MkDocs",
    [
      [{ "mkdocs.yml": "site_url: https://example.org/tool/" }, "docs/a.md", "/tool/b/#ID", "docs/b.md"],
      [
        { "mkdocs.yml": "INHERIT: base/c.yml", "base/c.yml": "use_directory_urls: false\ndocs_dir: src" },
        "src/a.md",
        "b.html#ID",
        "src/b.md",
      ],
      [{ "mkdocs.yml": "plugins: [i18n]", "docs/b.md": "" }, "docs/a.fr.md", "b.md#ID", "docs/b.fr.md"],
      [{ "zensical.toml": '[project]\ndocs_dir = "src"' }, "src/a.md", "b.md/#ID", "src/b.md"],
    ],
  ],
  [
    "Docusaurus",
    [
      [docusaurus("routeBasePath: base"), "docs/a.md", "/manual/guide/b#ID", "docs/02-guide/1_b.md"],
      [docusaurus("routeBasePath: f()"), "docs/a.md", "guide#ID", "docs/guide/guide.md"],
      [docusaurus("", "baseUrl: '/tool/',"), "docs/a.md", "/tool/docs/x/y#ID", "docs/b.md", front("slug: /x/y")],
      [docusaurus(), "docs/sub/a.md", "other#ID", "docs/sub/b.md", front("id: other")],
      [docusaurus(), "docs/sub/a.md", "b.md#ID", "docs/b.md"],
      [docusaurus(), "docs/a.md", "@site/docs/b.md#ID", "docs/b.md"],
      [docusaurus(), "docs/a.md", "/about#ID", "src/pages/about.md"],
      [{ ...docusaurus(), ...VERSIONS }, "docs/a.md", "/docs/b#ID", "versioned_docs/version-2.0/b.md"],
      [{ ...docusaurus(), ...VERSIONS }, "docs/a.md", "/docs/next/b#ID", "docs/b.md"],
      [
        { ...docusaurus("lastVersion: 'current', versions: { '1.0': { path: 'old' } }"), ...VERSIONS },
        "docs/a.md",
        "/docs/old/b#ID",
        "versioned_docs/version-1.0/b.md",
      ],
      [
        { ...docusaurus(), "docs/b.md": "" },
        "i18n/fr/docusaurus-plugin-content-docs/current/a.md",
        "/docs/b#ID",
        "i18n/fr/docusaurus-plugin-content-docs/current/b.md",
      ],
      [
        docusaurus("", "plugins: [['content-docs', { id: 'api', path: 'api', routeBasePath: 'ref' }]],"),
        "docs/a.md",
        "/ref/b#ID",
        "api/b.md",
      ],
      [{ "website/docusaurus.config.js": "", "book.json": "" }, "docs/a.md", "/docs/b#ID", "docs/b.md"],
    ],
  ],
  [
    "VitePress",
    [
      [{ ".vitepress/config/index.ts": "export default { srcDir: 'src' /* } */ }" }, "src/a.md", "/b#ID", "src/b.md"],
      [
        { ".vitepress/config.js": "export default { rewrites: { 'x/:a': 'y/:a', 'en/:rest*': ':rest*' } }" },
        "en/a.md",
        "/sub/b.md#ID",
        "en/sub/b.md",
      ],
    ],
  ],
  [
    "VuePress",
    [
      [{ ".vuepress/config.js": "" }, "a.md", "/sub/#ID", "sub/README.md"],
      [{ ".vuepress/config.js": "" }, "a.md", "sub/index.md#ID", "sub/README.md"],
      [{ ".vuepress/config.js": "" }, "a.md", "/moved.html#ID", "b.md", front("permalink: /moved.html")],
    ],
  ],
  [
    "Hugo",
    [
      [{ "hugo.toml": "" }, "content/a.md", "/docs/my-page/#ID", "content/docs/My Page/index.md"],
      [
        { "hugo.json": '{"uglyURLs": true}' },
        "content/a.md",
        "new.html#ID",
        "content/b.md",
        '+++\nslug = "new"\n+++\n\n## Setup\n',
      ],
      [
        { "config.yaml": "baseURL: https://example.org/tool/" },
        "content/a.md",
        "/tool/x/#ID",
        "content/b.md",
        front("url: /x"),
      ],
      [
        { "config/_default/languages.toml": '[en]\ncontentDir = "en"\n[de]\ncontentDir = "de"', "en/b.md": "" },
        "de/a.md",
        "/de/b/#ID",
        "de/b.md",
      ],
      [
        { "hugo.toml": "[languages.en]\n[languages.de]", "content/b.md": "" },
        "content/a.de.md",
        '{{< relref "b#ID" >}}',
        "content/b.de.md",
      ],
      [
        { "hugo.toml": '[[module.mounts]]\nsource = "notes"\ntarget = "content/docs"' },
        "notes/a.md",
        "/docs/b/#ID",
        "notes/b.md",
      ],
      [{ "hugo.toml": "" }, "content/a.md", '{{% ref path="/sub" %}}#ID', "content/sub/_index.md"],
    ],
  ],
  [
    "Jekyll",
    [
      [{ "_config.yml": "baseurl: /tool\npermalink: pretty" }, "a.md", "{{ 'b/#ID' | relative_url }}", "b.md"],
      [
        { "_config.yml": "collections:\n  docs:\n    permalink: /:collection/:path/" },
        "_docs/a.md",
        "../b/#ID",
        "_docs/b.md",
      ],
      [{ "_config.yml": "source: src" }, "src/sub/a.md", "{% link b.md %}#ID", "src/b.md"],
      [{ "_config.yml": "" }, "a.md", "{% post_url 2020-01-02-b %}#ID", "_posts/2020-01-02-b.md"],
      [{ "_config.yml": "", "sub/README.md": "" }, "a.md", "{{site.baseurl}}/sub/#ID", "sub/index.md"],
    ],
  ],
  [
    "mdBook",
    [
      [{ "book.toml": '[book]\nsrc = "text"' }, "text/a.md", "sub/index.md#ID", "text/sub/README.md"],
      [{ "book.toml": "" }, "src/a.md", "index.html#ID", "src/README.md"],
    ],
  ],
  [
    "Starlight",
    [
      [
        starlight("base: '/tool'"),
        "src/content/docs/a.md",
        "/tool/guide/my-pagev2/#ID",
        "src/content/docs/Guide/My Page.v2.mdx",
      ],
      [starlight(), "src/content/docs/a.md", "../x/#ID", "src/content/docs/b.md", front("slug: x")],
    ],
  ],
  [
    "MyST",
    [
      [MYST, "sub/a.md", "/b.md#ID", "b.md"],
      [MYST, "a.md", "b.html#ID", "b.md"],
    ],
  ],
  [
    "docsify",
    [
      [{ ...docsify(), "sub/b.md": "" }, "sub/a.md", "b?id=ID", "b.md"],
      [{ ...docsify("relativePath: true"), "b.md": "" }, "sub/a.md", "b#ID", "sub/b.md"],
      [docsify("homepage: 'home.md'"), "a.md", "/#ID", "home.md"],
    ],
  ],
  ["Pandoc", [[{ "_quarto.yml": "" }, "a.md", "/sub/b.md#ID", "sub/b.md"]]],
])("%s finds the page", (_, rows) => {
  test.each(rows.map(([site, from, link, file, text = TARGET]) => ({ site, from, link, file, text })))(
    "$file for $link",
    ({ site, from, link, file, text }) => {
      const page = (id) => `[a](${link.replace("ID", id)})\n`;
      const lint = (id) => lintIn({ ...site, [file]: text, [from]: page(id) }, from);
      expect(lint("setup")).toEqual([]);
      expect(applyFixes(page("setpu"), lint("setpu"))).toBe(page("setup"));
    },
  );
});

const mkdocs = (...extensions) => ({
  "mkdocs.yml": `markdown_extensions:\n${extensions.map((each) => `  - ${each}\n`).join("")}`,
});
const PYMDOWNX = "slugify: !!python/object/apply:pymdownx.slugs.slugify";
const PART = "## One\n<!-- #region r -->\n## Two\n<!-- #endregion r -->\n";

/** Each row: the site's files, a page, fragments that work on it, and fragments that do not. */
describe.each([
  [
    "mkdocs",
    "docs/a.md",
    [
      [mkdocs(`toc: { ${PYMDOWNX} { kwds: { case: lower } } }`), "## Café & Co", ["café--co"], ["cafe-co"]],
      [mkdocs(`toc: { ${PYMDOWNX} {} }`), "## Café", ["Café"], ["café"]],
      [
        mkdocs(
          "markdown.extensions.toc: { slugify: !!python/name:markdown.extensions.toc.slugify_unicode , separator: _ }",
        ),
        "## Café au lait",
        ["café_au_lait"],
        [],
      ],
      [
        mkdocs("pymdownx.emoji", "pymdownx.smartsymbols"),
        "## :material-cog: Tool (c) :nope:",
        ["tool-nope", "material-cog-tool-c-nope"],
        ["material-cog"],
      ],
      [{ "zensical.toml": "" }, "## :rocket: Go", ["go"], []],
      [
        mkdocs(`pymdownx.tabbed: { combine_header_slug: true, ${PYMDOWNX} { kwds: { case: lower } } }`),
        '## Get\n\n=== "On Mac"\n\n    Text',
        ["get-on-mac"],
        ["on-mac"],
      ],
      [
        mkdocs(),
        "- Item\n\n    !!! note\n\n\t\t## Deep\n\nTerm { #term }\n: Text\n\n/// note\n    attrs: {id: box}\n///",
        ["deep", "term", "box"],
        [],
      ],
      [mkdocs(), "## ::: pkg.api", ["pkg.api.run"], ["other.run"]],
      [mkdocs(), "[x]: #gone\n[x]: #here\n\n## Here", [], []],
      [
        { ...mkdocs("pymdownx.snippets: { base_path: parts }"), "parts/p.md": PART },
        "--8<--\np.md:3:3\n;skipped.md\n--8<--",
        ["two"],
        ["one"],
      ],
      [{ ...mkdocs(), "docs/p.md": PART }, '{%\n  include-markdown "p.md"\n  end="## Two"\n%}', ["one"], ["two"]],
    ],
  ],
  [
    "docusaurus",
    "docs/a.md",
    [
      [
        docusaurus("", "markdown: { anchors: { maintainCase: true } },"),
        "## Go\n## Stop <!-- #halt -->",
        ["Go", "halt"],
        ["go"],
      ],
      [
        { ...docusaurus(), "docs/_p.mdx": "## Same\n## Part" },
        "## Same\n\n```mdx-code-block\nimport P from '@site/docs/_p.mdx';\n```",
        ["part"],
        ["same-1"],
      ],
      [docusaurus(), '## Options\n\n<Option name="retry-count" />', ["retry-count"], ["timeout"]],
      [docusaurus(), "<Playground />", ["anything"], []],
    ],
  ],
  ["docusaurus", "docs/_partial.md", [[docusaurus(), "## Own", ["of-the-including-page"], ["Own"]]]],
  [
    "vitepress",
    "a.md",
    [
      [
        { ".vitepress/config.js": "", "p.md": PART },
        "<!--@include: @/p.md#r-->\n\n::: tip Note {#note}\nText\n:::",
        ["two", "note"],
        ["one"],
      ],
      [{ ".vitepress/config.js": "", "p.md": PART }, "<!--@include: ./p.md{1,1}-->", ["one"], ["two"]],
      [{ ".vitepress/config.js": "", "package.json": '{"vitepress": "^2.0.0"}' }, "## 1. goFast", ["1-goFast"], []],
      [{ ".vitepress/config.js": "", "package.json": '{"vitepress": "1.6.4"}' }, "## 1. Go", ["_1-go"], ["1-go"]],
      [{ ".vitepress/config.js": "" }, "## 1. Go", ["1-go"], ["_1-Go"]],
    ],
  ],
  [
    "hugo",
    "content/a.md",
    [
      [{ "hugo.toml": "" }, '<a id="raw"></a>\n\nText\n{#block}\n\nTerm\n: Text', [], ["raw", "block", "term"]],
      [
        {
          "config/_default/markup.toml":
            "[goldmark.renderer]\nunsafe = true\n[goldmark.parser]\nautoDefinitionTermID = true\nattribute.block = true",
        },
        '<a id="raw"></a>\n\nText\n{#block}\n\nTerm\n: Text',
        ["raw", "block", "term"],
        [],
      ],
      [{ "hugo.toml": "" }, "{{< highlight sh >}}\n# Go\n[a](#code)\n{{< /highlight >}}\n\n## Go", ["go"], ["go-1"]],
      [
        {
          "hugo.toml": "",
          "layouts/_shortcodes/use.html": "{{ .RenderShortcodes }}",
          "content/_p/b.md": front("a: b"),
        },
        '{{% use "/_p/b" %}}',
        ["setup"],
        ["other"],
      ],
      [{ "hugo.toml": "", "layouts/shortcodes/terms.html": "{{ range .Pages }}" }, "{{% terms %}}", ["anything"], []],
    ],
  ],
  [
    "jekyll",
    "a.md",
    [
      [{ "_config.yml": "kramdown: { parse_block_html: true }" }, "<details>\n## In\n</details>", ["in"], []],
      [
        { "_config.yml": "", "_includes/p.md": "## One", "q.md": "## Two" },
        "{% include p.md %}\n{% include_relative q.md %}\n{% highlight sh %}\n# Three\n{% endhighlight %}",
        ["one", "two"],
        ["three"],
      ],
    ],
  ],
  [
    "mdbook",
    "src/a.md",
    [
      [
        { "book.toml": '[output.html.redirect]\n"/a.html#old" = "b.html"' },
        "## A --Б",
        ["a-б", "a---Б", "old"],
        ["older"],
      ],
      [
        { "book.toml": "", "src/p.md": "## One\nANCHOR: r\n## Two\nANCHOR_END: r\n## Three" },
        "{{#include p.md:r}}\n{{#include p.md:5}}",
        ["two", "three"],
        ["one"],
      ],
    ],
  ],
  ["starlight", "src/content/docs/a.mdx", [[starlight(), "## Go 🚀", ["_top", "go-", "go", "tab-panel-0"], ["stop"]]]],
  [
    "myst",
    "a.md",
    [
      [
        { ...MYST, "b.md": "(Far_Away)=\n## B", "c.rst": ".. _old-label:\n" },
        "(my_label)=\n## 1. Go\n### Deep one",
        ["1-go", "go", "my_label", "far_away", "old-label", "json.dumps", "deep-one"],
        ["elsewhere"],
      ],
      [{ ...MYST, "p.md": PART }, "```{include} p.md\n:start-after: '#region r -->'\n```", ["two"], ["one"]],
    ],
  ],
  [
    "docsify",
    "a.md",
    [
      [
        docsify(),
        "## 1. A & B\n## Long :id=Short\n## Quiet <!-- {docsify-ignore} -->",
        ["_1-a--b", "_1-a-amp-b", "short", "quiet"],
        ["long"],
      ],
      [
        { ...docsify(), "p.md": "## One\n### [r]\n## Two\n### [r]" },
        "[p](p.md ':include :fragment=r')\n[q](q.js ':include')",
        ["two"],
        ["one"],
      ],
    ],
  ],
  ["gitlab", "a.md", [[{ "p.md": "## One" }, "::include{file=p.md}", ["one"], ["two"]]]],
])("%s gives %s its ids", (flavor, file, rows) => {
  test.each(rows.map(([site, text, good, bad]) => ({ site, text, good, bad })))(
    "$good and not $bad",
    ({ site, text, good, bad }) => {
      const links = [...good, ...bad].map((id) => `[link](#${id})`).join(" ");
      const findings = lintIn({ ...site, [file]: `${text}\n\n${links}\n` }, file, { flavor });
      expect(findings.map(({ errorContext }) => errorContext.slice(1))).toEqual(bad);
    },
  );
});

test.each([
  [
    "a Hugo section with permalinks",
    { "hugo.toml": '[permalinks]\nposts = "/:year/:slug"', "content/posts/b.md": "" },
    "content/a.md",
    "/posts/b/",
  ],
  ["a Jekyll post", { "_config.yml": "", "_posts/b.md": "" }, "a.md", "/posts/b"],
  [
    "computed VitePress rewrites",
    { ".vitepress/config.js": "export default { rewrites(id) {} }", "en/b.md": "" },
    "a.md",
    "/b",
  ],
  ["a VitePress template", { ".vitepress/config.js": "", "[name].md": "" }, "a.md", "b.md"],
  ["a redirected mdBook page", { "book.toml": '[output.html.redirect]\n"/b.html" = "c.html"' }, "src/a.md", "b.md"],
  ["a Quarto notebook", { "_quarto.yml": "" }, "a.md", "b.md"],
  ["a page that Sphinx may generate", MYST, "a.md", "b.md"],
  ["a page of a Jekyll plugin", { "_config.yml": "", "_plugins/a.rb": "class A < Generator" }, "a.md", "api/b"],
  [
    "a post of Material's blog",
    { "mkdocs.yml": "plugins: [blog]", "docs/blog/posts/b.md": "" },
    "docs/a.md",
    "/blog/2020/b/",
  ],
  ["a site whose settings do not parse", { "hugo.toml": "a = ", "content/b.md": "" }, "content/a.md", "../c/"],
  ["a docsify alias", docsify("alias: {}"), "a.md", "b.md"],
])("a link is not checked against the wrong file: %s", (_, site, from, link) => {
  expect(details(lintIn({ ...site, [from]: `[a](${link}#x)\n` }, from, { report_unchecked: true }))).toEqual([
    expect.stringMatching(/^(?:Suspect|Not checked)/),
  ]);
});

test("Hugo reports a missing source file", () => {
  const findings = lintIn(
    { "hugo.toml": "", "content/a.md": '[a]({{< relref "docs/gone.md#x" >}})\n' },
    "content/a.md",
  );
  expect(details(findings)).toEqual(["docs/gone.md does not exist"]);
});

// What each generator's sample site consists of, and the settings that change its URLs.
import { dump } from "js-yaml";

const json = (value) => JSON.stringify(value, undefined, 2);

/** The pages that every site has. `top` includes `part`. */
const pagesIn = (folder, { index = "index.md", top = "top.md", include, part = `${folder}parts/_part.md` }) => ({
  home: { file: folder + index },
  top: { file: folder + top, start: include, hasLinks: true },
  guide: { file: `${folder}guide/${index}`, hasLinks: true },
  setup: { file: `${folder}guide/setup.md`, hasLinks: true },
  slugged: { file: `${folder}slugged.md`, frontMatter: "slug: renamed" },
  draft: { file: `${folder}draft.md`, frontMatter: "draft: true" },
  part: { file: part, hasLinks: true },
});

const mkdocs = {
  pages: pagesIn("docs/", { include: '--8<-- "docs/parts/_part.md"' }),
  images: { pic: "docs/guide/pic.png", logo: "theme/logo.png" },
  filesFor: (settings) => ({
    "mkdocs.yml": dump({
      site_name: "Sample",
      theme: { name: "mkdocs", custom_dir: "theme" },
      draft_docs: "draft.md",
      exclude_docs: "parts/",
      markdown_extensions: ["pymdownx.snippets"],
      ...settings,
    }),
  }),
  variants: {
    folders: { settings: { site_url: "https://example.org/" } },
    "files below a base": {
      base: "/base",
      settings: { site_url: "https://example.org/base/", use_directory_urls: false },
    },
    "absolute source paths": {
      base: "/base",
      settings: { site_url: "https://example.org/base/", validation: { absolute_links: "relative_to_docs" } },
    },
  },
};

const docusaurus = {
  needsTitle: true,
  pages: pagesIn("docs/", { include: 'import Part from "./parts/_part.md";\n\n<Part />' }),
  images: { pic: "docs/guide/pic.png", logo: "static/logo.png" },
  starts: ["/docs/", "../../../"],
  imageNames: ["static/logo.png"],
  filesFor: (settings) => ({
    "docusaurus.config.mjs": `export default ${json({
      title: "Sample",
      url: "https://example.org",
      baseUrl: "/",
      presets: [["classic", { blog: false }]],
      ...settings,
    })};\n`,
  }),
  variants: {
    usual: {},
    "slashes below a base": { base: "/base", settings: { baseUrl: "/base/", trailingSlash: true } },
    "no slashes at the root": {
      settings: { trailingSlash: false, presets: [["classic", { blog: false, docs: { routeBasePath: "/" } }]] },
    },
  },
};

const vitepress = {
  pages: pagesIn("", { include: "<!--@include: ./parts/_part.md-->" }),
  images: { pic: "guide/pic.png", logo: "public/logo.png" },
  imageNames: ["public/logo.png"],
  filesFor: (settings) => ({
    "package.json": json({ type: "module", devDependencies: { vitepress: "1.6.4" } }),
    ".vitepress/config.js": `export default ${json({ srcExclude: ["draft.md", "parts/**"], ...settings })};\n`,
  }),
  variants: {
    usual: {},
    "clean URLs below a base": { base: "/base", settings: { base: "/base/", cleanUrls: true } },
    rewrites: { settings: { rewrites: { "slugged.md": "renamed.md" } } },
  },
};

const starlight = {
  needsTitle: true,
  pages: pagesIn("src/content/docs/", { top: "top.mdx", include: 'import Part from "./parts/_part.md";\n\n<Part />' }),
  images: { pic: "src/content/docs/guide/pic.png", logo: "public/logo.png" },
  filesFor: (settings) => ({
    "package.json": json({ type: "module", dependencies: { "@astrojs/starlight": "*", astro: "*" } }),
    "astro.config.mjs": `import starlight from "@astrojs/starlight";
export default { site: "https://example.org", integrations: [starlight({ title: "Sample", pagefind: false })], ${json(settings ?? {}).slice(1)};\n`,
    "src/content.config.ts": `import { defineCollection } from "astro:content";
import { docsLoader } from "@astrojs/starlight/loaders";
import { docsSchema } from "@astrojs/starlight/schema";
export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };\n`,
  }),
  variants: {
    usual: {},
    "no slashes below a base": { base: "/base", settings: { base: "/base", trailingSlash: "never" } },
    files: { settings: { build: { format: "file" } } },
  },
};

const hugoPages = pagesIn("content/", { index: "_index.md", include: '{{% include "/parts/_part.md" %}}' });
const hugo = {
  needsTitle: true,
  pages: { ...hugoPages, setup: { file: "content/guide/setup/index.md", hasLinks: true } },
  images: { pic: "content/guide/pic.png", logo: "static/logo.png" },
  syntaxes: ["relref"],
  endings: ["/_index.md"],
  filesFor: ({ hooks = {}, ...settings } = {}) => ({
    "hugo.yaml": dump({
      baseURL: "https://example.org/",
      markup: { goldmark: { renderer: { unsafe: true }, renderHooks: hooks } },
      ...settings,
    }),
    "content/parts/_index.md": "---\ncascade: { build: { render: never, list: never } }\n---\n",
    "layouts/all.html": "{{ .Content }}",
    "layouts/_shortcodes/include.html": "{{ (site.GetPage (.Get 0)).RenderShortcodes }}",
  }),
  variants: {
    usual: {},
    "files below a base": { base: "/base", settings: { baseURL: "https://example.org/base/", uglyURLs: true } },
    hooks: { settings: { hooks: { link: { useEmbedded: "always" }, image: { useEmbedded: "always" } } } },
  },
};

const mdbook = {
  pages: pagesIn("src/", { index: "README.md", include: "{{#include parts/_part.md}}" }),
  images: { pic: "src/guide/pic.png", logo: "src/logo.png" },
  endings: ["/README.md"],
  filesFor: () => ({
    "book.toml": '[book]\ntitle = "Sample"\n',
    "src/SUMMARY.md": ["README", "top", "guide/README", "guide/setup", "slugged"]
      .map((name) => `- [${name}](${name}.md)\n`)
      .join(""),
  }),
  variants: { usual: {} },
};

const jekyll = {
  needsTitle: true,
  pages: {
    ...pagesIn("", { include: "{% include part.md %}", part: "_includes/part.md" }),
    slugged: { file: "slugged.md", frontMatter: "permalink: /renamed/" },
    draft: { file: "draft.md", frontMatter: "published: false" },
  },
  images: { pic: "guide/pic.png", logo: "logo.png" },
  syntaxes: ["link", "relative_url"],
  filesFor: (settings) => ({ "_config.yml": dump({ baseurl: "", ...settings }), Gemfile: 'gem "jekyll"\n' }),
  variants: {
    usual: {},
    "folders below a base": { base: "/base", settings: { baseurl: "/base", permalink: "pretty" } },
    "relative links": { settings: { permalink: "pretty", plugins: ["jekyll-relative-links"] } },
  },
};

export const GENERATORS = { mkdocs, docusaurus, vitepress, starlight, hugo, mdbook, jekyll };

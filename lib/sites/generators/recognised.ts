// Places that we can recognise but do not model. Only what is dead on any reading is reported there.
import {
  github,
  mystLabelsIn,
  starlight,
  starlightMdx,
  unknownMdxRenderer,
  unknownRenderer,
} from "../../renderers/index.js";
import {
  folderOf,
  foldersUpFrom,
  followPath,
  isInside,
  isMarkdown,
  joinPath,
  lastNameOf,
  withoutExtension,
} from "../../util/paths.js";
import { includeBeside, mdxImports } from "../include-syntax.js";
import type { Generator, Href, Layout } from "../layout.js";
import { learnRedirects } from "../published/index.js";
import { PROGRAM_ENDINGS, type SiteFolder } from "../settings/site-folder.js";
import { asFileBesidePage, asSourceOrUrl, isAsset, namesOfStaticFile } from "../urls.js";

interface Recognised {
  markers: string[];
  isOurs?(site: SiteFolder): boolean;
  /** How it differs from the usual. */
  layoutOf?(site: SiteFolder): Partial<Layout>;
}

const programs = (...stems: string[]): string[] =>
  stems.flatMap((stem) => PROGRAM_ENDINGS.map((ending) => `${stem}.${ending}`));

/** `My-Page` for `docs/My Page.md`, in any letter case. */
const nameOfPage = (path: string): string => withoutExtension(lastNameOf(path)).toLowerCase().replaceAll(" ", "-");

/** A path that starts with `alias` starts at a folder. */
const withAlias = (alias: string, root: string): Partial<Layout> => ({
  hrefOf: ({ path }, { file }) =>
    path.startsWith(alias) ? { files: [followPath(path.slice(alias.length), root)] } : usualHref(path, file),
});

function usualHref(path: string, from: string): Href {
  if (path.startsWith("/")) return { url: path };
  return { ...asSourceOrUrl(path, from, ""), pluginRewrite: asFileBesidePage(path, from) };
}

/** Most Next.js projects are no documentation sites. Of two that fit, the first in `PLACES` is taken. */
const nextSite = (library: string): Recognised => ({
  markers: programs("next.config"),
  isOurs: (site) => new RegExp(library, "i").test(site.text()),
});

const PLACES: Record<string, Recognised> = {
  Nextra: nextSite("nextra"),
  Fumadocs: nextSite("fumadocs"),
  "Next.js": nextSite("mdx|markdoc"),
  Eleventy: {
    markers: programs(".eleventy", "eleventy.config"),
    // A path may also start at the input folder, which only the program knows.
    layoutOf: ({ folder }) => ({
      hrefOf({ path }, { file }) {
        const starts = foldersUpFrom(folderOf(file)).filter((each) => isInside(folder, each));
        const href = usualHref(path, file);
        return isMarkdown(path)
          ? { ...href, pluginRewrite: { files: starts.map((start) => followPath(path, start)), cause: "Eleventy" } }
          : href;
      },
    }),
  },
  Gatsby: { markers: programs("gatsby-config") },
  // Its ids are Starlight's.
  Astro: {
    markers: programs("astro.config"),
    layoutOf: () => ({ renderer: starlight, mdxRenderer: starlightMdx, unknownSlugs: undefined }),
  },
  Rspress: { markers: programs("rspress.config") },
  GitBook: { markers: [".gitbook.yaml", ".gitbook.yml", "gitbook-docs.yaml", ".gitbook", "book.json"] },
  "Jupyter Book": {
    markers: ["myst.yml", "_toc.yml"],
    layoutOf: () => ({
      labelsIn: mystLabelsIn,
      knowsFragment: (id, _file, _isBare, labels) => labels().has(id.toLowerCase()),
    }),
  },
  Retype: { markers: ["retype.yml"] },
  Hexo: { markers: ["source/_posts"] },
  Mintlify: {
    markers: ["mint.json", "docs.json"],
    isOurs: (site) => site.marker === "mint.json" || site.text().includes("mintlify"),
  },
  DocFX: {
    markers: ["docfx.json"],
    layoutOf: (site) => ({
      ...withAlias("~/", site.folder),
      includes: [{ ...includeBeside("[!", /\[!include\s*\[[^\]]*\]\((?!~)([^\s()]+)\)\]/gi), keepsOwnFolder: true }],
      movedSources: () => site.remember("redirects", () => learnRedirects(site)),
    }),
  },
  ExDoc: { markers: ["mix.exs", "rebar.config"], isOurs: (site) => site.text().includes("ex_doc") },
  rustdoc: { markers: ["Cargo.toml"], layoutOf: (site) => ({ contentFolders: site.foldersAt("src") }) },
  Zola: {
    markers: ["zola.toml", "config.toml"],
    isOurs: (site) => "base_url" in site.data() && site.has("content"),
    layoutOf: (site) => ({
      ...withAlias("@/", joinPath(site.folder, "content")),
      contentFolders: [site.contentAt("content")],
    }),
  },
  Obsidian: {
    markers: [".obsidian"],
    layoutOf: ({ folder }) => ({
      namesOf: (file) => [nameOfPage(file)],
      hrefOf: ({ path }, { file }) => ({
        ...asSourceOrUrl(path, file, folder),
        pluginRewrite: { names: [nameOfPage(path)], cause: "Obsidian" },
      }),
    }),
  },
  "the wiki": {
    markers: ["_Sidebar.md", "_Footer.md"],
    isOurs: (site) => site.has("Home.md"),
    // Its pages have GitHub's ids, and are linked by name from any folder.
    layoutOf: ({ folder }) => ({
      unknownSlugs: undefined,
      pageCode: undefined,
      renderer: github,
      namesOf: (file) => [nameOfPage(file)],
      hrefOf({ path }, { file }) {
        const byName = { names: [nameOfPage(path)] };
        if (!path.replace(/^\.\//, "").includes("/") && !isMarkdown(path))
          return { ...byName, likelyFiles: [followPath(isAsset(path) ? path : `${path}.md`, folder)] };
        return { url: path, pluginRewrite: { ...asSourceOrUrl(path, file, folder), ...byName, cause: "the wiki" } };
      },
    }),
  },
};

/** Their pages are read as on GitHub, and no URL is written. */
export const RECOGNISED: Generator[] = Object.entries(PLACES).map(([title, { markers, isOurs, layoutOf }]) => ({
  kind: "generator",
  title,
  markers,
  isOurs,
  layoutOf: (site) => ({
    contentFolders: [site.folder],
    unknownUrls: title,
    renderer: unknownRenderer,
    mdxRenderer: unknownMdxRenderer,
    includes: [mdxImports({})],
    unknownSlugs: title,
    pageCode: title,
    hrefOf: ({ path }, { file }) => usualHref(path, file),
    urlOf: () => undefined,
    namesOf: namesOfStaticFile,
    ...layoutOf?.(site),
  }),
}));

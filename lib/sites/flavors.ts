import type { FlavorName } from "../public-types.js";
import { github, gitlab } from "../renderers/index.js";
import { docsify } from "./generators/docsify.js";
import { docusaurus } from "./generators/docusaurus.js";
import { hugo } from "./generators/hugo.js";
import { jekyll } from "./generators/jekyll.js";
import { mdbook } from "./generators/mdbook.js";
import { mkdocs } from "./generators/mkdocs.js";
import { myst } from "./generators/myst.js";
import { pandoc } from "./generators/pandoc.js";
import { RECOGNISED } from "./generators/recognised.js";
import { starlight } from "./generators/starlight.js";
import { vitepress } from "./generators/vitepress.js";
import { vuepress } from "./generators/vuepress.js";
import { includeBeside } from "./include-syntax.js";
import type { Flavor, Forge, Generator } from "./layout.js";

export const GITHUB: Forge = {
  kind: "forge",
  title: "GitHub",
  rendering: { renderer: github },
  frontPageFolders: [".github", "", "docs"],
  templates: /^(?:\.github\/|docs\/)?(?:pull_request|issue)_template(?:\.md$|\/)/i,
};

const GITLAB: Forge = {
  kind: "forge",
  title: "GitLab",
  rendering: {
    renderer: gitlab,
    includes: [includeBeside("::include", /^ *::include\{file=["']?([^"'{}\n]+)["']?\}/gm)],
  },
  frontPageFolders: [""],
  templates: /^\.gitlab\/(?:merge_request|issue)_templates\//,
};

export const FLAVORS: Record<FlavorName, Flavor> = {
  github: GITHUB,
  gitlab: GITLAB,
  mkdocs,
  docusaurus,
  vitepress,
  jekyll,
  hugo,
  mdbook,
  pandoc,
  starlight,
  vuepress,
  myst,
  docsify,
};

export const FULLY_SUPPORTED: Generator[] = [mkdocs, docusaurus, vitepress, starlight, hugo, mdbook, jekyll];

export const FLAVOR_NAMES = Object.keys(FLAVORS) as FlavorName[];

/** In the order in which their markers are tried. */
export const GENERATORS: Generator[] = [
  ...Object.values(FLAVORS).filter((each) => each.kind === "generator"),
  ...RECOGNISED,
];

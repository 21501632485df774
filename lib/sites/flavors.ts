import type { FlavorName } from "../public-types.js";
import { RENDERERS } from "../renderers/index.js";
import { docusaurus } from "./generators/docusaurus.js";
import { hugo } from "./generators/hugo.js";
import { jekyll } from "./generators/jekyll.js";
import { mdbook } from "./generators/mdbook.js";
import { mkdocs } from "./generators/mkdocs.js";
import { pandoc } from "./generators/pandoc.js";
import { vitepress } from "./generators/vitepress.js";
import type { Flavor } from "./types.js";

export const FLAVORS: Record<FlavorName, Flavor> = {
  github: { kind: "forge", renderer: RENDERERS.github, frontPageFolders: [".github", "", "docs"] },
  gitlab: { kind: "forge", renderer: RENDERERS.gitlab, frontPageFolders: [""] },
  mkdocs,
  docusaurus,
  vitepress,
  jekyll,
  hugo,
  mdbook,
  pandoc,
};

export const FLAVOR_NAMES = Object.keys(FLAVORS) as FlavorName[];

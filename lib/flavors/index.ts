import { docusaurus } from "./docusaurus.js";
import { github } from "./github.js";
import { gitlab } from "./gitlab.js";
import { hugo } from "./hugo.js";
import { jekyll } from "./jekyll.js";
import { mdbook } from "./mdbook.js";
import { mkdocs } from "./mkdocs.js";
import { pandoc } from "./pandoc.js";
import { vitepress } from "./vitepress.js";

export type * from "./flavor.js";

export const FLAVORS = { github, gitlab, mkdocs, docusaurus, vitepress, jekyll, hugo, mdbook, pandoc };
export type FlavorName = keyof typeof FLAVORS;
export const FLAVOR_NAMES = Object.keys(FLAVORS) as FlavorName[];

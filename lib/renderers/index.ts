import { docusaurus } from "./docusaurus.js";
import { github } from "./github.js";
import { gitlab } from "./gitlab.js";
import { hugo, hugoWithRawHtml } from "./hugo.js";
import { jekyll } from "./jekyll.js";
import { mdbook } from "./mdbook.js";
import { mkdocs } from "./mkdocs.js";
import { pandoc } from "./pandoc.js";
import { vitepress } from "./vitepress.js";

export { type Anchors, anchorsOf, type Section } from "./anchors.js";
export type * from "./types.js";

export const RENDERERS = {
  github,
  gitlab,
  mkdocs,
  docusaurus,
  vitepress,
  jekyll,
  hugo,
  hugoWithRawHtml,
  mdbook,
  pandoc,
};

import { vuepress as renderer } from "../../renderers/index.js";
import { isMarkdown } from "../../util/paths.js";
import type { Generator } from "../layout.js";
import { textAt, valueAt } from "../settings/data.js";
import { isAsset, sourceAt, stemOf, urlOfStem } from "../urls.js";
import { configIn, vueInclude } from "./vitepress.js";

export const vuepress: Generator = {
  kind: "generator",
  title: "VuePress",
  markers: [".vuepress"],
  layoutOf(site) {
    const config = configIn(site, ".vuepress");
    const hasOwnSlugs = [[], ["anchor"]].some((keys) => valueAt(config, "markdown", ...keys, "slugify"));
    return {
      contentFolders: [site.folder],
      staticFolders: site.foldersAt(".vuepress/public"),
      unknownUrls: "VuePress",
      renderer,
      unknownSlugs: hasOwnSlugs ? site.settingNamed("markdown.slugify") : undefined,
      includes: [vueInclude("@src/", site.folder)],
      readsFrontMatter: true,
      hrefOf({ path }, { file }) {
        // `index.md` and `README.md` are the same page.
        const names = [path, path.replace(/index\.md$/, "README.md"), path.replace(/README\.md$/, "index.md")];
        // An image whose path does not start with a dot may be in a package.
        const isSource = isMarkdown(path) || (isAsset(path) && path.startsWith("."));
        return {
          files: isSource ? names.map((name) => sourceAt(name, file, site.folder)) : [],
          isBundled: true,
          url: path,
          addsBase: true,
        };
      },
      urlOf: (file, frontMatter) =>
        isMarkdown(file)
          ? (textAt(frontMatter, "permalink") ?? urlOfStem(stemOf(file, site.folder), ".html", /^(?:index|readme)$/i))
          : undefined,
    };
  },
};

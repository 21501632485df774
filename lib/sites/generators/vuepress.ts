import { vuepress as renderer } from "../../renderers/index.js";
import { routeOfStem, stemOf, usualSources } from "../page-paths.js";
import { textAt } from "../settings/data.js";
import { literalOf, objectsIn } from "../settings/literals.js";
import type { Generator } from "../types.js";
import { programIn, vueInclude } from "./vitepress.js";

export const vuepress: Generator = {
  kind: "generator",
  title: "VuePress",
  markers: [".vuepress"],
  layoutOf: (site) => ({
    contentFolders: [site.folder],
    renderer,
    hasCustomSlugs: literalOf(objectsIn(programIn(site, ".vuepress")), "slugify") !== undefined,
    includes: [vueInclude("@src/", site.folder)],
    routeOf: (file, frontMatter) =>
      textAt(frontMatter, "permalink") ??
      routeOfStem(stemOf(file, site.folder), ".html", ["index", "README", "readme"]),
    // `index.md` and `README.md` are the same page.
    sourcesOf: (path, from) =>
      [path, path.replace(/index\.md$/, "README.md"), path.replace(/README\.md$/, "index.md")].flatMap((each) =>
        usualSources(each, from, site.folder),
      ),
  }),
};

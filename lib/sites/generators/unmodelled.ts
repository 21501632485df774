import { github } from "../../renderers/index.js";
import { usualSources } from "../page-paths.js";
import type { Generator } from "../types.js";

const programs = (...stems: string[]): string[] =>
  stems.flatMap((stem) => ["js", "mjs", "cjs", "ts"].map((ending) => `${stem}.${ending}`));

/** Generators that we can see but whose ids we do not know. Their pages are read as on GitHub, and no id is written. */
export const unmodelled: Generator = {
  kind: "generator",
  title: "this site",
  markers: [
    ...programs("next.config", ".eleventy", "eleventy.config", "gatsby-config", "astro.config", "rspress.config"),
    ...[
      ".gitbook.yaml",
      ".gitbook",
      "book.json",
      "myst.yml",
      "_toc.yml",
      "docfx.json",
      "mint.json",
      "retype.yml",
      "source/_posts",
    ],
  ],
  // Most Next.js projects are no documentation sites.
  isOurs: (site) => !site.marker?.startsWith("next.") || /nextra|fumadocs|mdx|markdoc/i.test(site.text()),
  layoutOf: ({ folder }) => ({
    contentFolders: [folder],
    renderer: github,
    hasCustomSlugs: true,
    hasHooks: true,
    routeOf: () => undefined,
    sourcesOf: (path, from) => (path.startsWith("/") ? [] : usualSources(path, from, folder)),
  }),
};

import { mystLabelsIn, mystWith } from "../../renderers/index.js";
import { isMarkdown } from "../../util/paths.js";
import { bodyBetween } from "../include-syntax.js";
import type { Generator } from "../layout.js";
import { sourceAt, stemOf, urlOfStem } from "../urls.js";

/** A name such as `json.dumps` or `usage/roles`, which autodoc or another project may define. */
const QUALIFIED_NAME = /^[\w-]+(?:[./][\w-]+)+$/;
const SPHINX_PAGES = ["genindex", "modindex", "search"];
/** A fence of `{include} part.md`, with options as `:name: value` or between two lines of `---`. */
const INCLUDE = /^ *(?:`{3,}|:{3,})\{include\} +(\S+)\n((?: *(?::?[\w-]+:.*|---)\n){0,20}) *(?:`{3,}|:{3,})/gm;

export const myst: Generator = {
  kind: "generator",
  title: "MyST",
  markers: ["conf.py"],
  isOurs: (site) => /["']myst_(?:parser|nb)["']/.test(site.text()),
  layoutOf(site) {
    const config = site.text().replace(/^[ \t]*#.*/gm, "");
    const depth = /^myst_heading_anchors\s*=\s*(\S+)/m.exec(config)?.[1] ?? (site.marker ? "0" : "6");
    const codeExtension = /autodoc|autoapi|autosummary|intersphinx|breathe/.exec(config)?.[0];
    const isDocument = (name: string, from: string): boolean =>
      [from, ""].some((start) =>
        ["md", "rst"].some((ending) =>
          site.isFile(sourceAt(start ? `${name}.${ending}` : `/${name}.${ending}`, start, site.folder)),
        ),
      );
    return {
      contentFolders: [site.folder],
      unknownUrls: "Sphinx",
      unknownSources: codeExtension === "intersphinx" ? undefined : codeExtension && `the extension ${codeExtension}`,
      renderer: mystWith({ slugDepth: /^\d$/.test(depth) ? Number(depth) : 6 }),
      unknownSlugs: /^myst_heading_slug_func/m.test(config) ? site.settingNamed("myst_heading_slug_func") : undefined,
      includes: [
        {
          mark: "{include}",
          pattern: INCLUDE,
          isFence: true,
          partsOf([, path = "", options = ""], from) {
            const option = (name: string): string | undefined =>
              new RegExp(`${name}: *["']?(.*?)["']? *$`, "m").exec(options)?.[1];
            const pick = bodyBetween(option("start-after"), option("end-before"));
            return /^ *:?(?:literal|code):/m.test(options)
              ? []
              : [{ path, files: [sourceAt(path, from, site.folder)], pick }];
          },
        },
      ],
      hrefOf({ path, kind, syntax }, { file }) {
        // `logo.*` leaves the choice of an image's type to Sphinx.
        const isSource = syntax === "markdown" && (isMarkdown(path) || (kind === "image" && !path.endsWith("*")));
        return { files: isSource ? [sourceAt(path, file, site.folder)] : [], isBundled: true, url: path };
      },
      // The builder decides between `x.html` and `x/`, and MyST warns of either.
      urlOf: (file) => (isMarkdown(file) ? urlOfStem(stemOf(file, site.folder), ".html") : undefined),
      labelsIn: (text) => mystLabelsIn(text, config.includes("autosectionlabel")),
      knowsFragment: (id, file, isBare, labels) =>
        (codeExtension !== undefined && QUALIFIED_NAME.test(id)) ||
        (isBare && (SPHINX_PAGES.includes(id) || labels().has(id.toLowerCase()) || isDocument(id, file))),
    };
  },
};

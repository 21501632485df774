import { linksIn } from "../../markdown/index.js";
import { mdbookWith } from "../../renderers/index.js";
import { folderOf, followPath, isMarkdown, joinPath, relativePath } from "../../util/paths.js";
import { linesOrRegion } from "../include-syntax.js";
import type { Generator } from "../layout.js";
import { mdbookEntries } from "../navigation/mdbook.js";
import { MDBOOK_REDIRECTS } from "../redirect-syntax.js";
import { namedAt, textsAt, valueAt } from "../settings/data.js";
import { keyOfUrl, patterns, sourceAt, stemOf, urlOfCopy, urlOfStem } from "../urls.js";

/** Preprocessors that add neither pages nor ids. */
const PASSIVE =
  /^(?:links|index|mermaid|katex|toc|pagetoc|linkcheck2?|plantuml|graphviz|svgbob|d2|alerts|open-on-gh|emojicodes|last-changed|gettext|tabs)$/;

export const mdbook: Generator = {
  kind: "generator",
  title: "mdBook",
  markers: ["book.toml"],
  layoutOf(site) {
    const config = site.data();
    const content = site.contentAt(site.textSetting(config, "book", "src") ?? "src");
    const html = valueAt(config, "output", "html");
    const smart = valueAt(html, "smart-punctuation") ?? valueAt(html, "curly-quotes");
    const preprocessors = [...namedAt(config, "preprocessor")]
      .filter(([name]) => !PASSIVE.test(name))
      .map(([name, options]) => ({ name: `the preprocessor ${name}`, text: JSON.stringify(options ?? "") }));
    const redirects = [...namedAt(html, "redirect").keys()].map((url) => url.replace(/^\/?/, "/"));
    const summary = joinPath(content, "SUMMARY.md");
    const listed = linksIn(site.text(relativePath(site.folder, summary)));
    const chapters = new Set(listed.map(({ path }) => followPath(path.value.replaceAll("%20", " "), content)));
    const [firstChapter] = chapters;
    const urlOf = (file: string): string =>
      isMarkdown(file) ? urlOfStem(stemOf(file, content), ".html", /^(?:index|readme)$/i) : urlOfCopy(file, content);

    return {
      contentFolders: [content],
      renderer: mdbookWith({
        smartPunctuation: typeof smart === "boolean" ? smart : undefined,
        mayBeOlder: site.marker !== undefined,
      }),
      pageCode: preprocessors[0]?.name,
      includes: [
        {
          // {{#include part.md:2:5}}
          mark: "#include",
          pattern: /(?<!\\)\{\{\s*#include\s+([^\s:{}]+)(?::([^\s:{}]*)(?::(\d*))?)?\s*\}\}/g,
          partsOf([, path = "", first, last = first], from) {
            const pick = linesOrRegion(/ANCHOR(?:_END)?:\s*([\w-]+)/, first, last);
            return [{ path, files: [followPath(path, folderOf(from))], pick }];
          },
        },
      ],
      redirectSyntax: MDBOOK_REDIRECTS,
      navigationIn: (withLiterals, layout) => mdbookEntries(withLiterals, layout, content),

      hrefOf({ path }, { page }) {
        const file = sourceAt(path, page, content);
        if (page === summary) return { files: [file], isBundled: true };
        // A preprocessor may take a bare word for a name, as in `[add](pointer#method.add)`.
        const cause = /^\w+$/.test(path) ? preprocessors[0]?.name : undefined;
        if (cause) return { url: path, doubt: { reason: "rewritten", cause } };
        // Only the ending changes. Nothing is looked up, so a link to `README.md` is dead.
        return { url: path.replace(/\.md$/, ".html"), likelyFiles: path.startsWith("/") ? [] : [file] };
      },
      urlOf,
      fallbackUrlsOf: (file) => (file === firstChapter ? ["/"] : []),
      whyUnpublished: (file) =>
        isMarkdown(file) && chapters.size > 0 && !chapters.has(file) ? "is not listed in SUMMARY.md" : undefined,
      generated: () =>
        patterns(
          "mdBook",
          "/print.html",
          "/404.html",
          "/toc.html",
          "/favicon.*",
          ...textsAt(html, "additional-css"),
          ...textsAt(html, "additional-js"),
        ),
      redirects: patterns(site.settingNamed("output.html.redirect"), ...redirects.filter((url) => !url.includes("#"))),
      pageMakers: preprocessors,
      knowsFragment: (id, file) =>
        redirects.some((url) => url.endsWith(`#${id}`) && keyOfUrl(url.split("#")[0] ?? "") === keyOfUrl(urlOf(file))),
    };
  },
};

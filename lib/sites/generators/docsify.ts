import { docsify as renderer } from "../../renderers/index.js";
import { folderOf, followPath, isMarkdown, namesIn } from "../../util/paths.js";
import { region } from "../include-syntax.js";
import type { Generator } from "../layout.js";
import { type Data, textAt, textsAt } from "../settings/data.js";
import type { SiteFolder } from "../settings/site-folder.js";
import { isAsset, sourceAt } from "../urls.js";

const SCRIPT = /<script[^<>]{0,300}\ssrc=["']([^"']+)/g;

export const docsify: Generator = {
  kind: "generator",
  title: "docsify",
  markers: ["index.html"],
  isOurs: (site) => site.text().includes("$docsify") || scriptsOf(site).some((url) => /\bdocsify\b/.test(url)),
  layoutOf(site) {
    const config = configOf(site);
    const content = site.contentAt(textAt(config, "basePath") ?? ".");
    const isRelative = config.relativePath === true || site.marker === undefined;
    return {
      contentFolders: [content],
      unknownUrls: "docsify",
      unknownSources: config.alias ? site.settingNamed("alias") : undefined,
      renderer,
      pageCode: config.markdown ? site.settingNamed("markdown") : undefined,
      includes: [
        {
          // [text](part.md ':include :fragment=name')
          mark: ":include",
          pattern: /\[[^[\]]*\]\(([^\s()]+) +["'][^"'\n]*:include([^"'\n]*)["']\)/g,
          partsOf([, path = "", options = ""], from) {
            const name = /:fragment=(\S+)/.exec(options)?.[1];
            const isText = options.includes(":type=markdown") || (isMarkdown(path) && !options.includes(":type="));
            const pick = name === undefined ? undefined : region(/(?:\/\/\/|###)\s*\[([^[\]]+)\]/, name);
            return isText ? [{ path, files: [followPath(path, folderOf(from)), followPath(path, content)], pick }] : [];
          },
        },
      ],
      hrefOf({ path }, { file: from }) {
        const pageAt = (file: string): string | undefined =>
          isRelative ? sourceAt(file, from, content) : followPath(file, content);
        if (isAsset(path)) return { files: [sourceAt(path, from, content), pageAt(path)], url: path };
        const readme = (path === "/" && textAt(config, "homepage")) || "README.md";
        const file = path.endsWith("/") ? path + readme : isMarkdown(path) ? path : `${path}.md`;
        // A missing translation is served in the default language.
        const [language = "", ...rest] = namesIn(file);
        const untranslated = textsAt(config, "fallbackLanguages").includes(language)
          ? [followPath(rest.join("/"), content)]
          : [];
        return { files: [pageAt(file), ...untranslated], url: path };
      },
      urlOf: () => undefined,
    };
  },
};

const scriptsOf = (site: SiteFolder): string[] => Array.from(site.text().matchAll(SCRIPT), ([, url]) => url as string);

/** The settings are in the page, in a script of their own, or nowhere. */
function configOf(site: SiteFolder): Data {
  const path = [site.marker, ...scriptsOf(site)].find((each) => /\$docsify\s*=/.test(site.text(each)));
  const text = site.text(path);
  const script = text.split(/<\/?script\b[^>]*>/i).find((each) => /\$docsify\s*=/.test(each));
  return path === undefined ? {} : site.program(path, script);
}

import { hugoWith } from "../../renderers/index.js";
import { folderOf, followPath, isMarkdown, joinPath, lastNameOf, withoutExtension } from "../../util/paths.js";
import { withoutFrontMatter } from "../includes.js";
import { baseOf, innermost, routeOfStem, stemOf } from "../page-paths.js";
import { type Data, listAt, merge, namedAt, textAt, valueAt } from "../settings/data.js";
import type { SiteFolder } from "../settings/site-folder.js";
import type { Generator } from "../types.js";

const ENDINGS = ["toml", "yaml", "yml", "json"];
const namesOf = (stem: string): string[] => ENDINGS.map((ending) => `${stem}.${ending}`);

interface Content {
  folder: string;
  /** Where it is mounted below `content`. */
  section: string;
  language: string | undefined;
}

export const hugo: Generator = {
  kind: "generator",
  title: "Hugo",
  markers: [...namesOf("hugo"), "config/_default", ...namesOf("config")],
  isOurs: (site) => !site.marker?.startsWith("config.") || site.has(textAt(site.data(), "contentDir") ?? "content"),
  layoutOf(site) {
    const config = configOf(site);
    const contents = contentsOf(config, site);
    const languages = [...namedAt(config, "languages").keys()];
    const mainLanguage = textAt(config, "defaultContentLanguage") ?? "en";
    const goldmark = (...keys: string[]): unknown => valueAt(config, "markup", "goldmark", ...keys);
    const idType = goldmark("parser", "autoIDType") ?? goldmark("parser", "autoHeadingIDType") ?? "github";
    const hasTheme = valueAt(config, "theme") !== undefined || listAt(config, "module", "imports").length > 0;
    const mayHaveLinkHook =
      hasTheme ||
      languages.length > 1 ||
      ["always", "fallback", true].includes(
        (goldmark("renderHooks", "link", "useEmbedded") ?? goldmark("renderHooks", "link", "enableDefault")) as string,
      ) ||
      ["_markup", "_default/_markup"].some((folder) => site.has(`layouts/${folder}/render-link.html`));
    const suffixOf = (file: string): string | undefined =>
      languages.find((each) => withoutExtension(file).endsWith(`.${each}`));
    const movedSections = JSON.stringify(valueAt(config, "permalinks") ?? {});

    /** A page by its path, with or without `.md`, in the language of the linking page if it has that. */
    function pagesNamed(path: string, from: string): (string | undefined)[] {
      const root = innermost(contents, from)?.folder ?? site.folder;
      const bases = path.startsWith("/") ? [root] : /^\.\.?\//.test(path) ? [folderOf(from)] : [folderOf(from), root];
      const stems = bases
        .flatMap((base) => followPath(withoutExtension(path), base) ?? [])
        .flatMap((stem) => [stem, `${stem}/index`, `${stem}/_index`]);
      const language = suffixOf(from);
      const translated = language ? stems.map((stem) => `${stem}.${language}.md`) : [];
      const exact = isMarkdown(path) ? bases.map((base) => followPath(path, base)) : [];
      return [...translated, ...exact, ...stems.map((stem) => `${stem}.md`)];
    }
    const templateOf = (name: string): string =>
      ["_shortcodes", "shortcodes"].map((folder) => site.text(`layouts/${folder}/${name}.html`)).join();

    return {
      contentFolders: contents.map(({ folder }) => folder),
      renderer: hugoWith({
        keepsHtml: goldmark("renderer", "unsafe") === true,
        hasTermIds: goldmark("parser", "autoDefinitionTermID") === true,
        hasBlockAttributes: goldmark("parser", "attribute", "block") === true,
      }),
      hasCustomSlugs: idType !== "github",
      needsUrls: !mayHaveLinkHook,
      includes: [
        {
          mark: "{{",
          pattern: /\{\{([<%])\s*([\w-][\w/-]*)(?:\s+(?:\w+=)?["`]?([^\s"`%>]+)[^{}]{0,500}?|\s*)[%>]\}\}/g,
          partsOf([, notation, name = "", path = ""], from) {
            const template = notation === "%" || /\/|\.md$/.test(path) ? templateOf(name) : "";
            const isInclude =
              /include|readfile/.test(name) ||
              (/\/|\.md$/.test(path) && /\.(?:RenderShortcodes|RawContent)\b|readFile/.test(template));
            if (isInclude) return [{ files: [...pagesNamed(path, from), site.at(path)], pick: withoutFrontMatter }];
            // Markdown that is written in a loop may have any heading.
            return notation === "%" && /\{\{-? *range\b/.test(template) ? [{ files: [] }] : [];
          },
        },
      ],
      isPartial: (file) => /\/_[^/]*\//.test(file.slice(innermost(contents, file)?.folder.length)),
      routeOf(file, frontMatter) {
        const content = innermost(contents, file);
        if (!content) return undefined;
        const suffix = suffixOf(file);
        const language = suffix ?? content.language ?? mainLanguage;
        const inSubfolder = language !== mainLanguage || valueAt(config, "defaultContentLanguageInSubdir") === true;
        const base = baseOf(textAt(config, "baseURL"));
        const url = textAt(frontMatter, "url");
        if (url)
          return (
            base +
            (inSubfolder && !url.startsWith("/") ? `/${language}` : "") +
            baseOf(url) +
            (/\.\w+$/.test(url) ? "" : "/")
          );

        const typed = joinPath(content.section, stemOf(file, content.folder)).slice(
          0,
          suffix ? -suffix.length - 1 : undefined,
        );
        if (movedSections.includes(`"${typed.split("/")[0]}"`) || movedSections.includes('"/":')) return undefined;
        const page = lastNameOf(typed) === "index" ? folderOf(typed) : typed;
        const slug = lastNameOf(typed) === "_index" ? undefined : textAt(frontMatter, "slug");
        const route = routeOfStem(
          slug ? joinPath(folderOf(page), slug) : page,
          valueAt(config, "uglyURLs") === true ? ".html" : "/",
          ["_index"],
        );
        const path = route.replaceAll(" ", "-");
        return (
          base +
          (inSubfolder ? `/${language}` : "") +
          (valueAt(config, "disablePathToLower") === true ? path : path.toLowerCase())
        );
      },
      sourcesOf: (path, from, template) =>
        template || mayHaveLinkHook || isMarkdown(path) ? pagesNamed(path, from) : [],
      // A module may bring pages, and a `ref` or a link hook finds a bare name in any folder.
      mayGenerate: (_, path, template) =>
        hasTheme ||
        contents.length > 1 ||
        !isMarkdown(path) ||
        (!path.includes("/") && (mayHaveLinkHook || template !== undefined)),
    };
  },
};

/** In `config/_default/`, each file but the main one holds the key that it is named after. */
function configOf(site: SiteFolder): Data {
  const main = site.marker === "config/_default" ? {} : site.data();
  return site.namesIn("config/_default").reduce((config: Data, name) => {
    const [, key = "", language] = new RegExp(`^(\\w+)(?:\\.([\\w-]+))?\\.(?:${ENDINGS.join("|")})$`).exec(name) ?? [];
    if (!key || (language && key !== "languages")) return config;
    const data = site.data(`config/_default/${name}`);
    if (key === "hugo" || key === "config" || key in data) return merge(config, data);
    return merge(config, { [key]: language ? { [language]: data } : data });
  }, main);
}

function contentsOf(config: Data, site: SiteFolder): Content[] {
  const mounts = listAt(config, "module", "mounts").flatMap((mount) => {
    const section = /^content(?:\/(.*))?$/.exec(textAt(mount, "target") ?? "");
    const language = textAt(mount, "lang") ?? listAt(mount, "sites", "matrix", "languages")[0];
    return section
      ? {
          path: textAt(mount, "source"),
          section: section[1] ?? "",
          language: language === undefined ? undefined : String(language),
        }
      : [];
  });
  const ofLanguages = [...namedAt(config, "languages")].map(([language, settings]) => ({
    path: textAt(settings, "contentDir"),
    section: "",
    language,
  }));
  const named = [...mounts, ...ofLanguages].flatMap(({ path, ...rest }) => {
    const folder = path === undefined ? undefined : site.folderAt(path);
    return folder === undefined ? [] : { folder, ...rest };
  });
  return named.length > 0
    ? named
    : [{ folder: site.contentAt(textAt(config, "contentDir") ?? "content"), section: "", language: undefined }];
}

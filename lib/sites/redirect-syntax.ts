// How each generator is told to keep an old URL alive.
import { groupBy } from "../util/group-by.js";
import { folderOf, relativePath } from "../util/paths.js";
import { percentEncode } from "../util/percent-encoding.js";
import { textsAt } from "./settings/data.js";
import { frontMatterIn } from "./settings/front-matter.js";
import type { SiteFolder } from "./settings/site-folder.js";
import { keyOfUrl } from "./urls.js";

/** A page before or after a move. Its URL lacks the site's base. */
export interface PageAddress {
  file: string;
  url: string;
}

export interface PageMove {
  from: PageAddress;
  /** `fragment` is empty, or starts with `#`. */
  to: PageAddress & { fragment: string };
}

export interface RedirectSyntax {
  /** Where the lines go, as in "Add these to …". */
  place: string;
  /** False for a move that no redirect of this kind can serve. */
  accepts?(move: PageMove): boolean;
  linesFor(moves: PageMove[], base: string): string[];
}

/** JSON's strings are also those of YAML, TOML and JavaScript. */
const quoted = (text: string): string => JSON.stringify(text);

export const REDIRECTS_FILE: RedirectSyntax = {
  place: "the site's _redirects file, if its host reads one",
  linesFor(moves, base) {
    const pathOf = (url: string): string => (base + url).replace(/[%#?:*]|[^!-~]+/g, percentEncode);
    return moves.map(({ from, to }) => `${pathOf(from.url)} ${pathOf(to.url)}${to.fragment} 301`);
  },
};

/** A redirect is served where its old file would be today. */
export const mkdocsRedirects = (content: string, urlOf: (file: string) => string): RedirectSyntax => ({
  place: "redirect_maps of the plugin redirects (mkdocs-redirects)",
  accepts: ({ from }) => urlOf(from.file) === from.url,
  linesFor: (moves) =>
    moves.map(
      ({ from, to }) =>
        `${quoted(relativePath(content, from.file))}: ${quoted(relativePath(content, to.file) + to.fragment)}`,
    ),
});

export const docusaurusRedirects = (locales: string[]): RedirectSyntax => ({
  place: "redirects of @docusaurus/plugin-client-redirects",
  // The same redirects are made in each language's build.
  linesFor: (moves) =>
    moves
      .filter(({ from }) => !locales.some((locale) => from.url.startsWith(`/${locale}/`)))
      .map(({ from, to }) => `{ from: ${quoted(from.url)}, to: ${quoted(to.url + to.fragment)} },`),
});

/** Astro puts the base before the source of a redirect, but not before its destination. It adds the `.html` itself. */
export const astroRedirects = (hasFiles: boolean): RedirectSyntax => ({
  place: "redirects in Astro's configuration",
  accepts: ({ from, to }) => keyOfUrl(from.url) !== keyOfUrl(to.url) && !from.url.endsWith(hasFiles ? "/" : ".html"),
  linesFor: (moves, base) =>
    moves.map(({ from, to }) => `${quoted(from.url.replace(/\.html$/, ""))}: ${quoted(base + to.url + to.fragment)},`),
});

/** A relative destination works under any base. */
export const MDBOOK_REDIRECTS: RedirectSyntax = {
  place: "[output.html.redirect] in book.toml",
  linesFor: (moves) =>
    moves.map(({ from, to }) => {
      const [source, destination] = [from, to].map(({ url }) => url.replace(/\/$/, "/index.html")) as [string, string];
      return `${quoted(source)} = ${quoted(relativePath(folderOf(source), destination) + to.fragment)}`;
    }),
};

/** `key` lists the old URLs in the new page's front matter. `aliasOf` gives the entry for one. */
export const frontMatterRedirects = (
  key: string,
  site: SiteFolder,
  aliasOf: (move: PageMove) => string | undefined = ({ from }) => from.url,
): RedirectSyntax => ({
  place: `the front matter of the new pages, in place of any ${key} there`,
  accepts: (move) => aliasOf(move) !== undefined,
  linesFor: (moves) =>
    [...groupBy(moves, ({ to }) => [to.file])].flatMap(([file, toIt]) => {
      // It is empty for a file that git ignores.
      const text = site.text(relativePath(site.folder, file));
      const aliases = new Set([...textsAt(frontMatterIn(text), key), ...toIt.flatMap((each) => aliasOf(each) ?? [])]);
      const list = `[${[...aliases].map(quoted).join(", ")}]`;
      const line = text.startsWith("+++")
        ? `${key} = ${list}`
        : text.startsWith("{")
          ? `"${key}": ${list},`
          : `${key}: ${list}`;
      return [`# ${file}`, line];
    }),
});

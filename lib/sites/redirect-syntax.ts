// How each generator is told to keep an old URL alive.
import { groupBy } from "../util/group-by.js";
import { folderOf, relativePath } from "../util/paths.js";
import { percentEncode } from "../util/percent-encoding.js";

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
  linesFor(moves: PageMove[], base: string): string[];
}

/** JSON's strings are also those of YAML, TOML and JavaScript. */
const quoted = (text: string): string => JSON.stringify(text);

export const REDIRECTS_FILE: RedirectSyntax = {
  place: "the site's _redirects file, if its host reads one",
  linesFor(moves, base) {
    const pathOf = (url: string): string => (base + url).replace(/[\s%#?:*]/g, percentEncode);
    return moves.map(({ from, to }) => `${pathOf(from.url)} ${pathOf(to.url)}${to.fragment} 301`);
  },
};

export const mkdocsRedirects = (content: string): RedirectSyntax => ({
  place: "redirect_maps of the plugin redirects (mkdocs-redirects)",
  linesFor: (moves) =>
    moves.map(
      ({ from, to }) =>
        `${quoted(relativePath(content, from.file))}: ${quoted(relativePath(content, to.file) + to.fragment)}`,
    ),
});

export const DOCUSAURUS_REDIRECTS: RedirectSyntax = {
  place: "redirects of @docusaurus/plugin-client-redirects",
  // The same redirects are made in each language's build.
  linesFor: (moves) =>
    moves
      .filter(({ to }) => !/(?:^|\/)i18n\//.test(to.file))
      .map(({ from, to }) => `{ from: ${quoted(from.url)}, to: ${quoted(to.url + to.fragment)} },`),
};

/** Astro puts the base before the source of a redirect, but not before its destination. */
export const ASTRO_REDIRECTS: RedirectSyntax = {
  place: "redirects in Astro's configuration",
  linesFor: (moves, base) =>
    moves.map(({ from, to }) => `${quoted(from.url)}: ${quoted(base + to.url + to.fragment)},`),
};

/** A relative destination works under any base. */
export const MDBOOK_REDIRECTS: RedirectSyntax = {
  place: "[output.html.redirect] in book.toml",
  linesFor: (moves) =>
    moves.map(({ from, to }) => {
      const [source, destination] = [from, to].map(({ url }) => url.replace(/\/$/, "/index.html")) as [string, string];
      return `${quoted(source)} = ${quoted(relativePath(folderOf(source), destination) + to.fragment)}`;
    }),
};

/** `key` lists the old URLs in the new page's front matter. */
export const frontMatterRedirects = (key: string): RedirectSyntax => ({
  place: "the front matter of the new pages",
  linesFor: (moves) =>
    [...groupBy(moves, ({ to }) => [to.file])].flatMap(([file, toIt]) => [
      `# ${file}`,
      `${key}: [${toIt.map(({ from }) => quoted(from.url)).join(", ")}]`,
    ]),
});

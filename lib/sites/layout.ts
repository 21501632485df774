// What a generator's file says about it. `published/` turns that into a `Site`.
import type { RedirectSyntax } from "./redirect-syntax.js";
import type { Data } from "./settings/data.js";
import type { Literal } from "./settings/literal.js";
import type { SiteFolder } from "./settings/site-folder.js";
import type { Doubt, LinkPath, Rendering, Source } from "./types.js";

/** A value of the `flavor` option. */
export type Flavor = Forge | Generator;

/** A service that shows the files of a repository where they are. */
export interface Forge {
  kind: "forge";
  title: string;
  rendering: Rendering;
  /** Where it looks for the README of the repository's root, in order. */
  frontPageFolders: readonly string[];
  /** Matches the files whose text is copied into an issue or a pull request, where their links start. */
  templates: RegExp;
}

/** A program that builds a site from the files. */
export interface Generator {
  kind: "generator";
  title: string;
  /** Files or folders that mark a folder as the site's. A `*` stands for any part of a name. */
  markers: readonly string[];
  /** For a marker that other programs use too. */
  isOurs?: ((site: SiteFolder) => boolean) | undefined;
  layoutOf(site: SiteFolder): Layout;
}

/** One site, as its settings describe it. Files and folders are paths in the project, and URLs lack the site's base. */
export interface Layout extends Rendering {
  /** The folder of its settings. */
  folder?: string;
  /** The folders that hold its pages. */
  contentFolders: string[];
  /** Their files are served as they are, from the site's root. */
  staticFolders?: string[];
  /** The path that the site is served below, such as `/tool`. Undefined if its settings do not say. */
  base?: string | undefined;
  /** Where it is published, such as `https://example.org`. Only the scheme and the host count. */
  origin?: string | undefined;
  /** What keeps us from knowing all its URLs. A URL that matches no page is then in doubt, and none is written. */
  unknownUrls?: string | undefined;
  /** What may make a source file that is missing. */
  unknownSources?: string | undefined;

  /** What the generator makes of a link. */
  hrefOf(link: LinkPath, source: Source): Href;
  /** Where a file of a content folder is served, whether or not it exists. Undefined if we cannot tell. */
  urlOf(file: string, frontMatter: Data): string | undefined;
  /** Why such a file is not served, as in "is a draft". */
  whyUnpublished?(file: string, frontMatter: Data): string | undefined;
  /** Front matter can move or hide a page. */
  readsFrontMatter?: boolean;
  /** Further URLs that show a page unless another has them, as where a translation is missing. */
  fallbackUrlsOf?(file: string, url: string): string[];
  /** The old URLs that a page's front matter keeps alive. */
  aliasesOf?(frontMatter: Data, url: string): string[];
  /** What `Href.names` can call a file. */
  namesOf?(file: string): string[];
  /** The path by which links name a page whose own name has its language in it. */
  withoutLanguage?(file: string): string;
  /** The page that a translation was made from. */
  originalOf?(file: string): string | undefined;

  /** What the site serves that has no source file. */
  generated?(): UrlPattern[];
  redirects?: UrlPattern[];
  /** Removed source files to which links still work, by their paths in lower case. */
  movedSources?(): ReadonlyMap<string, MovedSource>;
  /** Code that may add pages, we do not know where. */
  pageMakers?: Code[];

  /** The strings in its settings that name a page. `site` gives them as `Literal`s, and `layout` is this one, completed. */
  navigationIn?(site: SiteFolder, layout: Layout): Entry[];
  /** How to keep a moved page's URL alive. Undefined if only the host can. */
  redirectSyntax?: RedirectSyntax;
  /** Its pages are linked to without their `.html`. */
  hasCleanUrls?: boolean;

  /** `labels` gives what `labelsIn` finds in all the pages. */
  knowsFragment?(id: string, file: string, isBare: boolean, labels: () => ReadonlySet<string>): boolean;
  /** The names in a file that links on any page of the site may use. */
  labelsIn?(text: string): string[];
}

export interface Entry {
  literal: Literal;
  /** For the destination of a redirect: its source, in the same form. */
  redirectFrom?: string | undefined;
  /** It is only a part of a pattern, which a person must rewrite. */
  isReadOnly?: boolean;
  form: Form;
}

/** How an entry names its page: it is a link on the site that `layout` describes, once `prefix` is put before it. */
export interface Form {
  layout: Layout;
  prefix: string;
  /** A relative entry starts at this page, which need not exist. */
  page?: string;
  /** Only a URL is percent-encoded. A name is a source path or an id. */
  kind: "URL" | "name" | "name with fragment" | "folder";
}

/** The generator looks for a file by its path, then by a name, and failing that leaves a URL. */
export interface Href {
  files?: (string | undefined)[];
  names?: string[];
  /** The source files that the author thinks of, where the generator does not look at `files`. */
  likelyFiles?: (string | undefined)[];
  /** Any such file is copied to the site, as a bundler does with images. */
  isBundled?: boolean;
  /** Relative to the page, or with a leading `/`. */
  url?: string | undefined;
  /** The generator puts the site's base before a leading `/`. */
  addsBase?: boolean;
  /** A strict build fails unless one of `files` exists, even if the URL works. */
  checksFiles?: boolean;
  /** The build fails unless the URL has just the page's ending. */
  checksEnding?: boolean;
  /** Why the link may work although it leads to nothing. */
  doubt?: Doubt | undefined;
  /** What a plugin or a theme that we cannot see may make of the link instead. No fix relies on an unlikely one. */
  pluginRewrite?: (Href & { cause: string; isUnlikely?: boolean }) | undefined;
}

export interface UrlPattern {
  /** `:name` stands for one part of a URL, and `*` for all the rest. */
  pattern: string;
  cause: string;
  /** Where a redirect leads, if that is on the site. */
  destination?: string | undefined;
}

export interface Code {
  /** Such as "the plugin gen-files". */
  name: string;
  /** Its source and its options, as far as they can be read. */
  text: string;
  /** It is known to add source files, which links can name as `api/client.md`. */
  addsSources?: boolean;
  mayRedirect?: boolean;
}

export interface MovedSource {
  cause: string;
  /** Where it is redirected. */
  url: string;
}

/** The reasons not to publish a file whose links are meant for the site all the same. */
export const DRAFT = "is a draft";
export const PARTIAL = "is only a part of other pages";

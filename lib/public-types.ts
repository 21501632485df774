// Shipped as the package's declarations, so it imports nothing: users need not have markdownlint's types.

/** Which repairs come with a fix. */
export type FixLevel = "off" | "spelling" | "confident" | "likely" | "nearest";

/** Where links must work. */
export type FlavorName =
  | "github"
  | "gitlab"
  | "mkdocs"
  | "docusaurus"
  | "vitepress"
  | "jekyll"
  | "hugo"
  | "mdbook"
  | "pandoc"
  | "starlight"
  | "vuepress"
  | "myst"
  | "docsify";

/** The rule's configuration. */
export interface Options {
  /** Accept a fragment that differs from an anchor only in letter case. */
  ignore_case?: boolean;
  /** Skip the links whose decoded fragment matches this regular expression. */
  ignored_pattern?: string;
  /** Skip the links whose decoded path, as written or from the repository's root, matches a glob such as `*.pdf`. */
  ignored_paths?: readonly string[];
  /** Which repairs come with a fix. */
  fix?: FixLevel;
  /** Check the fragments of relative links to other Markdown files. */
  other_files?: boolean;
  /** The folder that a leading `/` means, relative to the repository's root. */
  root_path?: string;
  /** Where links must work: one name, or a list for all of them at once. */
  flavor?: FlavorName | readonly FlavorName[];
  /** Turn an undefined `[Heading text][]` into a link. */
  heading_references?: boolean;
  /** Use git history as evidence for repairs. */
  history?: boolean;
  /** Also check links and images with no fragment, other file types, and ranges of lines. */
  all_links?: boolean;
  /** URL prefixes of the repository or its site, so that links under them are checked. */
  own_urls?: readonly string[];
  /** Give a finding, with the reason, for each suspect and each link that could not be judged. */
  report_unchecked?: boolean;
  /** Use history to report links that no longer lead where they led when they were written. */
  drift?: boolean;
  /** With a fix, also renew link text that was the old heading or the old path. */
  link_text?: boolean;
  /** Report only the links that were not already broken where this branch left that git ref. */
  since?: string;
}

/** A micromark token. Lines and columns start at 1. */
export interface Token {
  readonly type: string;
  readonly text: string;
  readonly startLine: number;
  readonly startColumn: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly children: readonly Token[];
}

/** What the rule uses of markdownlint's `RuleParams`. */
export interface RuleParams {
  readonly name: string;
  readonly config: unknown;
  readonly lines: readonly string[];
  readonly frontMatterLines: readonly string[];
  readonly parsers: { readonly micromark: { readonly tokens: readonly Token[] } };
}

/** What the rule uses of markdownlint's `RuleOnErrorInfo`. */
export interface RuleError {
  lineNumber: number;
  detail?: string;
  context?: string;
  range?: number[];
  fixInfo?: { editColumn?: number; deleteCount?: number; insertText?: string };
}

/** Fits markdownlint's `Rule`. */
export interface Rule {
  names: string[];
  description: string;
  /** A `URL`, where the program has that type. */
  information?: typeof globalThis extends { URL: { prototype: infer Url } } ? Url : { href: string };
  tags: string[];
  parser: "micromark";
  function(params: RuleParams, onError: (error: RuleError) => void): void;
}

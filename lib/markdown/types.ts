export type { Token } from "../public-types.js";

/** A stretch of one line. */
export interface Range {
  line: number;
  column: number;
  length: number;
}

/** A piece of inline content. Renderers differ in which kinds they put into a heading's id. */
export interface Span {
  kind:
    | "text"
    | "escape"
    | "entity"
    | "code"
    | "url"
    | "image"
    | "html"
    | "footnote"
    | "break"
    | "linkStart"
    | "linkEnd"
    | "emphasisEnd";
  /** What a reader sees on GitHub. For an image this is its alt text, and for a footnote its number. */
  text: string;
  /** What the author typed. For `linkEnd` this is the `[label]` of a reference link. */
  source: string;
}

export interface Heading {
  line: number;
  lastLine: number;
  level: number;
  syntax: "atx" | "setext" | "html";
  /** The text as typed, without the heading's markers. Empty for an HTML heading. */
  source: string;
  spans: Span[];
  /** It is the term of a definition list, which some renderers treat as a heading. */
  isTerm?: true;
  inFootnote: boolean;
  inList: boolean;
  /** Inside an element such as `<details>` that has no `markdown` attribute. Only a `rawInsideHtml` dialect knows. */
  inRawHtml: boolean;
}

/** The `id` or `name` of an HTML tag. */
export interface HtmlId {
  id: string;
  tag: string;
  attribute: "id" | "name";
  line: number;
}

/** A `{...}` that some renderers read as attributes. */
export interface Braces {
  content: string;
  line: number;
  /** What it touches on its left. An `element` is a link, an image or a code span. */
  follows: "element" | "emphasis" | "bracket" | "text" | "lineStart" | "blockStart" | "codeFence" | "colonFence";
  endsBlock: boolean;
  /** Its block starts as a table's caption does in Pandoc, with `:` or `Table:`. */
  inCaption: boolean;
}

/** A part of a link's destination. */
export interface Part {
  /** Without Markdown escapes and entities, but still percent-encoded. */
  value: string;
  /** The text that was found in `range`. No edit is made if another stands there. */
  typed: string;
  /** Ends with its first line if the part wraps. */
  range: Range;
}

/** How a link is written, which decides what a generator makes of it. */
export type Syntax =
  | "markdown"
  | "html"
  /** `<Card href="/a">` */
  | "component"
  /** `{{< ref "a.md" >}}` or `{% link a.md %}` */
  | "source template"
  /** `{% post_url 2024-05-01-a %}` */
  | "post template"
  /** `{{ "/a" | relative_url }}` */
  | "url template"
  /** docsify's `a?id=b` */
  | "query"
  /** `--8<-- "a.md"` or `import A from "./a.mdx"` */
  | "include"
  /** A string in a site's settings, as in `nav: [a.md]` */
  | "setting";

/** An inline link, an image, a link definition, an `<a href>` or an `<img src>`. */
export interface Link {
  kind: "link" | "image" | "definition";
  syntax: Syntax;
  /** What precedes the `#`, with any query. Empty for a link within the page. */
  path: Part;
  /** What follows the `#`. Its range covers the `#` too. */
  fragment: Part | undefined;
  /** What lies between the path and the place for a fragment, as in `{% link a.md %}#b`. */
  closing?: string | undefined;
  /** For a definition, its label. */
  text: string;
  /** For an inline link whose text is on the line of its destination, and holds no image or HTML. */
  textPlace?: TextPlace | undefined;
  brackets?: Brackets | undefined;
  /** One edit cannot mend it, as when the destination continues on the next line. */
  wraps: boolean;
  /** The first line of the outermost list, if the link opens an item as in a table of contents. */
  list: number | undefined;
  /** It has a space in its path, and so is only text. */
  hasRawSpace?: boolean;
  /** For a string in a site's settings. `escape` gives what to type between its quotes. */
  setting?: { isUrl: boolean; takesFragment: boolean; redirectFrom: string | undefined; escape(value: string): string };
  /** For an include: the files that a path in it would name from some page, the likeliest first. */
  include?: { filesFor(path: string, from: string): string[]; mayBeElsewhere: boolean };
}

/** What makes an inline link or image one: its `[` or `![`, and its `](…)`, which is on the line of its destination. */
export interface Brackets {
  linesAbove: number;
  opening: { column: number; text: string };
  closing: { column: number; text: string };
}

/** Where a link's text is, inside any emphasis around all of it. */
export interface TextPlace {
  column: number;
  /** The column after it. */
  end: number;
  /** It is one code span. */
  isCode: boolean;
  inTable: boolean;
}

/** A `[label][]` or `[text][label]` that has no definition. */
export interface Reference {
  label: string;
  labelIsCode: boolean;
  /** It has the form `[text][label]`. */
  hasText: boolean;
  /** Covers the second pair of brackets, or its first line. */
  range: Range;
  editable: boolean;
  /** As for a link. */
  list: number | undefined;
}

export interface FootnoteMark {
  /** As typed at the footnote's first mark. */
  label: string;
  /** Footnotes are numbered in the order of their first marks. */
  number: number;
  /** 1 for a footnote's first mark, 2 for its second. */
  use: number;
}

export interface Page {
  /**
   * The lines of the file, in which every line number counts. Those of the front matter are empty.
   * Unless the dialect has code of its own, the host may have blanked the comments.
   */
  lines: readonly string[];
  frontMatter: readonly string[];
  headings: Heading[];
  /** Lines such as `##Title`, which are text until someone adds the space. */
  headingsWithoutSpace: { line: number; level: number; title: string }[];
  /** The blocks of code. */
  code: { line: number; lastLine: number }[];
  htmlIds: HtmlId[];
  braces: Braces[];
  footnoteMarks: FootnoteMark[];
  links: Link[];
  references: Reference[];
}

/** How a renderer's block syntax departs from GitHub's. */
export interface Dialect {
  /** Turns the renderer's lines into CommonMark. It may change only how lines start, or empty them. */
  rewrite?: (lines: readonly string[]) => readonly string[];
  /** As in MDX, neither indentation nor an HTML tag switches Markdown off. */
  markdownEverywhere?: boolean;
  /** What lies in an element such as `<details>` is not Markdown, unless that has a `markdown` attribute. */
  rawInsideHtml?: boolean;
  /** What looks like front matter is rendered as Markdown. */
  noFrontMatter?: boolean;
  /** Of several definitions of one label, the last counts and not the first. */
  lastDefinitionWins?: boolean;
  /** A template engine runs on the page before Markdown does. */
  hasTemplates?: boolean;
  rawBlocks?: RawBlock[];
  /** Global. Matches each call of code in a page's prose, such as a component, with what it is given. */
  codeCalls?: RegExp;
  /** Matches the prose of a page that takes in content which we cannot read. */
  unseenContent?: RegExp;
  ownLinks?: OwnLink[];
}

/** A block whose body is no Markdown. Without its closing, it is no block. */
export interface RawBlock {
  /** Matches at the start of a line's text. */
  opening: RegExp;
  closingOf(opening: RegExpExecArray): RegExp;
}

/** Links in a generator's own syntax. `mayHaveLink` must accept them too, or their page may be skipped. */
export interface OwnLink {
  syntax: Syntax;
  /** A page needs a line that matches this, which is faster to test. */
  mark: RegExp;
  /** It has the flags `d` and `g`, and the groups `path` and `id` or `idAfter`. One character precedes the id. */
  pattern: RegExp;
}

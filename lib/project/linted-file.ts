import type { Document } from "../markdown/index.js";
import { once } from "../util/once.js";
import type { Encoding, Location, Nowhere } from "../workspace/index.js";

/** The text that is being checked, and its place on disk. Lines count from the top of the file, as an editor's do. */
export class LintedFile {
  readonly document: Document;
  readonly whereabouts: Location | Nowhere;
  /** Undefined if the text has no place on disk. */
  readonly location: Location | undefined;
  /** With its front matter, and with dots in place of the text of comments. */
  readonly text: () => string;
  /** What the program that writes a fix has to cope with. */
  readonly encoding: () => Encoding;

  constructor(document: Document, whereabouts: Location | Nowhere, encoding: () => Encoding = () => "UTF-8") {
    this.document = document;
    this.whereabouts = whereabouts;
    this.location = whereabouts.kind === "on disk" ? whereabouts : undefined;
    this.text = once(() => [...document.frontMatterLines, ...document.lines()].join("\n"));
    this.encoding = encoding;
  }

  /** With the text of its comments. */
  readonly source = once(() => [...this.document.frontMatterLines, ...this.document.source()].join("\n"));

  /** With the text of its comments. */
  lineAt(line: number): string {
    const { source, frontMatterLines } = this.document;
    return frontMatterLines[line - 1] ?? source()[line - 1 - frontMatterLines.length] ?? "";
  }
}

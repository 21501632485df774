import type { HostDocument } from "../markdown/index.js";
import type { Settings } from "../options.js";
import type { RuleParams } from "../public-types.js";
import { once } from "../util/once.js";
import type { Encoding, Location, Nowhere, Workspace } from "../workspace/index.js";

/** The text that the host passes, and its place on disk. Lines count from the top of the file, as an editor's do. */
export class LintedFile {
  readonly document: HostDocument;
  readonly whereabouts: Location | Nowhere;
  /** Undefined if the text has no place on disk. */
  readonly location: Location | undefined;
  /** With its front matter. The host has blanked its comments. */
  readonly text: string;
  /** How the file is saved, which decides whether the host can write a fix to it safely. */
  readonly encoding: () => Encoding;
  /** The text holds U+FFFD, which stands for bytes that the host could not decode. */
  readonly mayBeUndecoded: boolean;

  constructor({ name, lines, frontMatterLines, parsers }: RuleParams, workspace: Workspace, settings: Settings) {
    const allLines = [...frontMatterLines, ...lines];
    this.document = { tokens: parsers.micromark.tokens, lines, frontMatterLines };
    this.whereabouts = workspace.locate(name, allLines, settings);
    this.location = this.whereabouts.kind === "on disk" ? this.whereabouts : undefined;
    this.text = allLines.join("\n");
    this.encoding = once(() => workspace.encodingOf(name));
    this.mayBeUndecoded = this.text.includes("\uFFFD");
  }
}

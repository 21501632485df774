import { clearHtmlCommentText } from "markdownlint-rule-helpers";
import type { RuleParams } from "../public-types.js";
import { once } from "../util/once.js";
import { splitLines } from "../util/text.js";
import { frontMatterOf } from "./front-matter.js";
import { restoreComments } from "./host-differences.js";
import type { Token } from "./types.js";

/** A text that is being checked, in the form that markdownlint gives it. */
export interface Document {
  frontMatterLines: readonly string[];
  /** What follows the front matter, with dots in place of the text of comments. */
  lines(): readonly string[];
  /** The same lines with their comments. */
  source(): readonly string[];
  /** Undefined if no host has parsed the text. */
  tokens: readonly Token[] | undefined;
  /** It is no Markdown, but a file of a site's settings. */
  isSettings?: boolean;
}

export function documentFromHost({ lines, frontMatterLines, parsers }: RuleParams): Document {
  const { tokens } = parsers.micromark;
  return { frontMatterLines, lines: () => lines, tokens, source: once(() => restoreComments(tokens, lines)) };
}

/** `text` has no byte-order mark. `frontMatter` is a sticky pattern in place of the host's own. */
export function documentFromText(text: string, frontMatter?: RegExp): Document {
  const all = splitLines(text);
  const frontMatterLines = frontMatterOf(frontMatter ? all.join("\n") : text, frontMatter);
  const source = all.slice(frontMatterLines.length);
  const lines = once(() => (text.includes("<!--") ? splitLines(clearHtmlCommentText(source.join("\n"))) : source));
  return { frontMatterLines, lines, tokens: undefined, source: () => source };
}

export function documentFromSettings(text: string): Document {
  const lines = splitLines(text);
  return { frontMatterLines: [], lines: () => lines, tokens: undefined, source: () => lines, isSettings: true };
}

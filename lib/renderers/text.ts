import type { Span } from "../markdown/index.js";
import { wellFormed } from "../util/text.js";

/** What a renderer takes from each kind of span. For a kind that is left out, it takes what GitHub shows. */
export type TextRules = Partial<Record<Span["kind"], (span: Span, previous: Span | undefined) => string>>;

export const nothing = (): string => "";
export const asShown = ({ text }: Span): string => text;
export const asTyped = ({ source }: Span): string => source;
/** Smart punctuation turns `--` and `---` into dashes, which slugs drop. */
export const withSmartDashes = ({ text }: Pick<Span, "text">): string => text.replace(/-{2,3}/g, "–");

/** Drops the attributes in `[link](url){#id}`, which belong to the element that they touch. */
export const withoutInlineAttributes = ({ text }: Span, previous: Span | undefined): string =>
  /^(?:linkEnd|image|code|emphasisEnd)$/.test(previous?.kind ?? "") ? text.replace(/^\{[^{}]*\}/, "") : text;

/** `:rocket:` */
export const ICON = /(?<![\w:]):[a-z+][\w+-]*:(?![\w:])/g;

export const withoutIcons = (text: string): string => text.replace(ICON, "");

export function textOf(spans: readonly Span[], rules: TextRules): string {
  const read = (span: Span, index: number): string =>
    rules[span.kind]?.(span, spans[index - 1]) ?? (span.kind === "image" ? "" : span.text);
  return wellFormed(spans.map(read).join(""));
}

/** Lower-cases each character by itself, so a word's final `Σ` becomes `σ` and not `ς`. */
export const lowerEach = (text: string): string =>
  (text.includes("Σ") ? text.replaceAll("Σ", "σ") : text).toLowerCase();

export const lowerAscii = (text: string): string => text.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase());

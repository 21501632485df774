// Ids that code makes, such as a hook or a component. They nearly always come from text on the page.
import { type Page, proseOf } from "../markdown/index.js";
import type { Renderer } from "./types.js";

export interface Unseen {
  /** The page takes in content that we cannot read, so any id may exist. */
  anything: boolean;
  /** The page's words, as ` one two `, if code runs on it. */
  words: string;
  /** An id may be one of these, or go on from one with a dot or a hyphen. */
  prefixes: string[];
}

/** A link does not make its own target. */
const LINK_TO_ANCHOR =
  /\[[^[\]]{0,300}\]\([^()#]{0,300}#[^()]{0,300}\)|^ *\[[^[\]\n]+\]:.*|(?:href="|\]\()[^\s"()#]{0,300}#[^\s"()]*|\?id=[^\s)]*|#[\w-]+["'](?= *(?:[%>]\}\}|\|))/gm;

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

export function unseenIn(page: Page, { dialect, unseenPrefixes }: Renderer, hasHooks: boolean): Unseen | undefined {
  if (!hasHooks && !dialect.unseenCode) return undefined;
  const prose = proseOf(page);
  const hasOwnCode = dialect.unseenCode?.test(prose) ?? false;
  const runsCode = hasHooks || hasOwnCode;
  // A page that is nothing but a component, such as a playground, has fragments of its own making.
  const isOnlyCode = hasOwnCode && page.headings.length === 0 && !/^ *\p{L}+ \p{L}+ \p{L}+ /mu.test(prose);
  const words = runsCode ? ` ${wordsOf(page.lines.join("\n").replace(LINK_TO_ANCHOR, " ")).join(" ")} ` : "";
  return {
    anything: isOnlyCode || (dialect.unseenContent?.test(prose) ?? false),
    words,
    prefixes: unseenPrefixes?.(prose) ?? [],
  };
}

export function mergeUnseen(all: (Partial<Unseen> | undefined)[]): Unseen {
  return {
    anything: all.some((each) => each?.anything),
    words: all.map((each) => each?.words ?? "").join(""),
    prefixes: all.flatMap((each) => each?.prefixes ?? []),
  };
}

/** `#r-items.fn` may come from a line `r[items.fn]`, and `#t-soil.dry` from `tag:soil.dry`. */
export function mayExistUnseen(id: string, { anything, words, prefixes }: Unseen): boolean {
  if (anything || prefixes.includes(id.split(/[.-]/, 1)[0] as string)) return true;
  const all = wordsOf(id);
  // The first word may be a prefix that the code adds, if what follows is telling enough.
  const hasPrefix = all.length > 2 || (all[0]?.length ?? 0) <= 2 || /[a-z][A-Z]/.test(id);
  const forms = hasPrefix ? [all, all.slice(1)] : [all];
  return forms.some((form) => form.length > 0 && words.includes(` ${form.join(" ")} `));
}

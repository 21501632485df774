import type { Page } from "../markdown/index.js";
import { Counter } from "./counter.js";
import { hasClosingHashes, htmlIds, splitHeading, trailingBraces } from "./explicit-ids.js";
import { footnoteIds, markdownHeadings } from "./structure.js";
import { lowerAscii, nothing, type TextRules, withSmartDashes } from "./text.js";
import type { Id } from "./types.js";
import { alsoAccepted, bySettings } from "./variants.js";

const slug = (text: string): string =>
  text
    .trim()
    .replace(/[^\p{Alphabetic}\p{N}_\s-]/gu, "")
    .replace(/\s/g, "-");

function headingIds(page: Page, isSmart: boolean, lowerCase: (text: string) => string): Id[] {
  const counter = new Counter();
  const rules: TextRules = isSmart ? { text: withSmartDashes, html: nothing } : { html: nothing };
  return markdownHeadings(page, true).map((heading) => {
    const takesBraces = !hasClosingHashes(heading, page);
    const { text } = splitHeading(heading, rules, () => takesBraces);
    // Only a `#word` by itself names the id.
    const explicitId = takesBraces
      ? /(?:^|\s)(?:#|id=)(\S+)/.exec(trailingBraces(heading)?.content ?? "")?.[1]
      : undefined;
    return { id: explicitId ?? counter.unique(slug(lowerCase(text))), heading };
  });
}

interface Settings {
  smartPunctuation: boolean | undefined;
  /** Version 0.4 lowers only A to Z, and has smart punctuation off unless it is set. */
  mayBeOlder: boolean;
}

export const mdbookWith = bySettings(({ smartPunctuation, mayBeOlder }: Settings) => ({
  dialect: { noFrontMatter: true, codeCalls: /\{\{\s*#(?!title\b)[^{}]{0,500}/g },
  ids: (page) => [
    ...headingIds(page, smartPunctuation ?? true, (text) => text.toLowerCase()),
    ...alsoAccepted(mayBeOlder ? headingIds(page, smartPunctuation ?? false, lowerAscii) : []),
    ...htmlIds(page),
    ...footnoteIds(page, ({ label, use }) => [`footnote-${label}`, `fr-${label}-${use}`]),
  ],
}));

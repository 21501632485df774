import type { Anchors } from "../anchors.js";
import { type Catalog, catalogOf, type Entry } from "./catalog.js";
import { type Comparison, compareLetters, compareWords } from "./compare.js";
import { type Name, nameOf, sectionNumberOf, unnumbered } from "./names.js";
import { respellingsOf } from "./same-id.js";

/** A section that a broken link may have meant, with how the two compare. */
export interface Match {
  entry: Entry;
  /** The section's id that is most like the fragment. */
  id: string;
  isRespelling: boolean;
  /** The link's text is the heading. */
  isNamedByText: boolean;
  /** The fragment starts with the heading's section number. */
  hasSameNumber: boolean;
  byFragment: Comparison;
  byText: Comparison;
  /** The share of the fragment's letters that agree with the id's. */
  letters: number;
}

/** Compares one broken link with sections, each at most once. */
export class Matcher {
  readonly #catalog: Catalog;
  readonly #fragment: Name;
  readonly #text: Name;
  readonly #respellings: Entry[];
  readonly #named: Entry[];
  readonly #resembling: Entry[];
  readonly #matches = new Map<Entry, Match>();

  constructor(id: string, text: string, anchors: Anchors) {
    this.#catalog = catalogOf(anchors);
    const fragment = nameOf(id);
    this.#text = nameOf(text);
    // A slug runs words together, and the text that it was made from still has them apart.
    this.#fragment =
      this.#text.key === fragment.key && this.#text.words.length > fragment.words.length ? this.#text : fragment;
    this.#respellings = respellingsOf(fragment, anchors);
    this.#named = this.#catalog.titled(this.#text);
    this.#resembling =
      this.#respellings.length > 0
        ? this.#respellings
        : [...this.#named, ...this.#catalog.shortlist([fragment, this.#text])];
  }

  /** The sections that resemble the link, and the given ones. */
  matches(others: Entry[]): Match[] {
    return [...new Set([...this.#resembling, ...others])].map((entry) => {
      const match = this.#matches.get(entry) ?? this.#match(entry);
      this.#matches.set(entry, match);
      return match;
    });
  }

  #match(entry: Entry): Match {
    const byId = entry.ids.map(({ id, name }) => ({
      id,
      isTitle: name === entry.title,
      byFragment: this.#compare(this.#fragment, name, entry),
      letters: compareLetters(this.#fragment, name),
    }));
    const best = byId.reduce((a, b) => (b.byFragment.likeness + b.letters > a.byFragment.likeness + a.letters ? b : a));
    return {
      entry,
      id: best.id,
      isRespelling: this.#respellings.includes(entry),
      isNamedByText: this.#named.includes(entry),
      hasSameNumber: entry.isNumbered && sectionNumberOf(this.#fragment) === sectionNumberOf(entry.title),
      byFragment: best.byFragment,
      byText:
        this.#fragment.key === this.#text.key && best.isTitle
          ? best.byFragment
          : this.#compare(this.#text, entry.title, entry),
      letters: best.letters,
    };
  }

  /** A section's number counts for a match when it is the same, and not against one when it has changed. */
  #compare(from: Name, to: Name, { isNumbered }: Entry): Comparison {
    const { weightOf } = this.#catalog;
    if (!isNumbered || sectionNumberOf(from) === sectionNumberOf(to)) return compareWords(from, to, weightOf);
    const comparison = compareWords(unnumbered(from), unnumbered(to), weightOf);
    return comparison.change === "slips" ? { ...comparison, change: "gained" } : comparison;
  }
}

import {
  type Name,
  type NamedSection,
  nameOf,
  type SectionIndex,
  sectionNumberOf,
  unnumbered,
} from "../../project/index.js";
import { memoize } from "../../util/memoize.js";
import { type Comparison, compareLetters, compareWords } from "./compare.js";
import { type Search, searchIn } from "./search.js";

/** A section that a broken link may have meant, with how the two compare. */
export interface Match {
  named: NamedSection;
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
  readonly #search: Search;
  readonly #fragment: Name;
  readonly #text: Name;
  readonly #respellings: NamedSection[];
  readonly #namedByText: NamedSection[];
  readonly #resembling: NamedSection[];
  readonly #matchOf = memoize((named: NamedSection) => this.#match(named));

  constructor(id: string, text: string, index: SectionIndex) {
    this.#search = searchIn(index);
    const fragment = nameOf(id);
    this.#text = nameOf(text);
    // In `[open(path)](#openpath)`, only the text has the words apart.
    this.#fragment =
      this.#text.key === fragment.key && this.#text.words.length > fragment.words.length ? this.#text : fragment;
    this.#respellings = index.respellings(fragment);
    this.#namedByText = index.titled(this.#text);
    this.#resembling =
      this.#respellings.length > 0
        ? this.#respellings
        : [...this.#namedByText, ...this.#search.shortlist([fragment, this.#text])];
  }

  /** The sections that resemble the link, and the given ones. */
  matches(others: NamedSection[]): Match[] {
    return [...new Set([...this.#resembling, ...others])].map(this.#matchOf);
  }

  /** The section with the number that the fragment starts with, if there is just one. */
  withSameNumber(): Match[] {
    const sections = this.#search.numbered(sectionNumberOf(this.#fragment));
    return sections.length === 1 ? sections.map(this.#matchOf) : [];
  }

  #match(named: NamedSection): Match {
    const byId = named.ids.map(({ id, name }) => ({
      id,
      isTitle: name === named.title,
      byFragment: this.#compare(this.#fragment, name, named),
      letters: compareLetters(this.#fragment, name),
    }));
    const best = byId.reduce((a, b) => (b.byFragment.likeness + b.letters > a.byFragment.likeness + a.letters ? b : a));
    return {
      named,
      id: best.id,
      isRespelling: this.#respellings.includes(named),
      isNamedByText: this.#namedByText.includes(named),
      hasSameNumber: named.isNumbered && sectionNumberOf(this.#fragment) === sectionNumberOf(named.title),
      byFragment: best.byFragment,
      byText:
        this.#fragment.key === this.#text.key && best.isTitle
          ? best.byFragment
          : this.#compare(this.#text, named.title, named),
      letters: best.letters,
    };
  }

  /** A section's number counts for a match when it is the same, and not against one when it has changed. */
  #compare(from: Name, to: Name, { isNumbered }: NamedSection): Comparison {
    const { weightOf } = this.#search;
    if (!isNumbered || sectionNumberOf(from) === sectionNumberOf(to)) return compareWords(from, to, weightOf);
    const comparison = compareWords(unnumbered(from), unnumbered(to), weightOf);
    return comparison.change === "slips" ? { ...comparison, change: "gained" } : comparison;
  }
}

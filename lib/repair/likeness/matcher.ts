import {
  type IndexedSection,
  type Name,
  nameOf,
  type SectionIndex,
  sectionNumberOf,
  unnumbered,
} from "../../project/index.js";
import { memoize } from "../../util/memoize.js";
import { type Comparison, compareLetters, compareWords } from "./compare.js";
import { type Search, searchIn } from "./shortlist.js";
import { countTypos } from "./typos.js";
import type { IsMeant } from "./usage.js";

/** A section that a broken link may have meant, with how the two compare. */
export interface Match {
  named: IndexedSection;
  /** The section's id that is most like the fragment. */
  id: string;
  isRespelling: boolean;
  /** How many typos make the fragment of the id, if that is all that parts them. */
  typos: number | undefined;
  /** The link's text is the heading. */
  isNamedByText: boolean;
  /** The fragment is the last part of a heading such as `server.port`. */
  isMember: boolean;
  /** The fragment starts with the heading's section number. */
  hasSameNumber: boolean;
  byFragment: Comparison;
  byText: Comparison;
  /** The fragment has the id's hyphens and other signs. That tells `logger-bindings` from `loggerbindings`. */
  hasSameSigns: boolean;
  /** The share of the fragment's letters that agree with the id's. */
  letters: number;
}

/** Compares one broken link with sections, each at most once. */
export class Matcher {
  readonly #search: Search;
  readonly #isMeant: IsMeant;
  readonly #signs: string;
  readonly #fragment: Name;
  readonly #text: Name;
  readonly #respellings: IndexedSection[];
  readonly #namedByText: IndexedSection[];
  readonly #resembling: IndexedSection[];
  readonly #matchOf = memoize((named: IndexedSection) => this.#match(named));

  constructor(id: string, text: string, index: SectionIndex, isMeant: IsMeant) {
    this.#signs = signsOf(id);
    this.#isMeant = isMeant;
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
        : [...this.#namedByText, ...[fragment, this.#text].flatMap(this.#search.shortlist)];
  }

  /** The sections that resemble the link, and the given ones. */
  matches(others: IndexedSection[]): Match[] {
    return [...new Set([...this.#resembling, ...others])].map(this.#matchOf);
  }

  /** The section with the number that the fragment starts with, if there is just one. */
  withSameNumber(): Match[] {
    const sections = this.#search.numbered(sectionNumberOf(this.#fragment));
    return sections.length === 1 ? sections.map(this.#matchOf) : [];
  }

  #match(named: IndexedSection): Match {
    const byId = named.ids.map((each) => ({
      id: each.id,
      isTitle: each.name === named.title,
      byFragment: this.#compare(this.#fragment, each.name, named),
      typos: countTypos(this.#fragment, [each.name, spellingOf(each).name], this.#isMeant),
      hasSameSigns: spellingOf(each).signs === this.#signs,
      letters: compareLetters(this.#fragment, each.name),
    }));
    const { isTitle, ...best } = byId.reduce((a, b) => (isNearer(b, a) ? b : a));
    return {
      named,
      ...best,
      isRespelling: this.#respellings.includes(named),
      isNamedByText: this.#namedByText.includes(named),
      isMember: memberOf(named) === this.#fragment.key,
      hasSameNumber: named.isNumbered && sectionNumberOf(this.#fragment) === sectionNumberOf(named.title),
      byText:
        this.#fragment.key === this.#text.key && isTitle
          ? best.byFragment
          : this.#compare(this.#text, named.title, named),
    };
  }

  /** A section's number counts for a match when it is the same, and not against one when it has changed. */
  #compare(from: Name, to: Name, { isNumbered }: IndexedSection): Comparison {
    const { weightOf } = this.#search;
    return !isNumbered || sectionNumberOf(from) === sectionNumberOf(to)
      ? compareWords(from, to, weightOf, this.#isMeant)
      : compareWords(unnumbered(from), unnumbered(to), weightOf, this.#isMeant);
  }
}

const memberOf = memoize(({ section }: IndexedSection): string | undefined => {
  const member = /^(?:[\w$]{1,100}\.){1,9}([a-z_$][\w$]*)(?:\(.*)?$/i.exec(section.title)?.[1];
  return member && nameOf(member).key;
}, new WeakMap());

/** `x_x-x` for `max_size-option`. */
const signsOf = (id: string): string => id.replace(/[\p{L}\p{M}\p{N}]+/gu, "x");

/** An id is compared with every broken link, and may be long. */
const spellingOf = memoize(({ id }: { id: string }) => ({ name: nameOf(id), signs: signsOf(id) }), new WeakMap());

type IdMatch = Pick<Match, "typos" | "hasSameSigns" | "byFragment" | "letters">;

function isNearer(a: IdMatch, b: IdMatch): boolean {
  if (a.typos !== b.typos) return (a.typos ?? Infinity) < (b.typos ?? Infinity);
  if (a.typos !== undefined) return a.hasSameSigns && !b.hasSameSigns;
  return a.byFragment.likeness + a.letters > b.byFragment.likeness + b.letters;
}

import { meanShare, type WordPairs } from "./word-pairs.js";

/** Compares a text with many at once, in time that grows with what they have in common. */
export class TextIndex<Item> {
  readonly #positions: Map<Item, number>;
  readonly #sizes: number[];
  /** Sorted. Each is a pair of words times the number of texts, plus the position of a text that has it. */
  readonly #entries: Float64Array;

  constructor(items: Item[], textOf: (item: Item) => WordPairs) {
    const entries = items.map((item, position) => [...textOf(item)].map((pair) => pair * items.length + position));
    this.#positions = new Map(items.map((item, position) => [item, position]));
    this.#sizes = entries.map(({ length }) => length);
    this.#entries = new Float64Array(this.#sizes.reduce((sum, size) => sum + size, 0));
    let end = 0;
    for (const ofText of entries) {
      this.#entries.set(ofText, end);
      end += ofText.length;
    }
    this.#entries.sort();
  }

  /** As `shareInCommon` gives them. Undefined for an item that the index lacks. */
  sharesInCommonWith(text: WordPairs): (item: Item) => number | undefined {
    const counts = this.#sizes.map(() => 0);
    for (const pair of text) {
      const least = pair * counts.length;
      for (const entry of this.#entries.subarray(this.#firstFrom(least), this.#firstFrom(least + counts.length)))
        (counts[entry - least] as number)++;
    }
    return (item) => {
      const position = this.#positions.get(item) ?? -1;
      const count = counts[position];
      return count && meanShare(count, text.size, this.#sizes[position] as number);
    };
  }

  #firstFrom(least: number): number {
    let [low, high] = [0, this.#entries.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#entries[middle] as number) < least) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

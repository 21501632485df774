import { groupBy } from "../../util/group-by.js";
import { LIMITS } from "./thresholds.js";

/** Each run of three letters in a key, hashed. Padding gives the first and last letters runs of their own. */
function triplesOf(key: string): number[] {
  const triples: number[] = [];
  const end = Math.min(key.length, LIMITS.nameLength);
  let triple = 0;
  for (let index = 0; end > 0 && index <= end; index++) {
    triple = ((triple << 10) | ((index < key.length ? key.charCodeAt(index) : 0) % 1021)) & 0x3fffffff;
    triples.push(triple);
  }
  return triples;
}

/** Finds the items whose keys share the most runs of letters with a query, without comparing it to each. */
export class LetterIndex<Item extends { key: string }> {
  readonly #items: readonly Item[];
  /** For each run of letters, the positions of the items that have it. */
  readonly #holders: Map<number, number[]>;
  readonly #sizes: Uint16Array;
  /** Scratch space, all zero between queries. */
  readonly #counts: Uint16Array;

  constructor(items: readonly Item[]) {
    this.#items = items;
    this.#sizes = Uint16Array.from(items, ({ key }) => Math.min(key.length, LIMITS.nameLength));
    this.#counts = new Uint16Array(items.length);
    this.#holders = groupBy(items.keys(), (position) => triplesOf((items[position] as Item).key));
  }

  /** Nearest first. */
  nearest(key: string): Item[] {
    const lists = new Set(triplesOf(key).map((triple) => this.#holders.get(triple)));
    const rarestFirst = [...lists].filter((list) => list !== undefined).sort((a, b) => a.length - b.length);

    const counts = this.#counts;
    const touched: number[] = [];
    let budget = LIMITS.indexEntries;
    for (const holders of rarestFirst) {
      // Reading only some of a run's holders would favour the top of the page.
      if (holders.length > budget) break;
      budget -= holders.length;
      for (const item of holders) if ((counts[item] as number)++ === 0) touched.push(item);
    }

    const best: { item: number; share: number }[] = [];
    let shareToBeat = 0;
    for (const item of touched) {
      const share = (counts[item] as number) / (lists.size + (this.#sizes[item] as number));
      counts[item] = 0;
      if (share <= shareToBeat) continue;
      best.splice(best.findLastIndex((each) => each.share >= share) + 1, 0, { item, share });
      if (best.length > LIMITS.shortlist) best.pop();
      shareToBeat = best[LIMITS.shortlist - 1]?.share ?? 0;
    }
    return best.map(({ item }) => this.#items[item] as Item);
  }
}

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

  constructor(items: readonly Item[]) {
    this.#items = items;
    this.#sizes = Uint16Array.from(items, ({ key }) => Math.min(key.length, LIMITS.nameLength));
    this.#holders = groupBy(items.keys(), (position) => triplesOf((items[position] as Item).key));
  }

  /** Nearest first. */
  nearest(key: string): Item[] {
    const lists = new Set(triplesOf(key).map((triple) => this.#holders.get(triple)));
    const best: Ranked[] = [];
    for (const [position, shared] of countsIn(withinBudget(lists))) {
      rankAmong(best, position, shared / (lists.size + (this.#sizes[position] as number)));
    }
    return best.map(({ position }) => this.#items[position] as Item);
  }
}

/** The shortest lists, whole. Reading only the start of one would favour the top of the page. */
function withinBudget(lists: Set<number[] | undefined>): number[][] {
  let budget = LIMITS.indexEntries;
  const shortestFirst = [...lists].filter((list) => list !== undefined).sort((a, b) => a.length - b.length);
  return shortestFirst.filter(({ length }) => {
    budget -= length;
    return budget >= 0;
  });
}

/** How many of the lists each number is in. */
function countsIn(lists: number[][]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const list of lists) for (const each of list) counts.set(each, (counts.get(each) ?? 0) + 1);
  return counts;
}

interface Ranked {
  position: number;
  share: number;
}

/** Keeps `best` sorted, and no longer than the shortlist. */
function rankAmong(best: Ranked[], position: number, share: number): void {
  if (share <= (best[LIMITS.shortlist - 1]?.share ?? 0)) return;
  best.splice(best.findLastIndex((each) => each.share >= share) + 1, 0, { position, share });
  if (best.length > LIMITS.shortlist) best.pop();
}

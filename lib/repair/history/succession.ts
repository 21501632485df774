import type { Address, LostTarget, Step, Succession, Version } from "./types.js";

/** The successor is certain only if there is just one. */
export const onlyOneOf = <Item>(items: Item[]): Succession<Item> =>
  items.length === 1 ? { successor: items[0], candidates: [] } : { successor: undefined, candidates: items };

/** The first search that finds a successor, or else the first candidates that were found. */
export function firstSuccessful<Item>(...searches: (() => Succession<Item>)[]): Succession<Item> {
  let candidates: Item[] = [];
  for (const search of searches) {
    const found = search();
    if (found.successor) return found;
    if (candidates.length === 0) candidates = found.candidates;
  }
  return { successor: undefined, candidates };
}

export const asAddresses = <Item>(
  { successor, candidates }: Succession<Item>,
  addressOf: (item: Item) => Address,
): Succession<Address> => ({
  successor: successor === undefined ? undefined : addressOf(successor),
  candidates: candidates.map(addressOf),
});

export const lostIn = ({ commit }: Step, lastSeenIn: Version | undefined, found: Succession<Address>): LostTarget => ({
  commit,
  lastSeenIn,
  ...found,
});

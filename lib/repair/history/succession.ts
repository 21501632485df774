import { once } from "../../util/once.js";
import { isInOtherEdition } from "../editions.js";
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

export function lostIn(step: Step, lastSeenIn: Version | undefined, found: Succession<Address>): LostTarget {
  const { successor } = found;
  const isOnlyKept = successor && lastSeenIn && isInNewEdition(successor.file, lastSeenIn.path, step);
  return {
    commit: step.commit,
    lastSeenIn,
    ...(isOnlyKept ? { successor: undefined, candidates: [successor] } : found),
  };
}

/** True if the step copied the docs to the edition of `copy`. Pages that it moved may stay too, but as notes. */
function isInNewEdition(copy: string, original: string, step: Step): boolean {
  if (copy === original) return false;
  const added = step.changedPages().flatMap(({ path, before }) => (before ? [] : path));
  const touched = new Set([...step.changedPages(), ...step.deletedPages()].map(({ path }) => path));
  const earlier = once(() => new Set(step.filesBefore().map(({ path }) => path)));
  return isInOtherEdition(copy, original, added, { has: (path) => !touched.has(path) && earlier().has(path) });
}

import { cachedIn } from "../util/memoize.js";
import type { Id, Renderer } from "./types.js";

/** A renderer for each set of settings. Equal settings give the same object, which the caches are keyed by. */
export function bySettings<Settings>(make: (settings: Settings) => Renderer): (settings: Settings) => Renderer {
  const known = new Map<string, Renderer>();
  return (settings) => cachedIn(known, JSON.stringify(settings), () => make(settings));
}

/** The ids of another version of a renderer. Links to them work, but no repair leads to them. */
export const alsoAccepted = (ids: Id[]): Id[] => ids.map(({ id }) => ({ id }));

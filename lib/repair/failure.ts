import { UnloadableLibrary } from "../util/lazy-import.js";

/** A bug in the search for one repair must not hide a broken link, or cost the other repairs. */
export function unlessItFails<Result>(work: () => Result, otherwise: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof UnloadableLibrary) throw error;
    return otherwise();
  }
}

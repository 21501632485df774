interface Store<Key, Result> {
  has(key: Key): boolean;
  get(key: Key): Result | undefined;
  set(key: Key, result: Result): unknown;
}

/** The result that a store has for a key. The work is done only if it has none yet. */
export function cachedIn<Key, Result>(store: Store<Key, Result>, key: Key, work: (key: Key) => Result): Result {
  const known = store.get(key);
  if (known !== undefined || store.has(key)) return known as Result;
  const result = work(key);
  store.set(key, result);
  return result;
}

/** Does the work once for each key. With a `WeakMap` as the store, a result lives as long as its key. */
export function memoize<Key, Result>(
  work: (key: Key) => Result,
  store: Store<Key, Result> = new Map(),
): (key: Key) => Result {
  return (key) => cachedIn(store, key, work);
}

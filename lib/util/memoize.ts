interface Store<Key, Result> {
  has(key: Key): boolean;
  get(key: Key): Result | undefined;
  set(key: Key, result: Result): unknown;
}

/** Does the work once for each key. With a `WeakMap` as the store, a result lives as long as its key. */
export function memoize<Key, Result>(
  work: (key: Key) => Result,
  store: Store<Key, Result> = new Map(),
): (key: Key) => Result {
  return (key) => {
    if (!store.has(key)) store.set(key, work(key));
    return store.get(key) as Result;
  };
}

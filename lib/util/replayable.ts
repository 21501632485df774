/** Lets a lazy sequence be read many times, while each item is made once. One that throws starts anew next time. */
export function replayable<Item>(start: () => Iterator<Item>): Iterable<Item> {
  let items: Item[] = [];
  let source = start();
  function makeNext(): boolean {
    try {
      const { done, value } = source.next();
      return !done && items.push(value) > 0;
    } catch (error) {
      [items, source] = [[], start()];
      throw error;
    }
  }
  return {
    *[Symbol.iterator]() {
      for (let index = 0; index < items.length || makeNext(); index++) yield items[index] as Item;
    },
  };
}

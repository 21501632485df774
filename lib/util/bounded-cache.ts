/** Keeps the values that are in use, up to a total weight. The newest value stays even if it is heavier. */
export class BoundedCache<Value> {
  readonly #entries = new Map<string, { value: Value; weight: number; isUsed: boolean }>();
  readonly #maxWeight: number;
  #weight = 0;

  constructor(maxWeight: number) {
    this.#maxWeight = maxWeight;
  }

  has(key: string): boolean {
    return this.#entries.has(key);
  }

  get(key: string): Value | undefined {
    const entry = this.#entries.get(key);
    if (entry) entry.isUsed = true;
    return entry?.value;
  }

  set(key: string, value: Value, weight: number): void {
    this.#delete(key);
    // A map keeps its keys in the order in which they were added. One that was used since goes to the end.
    for (const [oldest, entry] of this.#entries) {
      if (this.#weight + weight <= this.#maxWeight) break;
      this.#delete(oldest);
      if (entry.isUsed) this.#add(oldest, entry.value, entry.weight);
    }
    this.#add(key, value, weight);
  }

  #add(key: string, value: Value, weight: number): void {
    this.#entries.set(key, { value, weight, isUsed: false });
    this.#weight += weight;
  }

  #delete(key: string): void {
    this.#weight -= this.#entries.get(key)?.weight ?? 0;
    this.#entries.delete(key);
  }
}

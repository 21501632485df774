/** Hands out ids as most renderers do: a repeat gets the first free one of `-1`, `-2` and so on. */
export class Counter {
  readonly #lastSuffix = new Map<string, number>();

  /** Marks an id as used, and returns it. */
  reserve(id: string): string {
    if (!this.#lastSuffix.has(id)) this.#lastSuffix.set(id, 0);
    return id;
  }

  unique(slug: string): string {
    let suffix = this.#lastSuffix.get(slug);
    if (suffix === undefined) return this.reserve(slug);
    do suffix++;
    while (this.#lastSuffix.has(`${slug}-${suffix}`));
    this.#lastSuffix.set(slug, suffix);
    return this.reserve(`${slug}-${suffix}`);
  }
}

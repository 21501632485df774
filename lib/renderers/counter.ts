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

/** Counts each slug's repeats, and does not look for clashes: "Same", "Same" and "Same 1" get `same-1` twice. */
export function plainCounter(): (slug: string) => string {
  const counts = new Map<string, number>();
  return (slug) => {
    const count = counts.get(slug) ?? 0;
    counts.set(slug, count + 1);
    return count > 0 ? `${slug}-${count}` : slug;
  };
}

/** `options` for `options-1`, and for MkDocs' `options_1`. */
export const withoutCounter = (id: string): string => id.replace(/[-_]\d+$/, "");

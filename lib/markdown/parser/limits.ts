/** What bounds the time and memory of a parse. They are counts, so a file is read or refused on every machine alike. */
export const PARSE_LIMITS = {
  headings: 200_000,
  /** Characters of text that cannot be parsed in pieces, such as one line. */
  length: 500_000,
  /**
   * micromark may scan a whole piece of text for each `*`, `_`, `[` and the like in it. This is the sum, over the
   * pieces, of the length times the marks beyond `FREE_MARKS`.
   */
  markup: 200_000_000,
};
export const FREE_MARKS = 100;

export type Limit = keyof typeof PARSE_LIMITS;

export class OverLimit extends Error {
  readonly limit: Limit;

  constructor(limit: Limit) {
    super(`Over the limit on ${limit}`);
    this.limit = limit;
  }
}

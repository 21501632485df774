// What the generators share in finding the strings that name a page.
import type { Entry, Form } from "../layout.js";
import { Computed, isData } from "../settings/data.js";
import { Literal } from "../settings/literal.js";

/** Only a string that is written out is an entry, and one that leads to another host is none. */
export const entryFor = (value: unknown, form: Form): Entry[] =>
  value instanceof Literal && !/^(?:[a-z][a-z\d+.-]*:|\/\/|#|$)/i.test(value.value) ? [{ literal: value, form }] : [];

/** What `sidebar()` returns, if that function is the site's own. What a function is given, it may change in any way. */
export function written(value: unknown): unknown {
  return value instanceof Computed ? written(value.result()) : value;
}

/** The items of a list, also of lists in it. Anything else is a list of one. */
export function itemsIn(list: unknown): unknown[] {
  const value = written(list);
  return Array.isArray(value) ? value.flatMap(itemsIn) : value === undefined ? [] : [value];
}

/** The values of a mapping. */
export function valuesIn(mapping: unknown): unknown[] {
  const value = written(mapping);
  return isData(value) ? Object.values(value) : [];
}

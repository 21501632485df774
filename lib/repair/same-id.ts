// The same id written another way. These are lookups, which need no ranking.
import type { Anchors } from "../anchors.js";
import { catalogOf, type Entry } from "./catalog.js";
import { type Name, nameOf, numbersOf } from "./names.js";

const idsByLowerCase = new WeakMap<Anchors, Map<string, string>>();
const lowerCase = (id: string): string => id.toLowerCase().replaceAll("ς", "σ");

/** Where ids differ only in case, GitHub falls back to the one in lower case. */
export function idInOtherCase(id: string, anchors: Anchors): string | undefined {
  const lower = lowerCase(id);
  if (anchors.ids.has(lower) || lower === "top") return lower;
  const ids = idsByLowerCase.get(anchors) ?? new Map([...anchors.ids.keys()].map((each) => [lowerCase(each), each]));
  idsByLowerCase.set(anchors, ids);
  return ids.get(lower);
}

/** The sections with an id, or else a heading, that differs from the name only in punctuation, accents or the like. */
export function respellingsOf(name: Name, anchors: Anchors): Entry[] {
  const isSame = (other: Name): boolean => other.key === name.key && numbersOf(other) === numbersOf(name);
  const entries = catalogOf(anchors).withKey(name.key);
  const byId = entries.filter(({ ids }) => ids.some((each) => isSame(each.name) || isSame(nameOf(each.id))));
  return byId.length > 0 ? byId : entries.filter(({ title }) => isSame(title));
}

export const isRespelling = (id: string, anchors: Anchors): boolean =>
  idInOtherCase(id, anchors) !== undefined || respellingsOf(nameOf(id), anchors).length > 0;

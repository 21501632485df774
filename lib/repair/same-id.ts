// The same id written another way. These lookups need no ranking and have no limit.
import type { Anchors } from "../anchors.js";
import { catalogOf, type Entry, lowerCase } from "./catalog.js";
import { type Name, nameOf, numbersOf } from "./names.js";

/** Where ids differ only in case, GitHub falls back to the one in lower case. */
export function idInOtherCase(id: string, anchors: Anchors): string | undefined {
  const lower = lowerCase(id);
  const ids = catalogOf(anchors).idsByLowerCase().get(lower);
  return ids?.find((each) => each === lower) ?? ids?.[0] ?? (lower === "top" ? lower : undefined);
}

/** The sections with an id or a heading that differs from the name only in punctuation, accents or the like. */
export function respellingsOf(name: Name, anchors: Anchors): Entry[] {
  const catalog = catalogOf(anchors);
  const numbers = numbersOf(name);
  const isSame = (other: Name): boolean => other.key === name.key && numbersOf(other) === numbers;
  const byId = catalog
    .byIdKey()
    .get(name.key)
    ?.filter((entry) => entry.ids.some((id) => isSame(id.name)) || isSame(entry.title));
  return byId?.length
    ? byId
    : (catalog
        .byTitleKey()
        .get(name.key)
        ?.filter(({ title }) => isSame(title)) ?? []);
}

export const isRespelling = (id: string, anchors: Anchors): boolean =>
  idInOtherCase(id, anchors) !== undefined || respellingsOf(nameOf(id), anchors).length > 0;

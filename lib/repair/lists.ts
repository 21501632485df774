import type { Section } from "../anchors.js";
import { groupBy } from "../group-by.js";
import type { Catalog, Entry } from "./catalog.js";
import { LIMITS } from "./thresholds.js";
import type { Use } from "./types.js";

/** What the other entries of a list say about a broken one. */
export interface Slot {
  /** The sections that other entries lead to. */
  taken: ReadonlySet<Section>;
  /** The free sections between the nearest working entries. Undefined if the list does not follow the page there. */
  between: Entry[] | undefined;
  /** This entry's heading, if the free headings and the broken entries of the gap pair up one to one. */
  exact: Entry | undefined;
}

type SectionOf = (use: Use) => Section | undefined;

/** Finds the slot of each broken entry of a list. `sectionOf` says where a link leads, if anywhere. */
export function slotsOf(uses: readonly Use[], sectionOf: SectionOf, catalog: Catalog): Map<Use, Slot> {
  const lists = groupBy(uses, (use) => (use.list === undefined ? [] : [use.list]));
  return new Map([...lists.values()].flatMap((list) => slotsInList(list, sectionOf, catalog)));
}

function slotsInList(list: Use[], sectionOf: SectionOf, catalog: Catalog): [Use, Slot][] {
  const taken = new Set(list.flatMap((use) => sectionOf(use) ?? []));
  const levels = new Set([...taken].map(({ level }) => level));
  // A list of headings does not mean a bare anchor, such as one in a table row.
  const isFree = ({ section }: Entry): boolean => !taken.has(section) && (section.level > 0 || levels.has(0));

  return gapsIn(list, sectionOf, catalog).flatMap(({ broken, after, before }) => {
    const isTelling = taken.size > 0 && after < before && before - after <= LIMITS.gap;
    const between = isTelling
      ? catalog
          .entries()
          .slice(after + 1, before)
          .filter(isFree)
      : undefined;
    const listed = between?.filter(({ section }) => levels.has(section.level));
    const paired = listed?.length === broken.length ? listed : [];
    return broken.map((use, index): [Use, Slot] => [use, { taken, between, exact: paired[index] }]);
  });
}

/** A run of broken entries, with the positions of the sections that the entries around it lead to. */
interface Gap {
  broken: Use[];
  after: number;
  before: number;
}

function gapsIn(list: Use[], sectionOf: SectionOf, catalog: Catalog): Gap[] {
  const end = catalog.entries().length;
  let gap: Gap = { broken: [], after: -1, before: end };
  const gaps = [gap];
  for (const use of list) {
    const section = sectionOf(use);
    if (section) {
      gap.before = catalog.entryOf(section).position;
      gap = { broken: [], after: gap.before, before: end };
      gaps.push(gap);
    } else if (use.brokenId !== undefined) {
      gap.broken.push(use);
    }
  }
  return gaps.filter(({ broken }) => broken.length > 0);
}

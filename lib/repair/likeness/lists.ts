import type { IndexedSection, SectionIndex } from "../../project/index.js";
import type { Section } from "../../renderers/index.js";
import { groupBy } from "../../util/group-by.js";
import type { PageLink } from "./links.js";
import { LIMITS } from "./thresholds.js";

/** What the other entries of a list say about a broken one. */
export interface PlaceInList {
  /** The sections that other entries lead to. */
  taken: ReadonlySet<Section>;
  /** The free sections between the nearest working entries. Undefined if the list does not follow the page there. */
  between: IndexedSection[] | undefined;
  /** This entry's heading, if the free headings and the broken entries of the gap pair up one to one. */
  exact: IndexedSection | undefined;
}

type SectionOf = (link: PageLink) => Section | undefined;

/** Finds the place of each broken entry of a list. `sectionOf` says where a link leads, if anywhere. */
export function placesInLists(
  links: readonly PageLink[],
  sectionOf: SectionOf,
  index: SectionIndex,
): Map<PageLink, PlaceInList> {
  const lists = groupBy(links, (link) => (link.list === undefined ? [] : [link.list]));
  return new Map([...lists.values()].flatMap((list) => placesInList(list, sectionOf, index)));
}

function placesInList(list: PageLink[], sectionOf: SectionOf, index: SectionIndex): [PageLink, PlaceInList][] {
  const taken = new Set(list.map(sectionOf).filter((section) => section !== undefined));
  const levels = new Set([...taken].map(({ level }) => level));
  // A list of headings does not mean a bare anchor, such as one in a table row.
  const isFree = ({ section }: IndexedSection): boolean => !taken.has(section) && (section.level > 0 || levels.has(0));

  return gapsIn(list, sectionOf, index).flatMap(({ broken, after, before }) => {
    const isTelling = taken.size > 0 && after < before && before - after <= LIMITS.gap;
    const between = isTelling
      ? index
          .all()
          .slice(after + 1, before)
          .filter(isFree)
      : undefined;
    const listed = between?.filter(({ section }) => levels.has(section.level));
    const paired = listed?.length === broken.length ? listed : [];
    return broken.map((link, order): [PageLink, PlaceInList] => [link, { taken, between, exact: paired[order] }]);
  });
}

/** A run of broken entries, with the positions of the sections that the entries around it lead to. */
interface Gap {
  broken: PageLink[];
  after: number;
  before: number;
}

function gapsIn(list: PageLink[], sectionOf: SectionOf, index: SectionIndex): Gap[] {
  const end = index.all().length;
  let gap: Gap = { broken: [], after: -1, before: end };
  const gaps = [gap];
  for (const link of list) {
    const section = sectionOf(link);
    if (section) {
      gap.before = index.named(section).position;
      gap = { broken: [], after: gap.before, before: end };
      gaps.push(gap);
    } else if (link.problem) {
      gap.broken.push(link);
    }
  }
  return gaps.filter(({ broken }) => broken.length > 0);
}

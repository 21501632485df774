import type { Anchors, Section } from "../anchors.js";
import { groupBy } from "../group-by.js";
import { catalogOf } from "./catalog.js";
import { choose, rank, STRONGEST_FIRST, suggest } from "./evidence.js";
import { slotsOf } from "./lists.js";
import { Matcher } from "./matcher.js";
import { idInOtherCase } from "./same-id.js";
import { LIMITS, MAX_CANDIDATES } from "./thresholds.js";
import type { Evidence, Repair, Use } from "./types.js";

export { idInOtherCase, isRespelling } from "./same-id.js";
export { MAX_CANDIDATES } from "./thresholds.js";
export type * from "./types.js";

interface Proposal<U> {
  use: U;
  evidence: Evidence;
  id: string;
  section: Section | undefined;
}

/**
 * Finds a repair for each broken link among the links to one page. A repaired entry of a list is evidence
 * about the others, so the surest repairs are settled first and the rest are weighed again. That is also
 * why a second `--fix` finds nothing more to do.
 */
export function repairLinks<U extends Use>(uses: readonly U[], anchors: Anchors): Map<U, Repair> {
  const repairs = new Map<U, Repair>();
  const repairedTo = new Map<Use, Section | undefined>();
  const open = new Map<U, Matcher>();
  const settle = ({ use, evidence, id, section }: Proposal<U>): void => {
    repairs.set(use, { evidence, candidates: [id] });
    repairedTo.set(use, section);
    open.delete(use);
  };

  for (const use of uses) {
    if (use.brokenId === undefined) continue;
    const id = idInOtherCase(use.brokenId, anchors);
    if (id === undefined) open.set(use, new Matcher(use.brokenId, use.text, anchors));
    else settle({ use, evidence: "case", id, section: anchors.ids.get(id) });
  }

  for (let round = 0; round < LIMITS.rounds && open.size > 0; round++) {
    const catalog = catalogOf(anchors);
    const slots = slotsOf(uses, (use) => use.section ?? repairedTo.get(use), catalog);
    const twinRepairs = repairsOfEntries(repairedTo);
    const proposals = [...open].flatMap(([use, matcher]): Proposal<U>[] => {
      const slot = slots.get(use);
      const twins = twinRepairs.get(use.brokenId)?.map(catalog.entryOf) ?? [];
      const ranked = rank(matcher.matches(slot?.exact ? [...twins, slot.exact] : twins), slot, twins);
      repairs.set(use, { evidence: undefined, candidates: suggest(ranked) });
      const choice = choose(ranked);
      if (!choice) return [];
      const { id, entry } = choice.candidate.match;
      return [{ use, evidence: choice.evidence, id, section: entry.section }];
    });
    const surest = surestOf(proposals);
    if (surest.length === 0) break;
    surest.forEach(settle);
  }
  return repairs;
}

/** For each broken id, the sections that list entries with that id are being repaired to. */
function repairsOfEntries(repairedTo: Map<Use, Section | undefined>): Map<Use["brokenId"], Section[]> {
  const sections = new Map<Use["brokenId"], Section[]>();
  for (const [{ list, brokenId }, section] of repairedTo) {
    const known = sections.get(brokenId) ?? [];
    if (section && list !== undefined && known.length < MAX_CANDIDATES && !known.includes(section)) {
      sections.set(brokenId, [...known, section]);
    }
  }
  return sections;
}

/** The proposals with the strongest kind of evidence, without those that compete within one list for one section. */
function surestOf<U extends Use>(proposals: Proposal<U>[]): Proposal<U>[] {
  for (const evidence of STRONGEST_FIRST) {
    const ofKind = proposals.filter((each) => each.evidence === evidence);
    const claims = groupBy(ofKind, ({ use, id }) => [`${use.list} ${id}`]);
    const uncontested = [...claims.values()].filter(
      (claim) =>
        evidence === "spelling" ||
        claim.every(({ use }) => use.list === undefined || use.brokenId === claim[0]?.use.brokenId),
    );
    if (uncontested.length > 0) return uncontested.flat();
  }
  return [];
}

// Evidence from the names on a page: how like the link each heading is, and where it lies in a list of links.
import type { Check, MissingAnchor } from "../../checks/index.js";
import { indexOf, nameOf, type Project } from "../../project/index.js";
import type { Anchors, Section } from "../../renderers/index.js";
import { groupBy } from "../../util/group-by.js";
import { cachedIn } from "../../util/memoize.js";
import type { Evidence } from "../evidence.js";
import { type Answer, found, MAX_SUGGESTIONS, NONE, type Suggestion } from "../types.js";
import { choose, rank, STRONGEST_FIRST } from "./choose.js";
import { linksByPage, type PageLink } from "./links.js";
import { placesInLists } from "./lists.js";
import { Matcher } from "./matcher.js";
import { worthNaming } from "./naming.js";
import { LIMITS } from "./thresholds.js";
import { meantNear } from "./usage.js";

type BrokenPageLink = PageLink & { problem: MissingAnchor };

interface LinkSuggestion {
  link: BrokenPageLink;
  evidence: Evidence;
  id: string;
  section: Section | undefined;
}

export function findOtherCase({ file, id: typed, anchors }: MissingAnchor): Answer {
  const id = indexOf(anchors).inOtherCase(typed);
  return id === undefined ? NONE : found({ file, id, section: anchors.ids.get(id) }, "case");
}

/** The links that `isAsked` leaves out get no suggestion. They still count as entries of their lists. */
export function suggestByLikeness(
  checks: Check[],
  project: Project,
  isAsked: (problem: MissingAnchor) => boolean = () => true,
): Map<Check, Suggestion[]> {
  return new Map(
    linksByPage(checks).flatMap((links) => {
      const broken = links.filter(
        (link): link is BrokenPageLink => link.problem !== undefined && isAsked(link.problem),
      );
      // A page has two sets of anchors if some links reach it on its site, and others only on GitHub.
      const byAnchors = groupBy(broken, ({ problem }) => [problem.anchors]);
      return [...byAnchors].flatMap(([anchors, group]) => [...suggestInPage(links, group, anchors, project)]);
    }),
  );
}

/**
 * A repaired entry of a list is evidence about the others, so the surest repairs are settled first and the rest
 * are weighed again. That is also why a second `--fix` finds nothing more to do.
 */
function suggestInPage(
  links: PageLink[],
  broken: BrokenPageLink[],
  anchors: Anchors,
  project: Project,
): Map<Check, Suggestion[]> {
  const index = indexOf(anchors);
  const suggestions = new Map<Check, Suggestion[]>();
  const repairedTo = new Map<PageLink, Section | undefined>();
  const open = new Map(broken.map((link) => [link, matcherFor(link.problem, project)]));
  const sectionOf = (link: PageLink): Section | undefined =>
    link.section ? index.counterpartOf(link.section) : repairedTo.get(link);
  const settle = ({ link, evidence, id, section }: LinkSuggestion): void => {
    suggestions.set(link.problem, [{ file: link.file, id, section, evidence }]);
    repairedTo.set(link, section);
    open.delete(link);
  };

  for (let round = 0; round < LIMITS.rounds && open.size > 0; round++) {
    const places = placesInLists(links, sectionOf, index);
    const listRepairs = repairsOfEntries(repairedTo);
    const chosen = [...open].flatMap(([link, matcher]): LinkSuggestion[] => {
      const place = places.get(link);
      const repairs = listRepairs.get(link.problem.id)?.map(index.named) ?? [];
      const ranked = rank(matcher.matches(place?.exact ? [...repairs, place.exact] : repairs), place, repairs);
      const candidates = worthNaming(link.problem.id, ranked, matcher.withSameNumber()).map(({ id, named }) => ({
        file: link.file,
        id,
        section: named.section,
      }));
      suggestions.set(
        link.problem,
        candidates.map((each) => ({ ...each, evidence: "candidate" })),
      );
      const choice = choose(ranked);
      if (!choice) return [];
      const { id, named } = choice.candidate.match;
      return [{ link, evidence: choice.evidence, id, section: named.section }];
    });
    const surest = surestOf(chosen);
    if (surest.length === 0) break;
    surest.forEach(settle);
  }
  return suggestions;
}

/** A link may be weighed several times: for its spelling, by itself, and with its list. */
const matchers = new WeakMap<MissingAnchor, Matcher>();
const matcherFor = (problem: MissingAnchor, project: Project): Matcher =>
  cachedIn(matchers, problem, ({ id, link, file, anchors }) => {
    const index = indexOf(anchors);
    // The text of `[Guide](guide.md#ports)` says which page is meant, and nothing about the section.
    const namesPage = link.path.value !== "" && index.isPageTitle(nameOf(link.text));
    return new Matcher(id, namesPage ? "" : link.text, index, meantNear(link, file, project));
  });

/** For each broken id, the sections that list entries with that id are being repaired to. */
function repairsOfEntries(repairedTo: Map<PageLink, Section | undefined>): Map<string | undefined, Section[]> {
  const sections = new Map<string | undefined, Section[]>();
  for (const [{ list, problem }, section] of repairedTo) {
    const known = sections.get(problem?.id) ?? [];
    if (section && list !== undefined && known.length < MAX_SUGGESTIONS && !known.includes(section)) {
      sections.set(problem?.id, [...known, section]);
    }
  }
  return sections;
}

/** The choices with the strongest kind of evidence, without those that compete within one list for one section. */
function surestOf(chosen: LinkSuggestion[]): LinkSuggestion[] {
  for (const evidence of STRONGEST_FIRST) {
    const ofKind = chosen.filter((each) => each.evidence === evidence);
    const claims = groupBy(ofKind, ({ link, id }) => [`${link.list} ${id}`]);
    const uncontested = [...claims.values()].filter(
      (claim) =>
        evidence === "spelling" ||
        claim.every(({ link }) => link.list === undefined || link.problem.id === claim[0]?.link.problem.id),
    );
    if (uncontested.length > 0) return uncontested.flat();
  }
  return [];
}

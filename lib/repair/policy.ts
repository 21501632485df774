// The one place that decides whether a suggestion becomes a fix.
import { type Problem, rangeOf } from "../checks/index.js";
import { isOnePiece, type Link, type Part } from "../markdown/index.js";
import { FIX_LEVELS, type Settings } from "../options.js";
import { type LintedFile, type Project, type Readings, THIS_FILE } from "../project/index.js";
import type { FixLevel } from "../public-types.js";
import { projectHasSite, type Target } from "../sites/index.js";
import { isMarkdown } from "../util/paths.js";
import { percentDecode } from "../util/percent-encoding.js";
import { wellFormed } from "../util/text.js";
import { leavesRelease } from "./editions.js";
import { type Circumstances, lacksHistory, levelOf } from "./evidence.js";
import { servingAll } from "./other-sites.js";
import type { Advice, Decision, Objection, Suggestion } from "./types.js";

/** Where a fix must work, and the options. */
export interface RepairContext {
  readings: Readings;
  /** The other sites that `flavor` names. A fix must work on them too. */
  otherSites: Project[];
  settings: Settings;
}

/** A test may need its link just as it is. A README there is documentation like any other. */
const TEST_DATA = /(?:^|\/)(?:_*(?:fixtures?|snapshots)_*|test-?data|_*tests?_*\/[^/]+)\/(?:.*\/)?(?!readme\.)[^/]+$/i;

/** What the verdict on one link means for its fix. */
export interface Standing extends Omit<Circumstances, "isInTableOfContents"> {
  isSuspect: boolean;
}

export function decide(problem: Problem, advice: Advice, standing: Standing, context: RepairContext): Decision {
  const [best] = advice.suggestions;
  if (!best) return { kind: "no fix" };
  const needed = (): FixLevel => levelNeeded(problem, advice, best, standing, context.readings.main.linted);
  const isSureEnough = (): boolean =>
    !standing.isSuspect &&
    FIX_LEVELS.indexOf(context.settings.fix) >= FIX_LEVELS.indexOf(needed()) &&
    !lacksHistory(best.evidence, advice.historyFault);
  const reason =
    reasonNotToOffer(problem, best, context.readings.main) ??
    reasonNotToWrite(problem, best, context) ??
    (isSureEnough() ? undefined : "not proven");
  // Say why a fix was withheld only if we would otherwise have made it, or if that explains the finding itself.
  const isTold = best.evidence !== "candidate" || reason === "not decoded";
  if (reason) return isTold ? { kind: "withheld", reason } : { kind: "no fix" };

  return fixForAll(problem, best, context);
}

function levelNeeded(
  problem: Problem,
  { past }: Advice,
  best: Suggestion,
  standing: Standing,
  { location }: LintedFile,
): FixLevel {
  const { list } = problem.kind === "undefined reference" ? problem.reference : problem.link;
  const circumstances = { ...standing, isInTableOfContents: list !== undefined };
  const levels = [best.evidence, best.evidenceForFragment ?? best.evidence].map((each) => levelOf(each, circumstances));
  // "See [the guide](guide.md)" makes no sense in the page that has taken the guide in.
  if (best.file === THIS_FILE && past?.leftItsPage && "link" in problem && problem.link.path.value !== "")
    levels.push("likely");
  const isMoveElsewhere = best.evidence === "moved" && best.file !== THIS_FILE;
  if (isMoveElsewhere && location && leavesRelease(best.file, location.file) && !standing.isBrokenByChange())
    levels.push("likely");
  return FIX_LEVELS.findLast((level) => levels.includes(level)) ?? "nearest";
}

function fixForAll(problem: Problem, best: Suggestion, { readings, otherSites, settings }: RepairContext): Decision {
  const serving = (others: Project[]): Suggestion | undefined =>
    others.length > 0 ? servingAll(problem, best, readings.main, others, settings) : best;
  // A path that stays as it is does no worse than before in the pages that include the file.
  const pages = best.path === undefined ? [] : readings.included();
  const needed = serving([...otherSites, ...pages]);
  if (!needed) return { kind: "withheld", reason: serving(otherSites) ? "not on all pages" : "not on all sites" };
  const fallback = readings.fallback();
  return { kind: "fix", suggestion: (fallback && serving([fallback, ...pages])) ?? needed };
}

/** What keeps a suggestion from being written even if a person chooses it. */
export function reasonNotToOffer(problem: Problem, suggestion: Suggestion, { linted }: Project): Objection | undefined {
  const { section } = suggestion;
  // Another rule's fix will add the space, and the link will then work as it is.
  if (section?.lacksSpace) return "heading lacks space";
  if (suggestion.whyUnreachable) return "unreachable";
  const link = problem.kind === "undefined reference" ? undefined : problem.link;
  const texts = [link?.path.value, link?.fragment?.value].map((each) => percentDecode(each ?? ""));
  if ([...texts, suggestion.path, suggestion.id, section?.title].some((each) => each?.includes("\uFFFD")))
    return "not decoded";
  // A fix would write U+FFFD over every byte in the file that could not be decoded.
  if (linted.encoding() === "other") return "file not UTF-8";
  // On line 1 after a byte-order mark, the command-line hosts write every fix one column too far left.
  if (rangeOf(problem).line === 1 && linted.encoding() === "UTF-8 with byte-order mark") return "byte-order mark";
  if (suggestion.deadEnd) return "dead end";
  const isEditable =
    problem.kind === "undefined reference"
      ? problem.reference.editable && suggestion.file === THIS_FILE && !suggestion.asUrl
      : canTake(problem.link, suggestion, linted);
  return isEditable ? undefined : "not editable";
}

/** What keeps it from being written unasked, however good its evidence. */
function reasonNotToWrite(problem: Problem, suggestion: Suggestion, context: RepairContext): Objection | undefined {
  const { main: project } = context.readings;
  const { flavors, other_files } = context.settings;
  const { whereabouts, location } = project.linted;
  const linted = location?.file ?? "";
  if (problem.kind === "undefined reference" && suggestion.evidence !== "label") return "not editable";
  if (TEST_DATA.test(linted) && project.site.pages?.keyOf(linted) === undefined) return "test data";
  if (problem.kind === "missing anchor" && isRedirected(project.targetOf(problem.link))) return "redirected";
  const restsOnId = suggestion.id !== undefined || problem.kind === "missing anchor";
  if (restsOnId && project.site.rendering.unknownSlugs && !isSureUnderAnySlugs(suggestion)) return "unknown slugs";
  if (suggestion.id !== undefined && suggestion.section?.idPattern !== undefined) return "unsure heading";
  if (whereabouts.kind === "standard input" && !flavors && projectHasSite(whereabouts.files, other_files))
    return "standard input";
  const pages = [THIS_FILE, suggestion.file, ...("file" in problem ? [problem.file] : [])];
  return pages.some((file) => hasConflict(file, project)) ? "conflict" : undefined;
}

const isRedirected = (target: Target): boolean => target.kind === "page" && target.isRedirected === true;

/** Every slug function that we know makes the same of plain words. */
const PLAIN_TITLE = /^[a-z][a-z\d]*(?:[ -][a-z\d]+)*$/i;

/** An id that the page spells out, or the first for a title of plain words. */
function isSureUnderAnySlugs({ id, section }: Suggestion): boolean {
  if (!section || id === undefined) return false;
  const { title, hasOwnId, level } = section;
  const isSpeltOut =
    level === 0 ||
    (hasOwnId && id === section.ids.find((each) => section.markup?.includes(`#${each}`) ?? title.includes(`#${each}`)));
  return isSpeltOut || (PLAIN_TITLE.test(title) && id.toLowerCase() === title.toLowerCase().replaceAll(" ", "-"));
}

function hasConflict(file: string, project: Project): boolean {
  const anchors = file === THIS_FILE || isMarkdown(file) ? project.anchorsOf(file) : undefined;
  return anchors?.kind === "read" && anchors.value.hasConflict;
}

/** Only a URL has an escape for these in every syntax. */
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\uFEFF\uFFFE\uFFFF]/u;

function canTake(link: Link, { path, id, asUrl }: Suggestion, linted: LintedFile): boolean {
  const standsAsFound = ({ typed, range: { line, column } }: Part): boolean =>
    wellFormed(linted.lineAt(line)).startsWith(wellFormed(typed), column - 1);
  const isUrl = !link.include && link.setting?.isUrl !== false;
  // Where a file or a page is due, an address is none.
  if (asUrl && (!isUrl || link.syntax.endsWith("template") || !isOnePiece(link))) return false;
  // In a template, other text may lie between the path and the fragment.
  const isOnOneLine = link.closing === undefined ? isOnePiece(link) : !link.closing.includes("\n");
  const isInReach = !link.wraps && (isOnOneLine || path === undefined || id === undefined);
  return (
    isInReach &&
    [link.path, link.fragment ?? link.path].every(standsAsFound) &&
    (isUrl || !UNPRINTABLE.test(path ?? ""))
  );
}

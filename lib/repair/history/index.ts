// Evidence from git: where a link led when it was written, and where that is today.
import type { BrokenLink, MissingAnchor, UndefinedReference, Works, WrongSection } from "../../checks/index.js";
import { definesLabel, type Link } from "../../markdown/index.js";
import { type Project, THIS_FILE } from "../../project/index.js";
import type { Anchors } from "../../renderers/index.js";
import { UnloadableLibrary } from "../../util/lazy-import.js";
import { memoize } from "../../util/memoize.js";
import { once } from "../../util/once.js";
import { percentDecode } from "../../util/percent-encoding.js";
import { type HistoryFault, UnreadableHistory } from "../../workspace/index.js";
import { type Answer, NONE, type Place } from "../types.js";
import { answerFrom, placeToday } from "./answer.js";
import { follow } from "./follow.js";
import { formerPathsOf, lastSeen, versionsOf } from "./last-seen.js";
import { LinkWalk } from "./link-walk.js";
import { OldPages } from "./old-pages.js";
import { keepsText, type SectionText } from "./outline.js";
import { parentsInCommon } from "./repeats.js";
import { THRESHOLDS } from "./thresholds.js";
import { Timeline } from "./timeline.js";
import { type Trace, Tracer } from "./trace.js";
import { HEAD, NOW, type Version } from "./types.js";

interface Sources {
  pages: OldPages;
  walk: LinkWalk;
  tracer: Tracer;
}

/** Answers questions about the links of the linted file. Git is not run before the first. */
export class Historian {
  readonly #project: Project;

  constructor(project: Project) {
    this.#project = project;
  }

  /** Where the link's target went, if it existed during the link's life or shortly before. */
  trace(problem: BrokenLink): Answer {
    return this.#answer(problem, ({ tracer }) => tracer.trace(problem, THRESHOLDS.commitsBehind));
  }

  /** The same, however long before. It takes the whole log. */
  traceAll(problem: BrokenLink): Answer {
    return this.#answer(problem, ({ tracer }) => tracer.trace(problem, Infinity));
  }

  /** The same for where the link led until its destination was rewritten. */
  traceFormerDestination(problem: BrokenLink): Answer {
    return this.#answer(problem, ({ tracer }) => tracer.traceFormerDestination(problem));
  }

  /** Whether the link is known to have led somewhere at some time. */
  hasWorked(problem: BrokenLink): boolean {
    return (
      this.#ask(
        ({ tracer }) => tracer.trace(problem, 0)?.hasWorked,
        () => false,
      ) === true
    );
  }

  /** The files that a link has stood in, newest first. */
  formerFilesOf(link: Link): string[] {
    return (
      this.#ask(
        ({ walk }) => Array.from(walk.staysOf(link), ({ file }) => file),
        () => [],
      ) ?? []
    );
  }

  /** What a file that no longer exists has become. */
  successorOfFile(file: string): Place | undefined {
    function find({ pages }: Sources): Place | undefined {
      const seen = lastSeen({ file }, HEAD, pages.timeline.history.oldestUpTo(Infinity).age, pages);
      const [fate] = seen ? follow(seen.address, seen.age, pages) : [];
      return fate?.kind === "found" ? placeToday(fate.address, pages.timeline) : undefined;
    }
    return this.#ask(find, () => undefined);
  }

  /** A page as it was when another was last changed, and at a few such times before. */
  *originalsThen(original: string, translation: string): Generator<Anchors> {
    const findVersions = ({ pages: { timeline } }: Sources): Version[] => {
      const ages = timeline.stepsBetween([translation], HEAD, Infinity);
      const tried = [...ages.slice(0, THRESHOLDS.changesToTranslation), ...ages.slice(-1)];
      return tried.flatMap((age) => timeline.versionAt(original, age) ?? []);
    };
    for (const version of this.#ask(findVersions, () => []) ?? []) {
      const anchors = this.#ask(
        ({ pages }) => pages.anchorsOf(version),
        () => undefined,
      );
      if (anchors) yield anchors;
    }
  }

  /** `deleted` if a reference's label once had a definition. */
  traceDefinition({ reference }: UndefinedReference): Answer {
    return (
      this.#ask(({ pages }): Answer => {
        const { timeline } = pages;
        const end = timeline.history.oldestUpTo(Infinity);
        for (const version of versionsOf(timeline.location.file, NOW, end.age, pages)) {
          if (version.age !== NOW && definesLabel(timeline.textOf(version), reference.label))
            return { kind: "deleted", commit: timeline.commitAt(version.age - 1), candidates: [] };
        }
        return end.cutShort ? unavailable(end.cutShort) : NONE;
      }, unavailable) ?? NONE
    );
  }

  /** Repeated headings are numbered in order, so a new "Options" takes `#options` from the one below it. */
  driftOf({ link, file }: Works): WrongSection | undefined {
    return this.#ask(
      ({ pages, walk }): WrongSection | undefined => {
        const { timeline } = pages;
        const address = { file: timeline.pathOf(file), id: percentDecode(link.fragment?.value ?? "") };
        const age = walk.lastTouched(link);
        if (age < HEAD || !pages.has(timeline.versionAt(address.file, age), address.id)) return undefined;
        const [fate, ...stubs] = follow(address, age, pages);
        if (fate?.kind !== "found" || stubs.length > 0 || fate.address.file !== address.file) return undefined;
        const [reached, meant] = [address, fate.address].map(({ id = "" }) =>
          pages.sectionIn(timeline.versionAt(address.file, NOW), id),
        );
        const old = pages.sectionIn(timeline.versionAt(address.file, age), address.id);
        if (!old || !reached || !meant || reached === meant || !isSurelyMeant(old, meant, reached)) return undefined;
        const [leadsTo, writtenFor] = titlesWithParents(reached, meant);
        return { kind: "wrong section", link, file, leadsTo, writtenFor, section: meant.section };
      },
      () => undefined,
    );
  }

  /** For a link to a renamed heading: code on its page could not yet have made the old id when the heading had it. */
  isCodeLater(problem: MissingAnchor): boolean {
    function wasThere({ pages, tracer }: Sources): boolean {
      const [fate] = tracer.trace(problem, 0)?.fates ?? [];
      const { version, heading } = (fate?.kind === "found" && fate.lastSeen) || {};
      // A bare anchor may have gone because code made it needless.
      return version !== undefined && heading?.level !== 0 && pages.mayHaveMade(version, problem.id);
    }
    return this.#ask(wasThere, () => false) !== true;
  }

  /** Whether any commit has had a file or a folder. */
  hasEverHad(path: string): boolean {
    const hasHad = ({
      pages: {
        timeline: { history },
      },
    }: Sources): boolean =>
      history.filesAt(HEAD).find(path).kind !== "missing" ||
      history.agesOfChanges(path, Infinity).length > 0 ||
      history.lastChangeBelow(path) !== undefined;
    return this.#ask(hasHad, () => false) === true;
  }

  /** A page's path, and those that it had before. */
  readonly pathsOf = memoize(
    (page: string): string[] =>
      this.#ask(
        ({ pages }) => [...formerPathsOf(page, pages.timeline)],
        () => undefined,
      ) ?? [page],
  );

  readonly #open = once((): Sources | undefined => {
    const { location, linted } = this.#project;
    const history = linted.location?.history();
    if (!history) return undefined;
    if (!location) throw new UnreadableHistory({ kind: "switched off" });
    const pages = new OldPages(new Timeline(history, this.#project, location));
    const walk = new LinkWalk(pages.timeline);
    return { pages, walk, tracer: new Tracer(pages, walk) };
  });

  #answer(problem: BrokenLink, trace: (sources: Sources) => Trace | undefined): Answer {
    const { files } = this.#project.location ?? {};
    // A target that git now ignores is generated, and has not moved.
    const isGenerated =
      problem.kind === "missing file" &&
      (problem.doubt
        ? problem.doubt.reason === "ignored"
        : problem.key === undefined && files?.isIgnored(problem.file));
    if (isGenerated) return { kind: "ambiguous", candidates: [] };
    const answer = this.#ask((sources) => answerFrom(trace(sources), problem, sources.pages), unavailable) ?? NONE;
    if (answer.kind !== "deleted" || problem.kind !== "missing file" || !problem.link.fragment?.value) return answer;
    // `old.md#a`: the section is gone, and the page may have moved without it.
    const ofPage = this.trace({ ...problem, link: { ...problem.link, fragment: undefined } });
    if (ofPage.kind === "deleted") return { ...ofPage, candidates: answer.candidates };
    const page =
      ofPage.kind === "found" && !this.#project.isPrivate(ofPage.target.file) ? ofPage.target.file : undefined;
    return { ...answer, isOfSection: true, pageMovedTo: page === THIS_FILE ? this.#project.location?.file : page };
  }

  /** Undefined where there is no history at all. */
  #ask<Value>(question: (sources: Sources) => Value, ifUnreadable: (fault: HistoryFault) => Value): Value | undefined {
    try {
      const sources = this.#open();
      return sources && question(sources);
    } catch (error) {
      if (error instanceof UnloadableLibrary) throw error;
      return ifUnreadable(error instanceof UnreadableHistory ? error.fault : { kind: "bug" });
    }
  }
}

const unavailable = (reason: HistoryFault): Answer => ({ kind: "unavailable", reason });

/** The link still works, so a change needs more than a broken one does: the old parents, or most of the old text. */
function isSurelyMeant(old: SectionText, meant: SectionText, reached: SectionText): boolean {
  const parents = parentsInCommon(old, meant);
  return parents >= parentsInCommon(old, reached) && (parents === 1 || keepsText(old, meant, THRESHOLDS.unchanged));
}

/** "Kiln > Notes" and "Glaze > Notes", with as many parents as tell them apart. */
function titlesWithParents(a: SectionText, b: SectionText): [string, string] {
  const differs = a.parents.findIndex(({ title }, index) => title !== b.parents[index]?.title);
  const count = Math.max(0, differs) + 1;
  const pathOf = (heading: SectionText): string =>
    [...heading.parents.slice(0, count).reverse(), heading].map(({ title }) => title).join(" > ");
  const withLine = (heading: SectionText): string => `${pathOf(heading)} on line ${heading.section.line}`;
  return pathOf(a) === pathOf(b) ? [withLine(a), withLine(b)] : [pathOf(a), pathOf(b)];
}

// Finds where a broken link led while it worked, and where that is now.
import type { BrokenLink } from "../../checks/index.js";
import { type Link, withDestination } from "../../markdown/index.js";
import { isMarkdown } from "../../util/paths.js";
import { percentDecode } from "../../util/percent-encoding.js";
import { UnreadableHistory } from "../../workspace/index.js";
import { type Fate, follow, followBetween, followFolder } from "./follow.js";
import { lastSeen, type Sighting } from "./last-seen.js";
import type { LinkWalk, Stay } from "./link-walk.js";
import { OldPages } from "./old-pages.js";
import { THRESHOLDS } from "./thresholds.js";
import { Timeline } from "./timeline.js";
import { type Address, HEAD, NOW } from "./types.js";

export interface Trace {
  /** First that of what the link was written for, and then those of other things that it led to later. */
  fates: Fate[];
  /** False if its target was gone before the link was written. */
  hasWorked: boolean;
  /** It was gone for longer than the link's branch can have been behind. */
  wasLongGone?: boolean;
}

/** How far back to look for the target of a link that never worked. */
interface Reach {
  commitsBefore: number;
  /** Also for a link that is not committed yet. */
  isThorough: boolean;
}

export class Tracer {
  readonly #pages: OldPages;
  readonly #walk: LinkWalk;

  constructor(pages: OldPages, walk: LinkWalk) {
    this.#pages = pages;
    this.#walk = walk;
  }

  /**
   * Undefined if history is complete and knows nothing. For a link that never worked, it goes back `commitsBefore`
   * further than the link does.
   */
  trace(problem: BrokenLink, commitsBefore: number): Trace | undefined {
    const { link } = problem;
    const id = problem.kind === "missing anchor" ? problem.id : idIn(link);
    const isThorough = commitsBefore === Infinity;
    if (problem.kind === "missing anchor") return this.#trace(link, id, { commitsBefore, isThorough }, true);
    // Without its id, the file may still be followed. That search reads no versions, so it goes all the way.
    const byId = id ? this.#trace(link, id, { commitsBefore, isThorough }, false) : undefined;
    return byId ?? this.#trace(link, undefined, { commitsBefore: Infinity, isThorough }, true);
  }

  /** Fix-on-save may have followed a rename that was never committed, so that the new destination never worked. */
  traceFormerDestination({ link }: BrokenLink): Trace | undefined {
    const { arrival, oldest } = [...this.#walk.staysOf(link)].at(-1) ?? {};
    if (arrival?.kind !== "rewritten" || oldest === undefined) return undefined;
    const former = withDestination(link, arrival.destination);
    const id = idIn(former);
    const sighting = Boolean(id) === Boolean(idIn(link)) && this.#sightingAt(former, id, arrival.from, oldest + 1);
    // If the old link still worked after that step, the author chose to leave its target.
    if (!sighting || this.#sightingAt(former, id, arrival.from, oldest)) return undefined;
    return { fates: follow(sighting.address, sighting.age, this.#pages), hasWorked: true };
  }

  #trace(
    link: Link,
    id: string | undefined,
    { commitsBefore, isThorough }: Reach,
    isLastTry: boolean,
  ): Trace | undefined {
    const { timeline } = this.#pages;
    const fatesOf = ({ address, age }: Sighting): Fate[] => follow(address, age, this.#pages);
    const stays: Stay[] = [];
    const sightings: Sighting[] = [];
    for (const stay of this.#walk.staysOf(link)) {
      stays.push(stay);
      const sighting = this.#sightingAt(link, id, stay.file, stay.oldest);
      if (sighting) sightings.unshift(sighting);
      // An author who rewords a working link means what it leads to then.
      if (sighting && stay.arrival.kind === "edited") break;
    }
    if (sightings.length > 0) return { fates: sightings.flatMap(fatesOf), hasWorked: true };

    const first = stays.at(-1);
    if (first?.arrival.kind === "from several pages") return { fates: [], hasWorked: true };
    // A link that was typed since the last commit is on no old branch, which spares an editor the log.
    const born = first?.oldest ?? Infinity;
    const end = timeline.history.oldestUpTo(born === NOW && !isThorough ? HEAD : born + commitsBefore);
    const spans = first ? stays : [{ file: timeline.location.file, newest: NOW, oldest: born }];
    for (const span of spans) {
      const oldest = span === spans.at(-1) ? end.age : span.oldest;
      const sighting =
        oldest === NOW ? undefined : this.#lastSighting(link, id, span.file, span.newest || HEAD, oldest);
      if (!sighting) continue;
      return {
        fates: fatesOf(sighting),
        hasWorked: sighting.age <= born && sighting.address.id === id,
        wasLongGone: sighting.age > born + THRESHOLDS.commitsBehind,
      };
    }
    const onBranch = isThorough && first && born !== NOW ? this.#traceOnBranch(link, id, first.file, born) : undefined;
    if (onBranch) return onBranch;
    const folderFate = id ? undefined : this.#fateOfFolder(link, stays, born);
    if (folderFate) return { fates: [folderFate], hasWorked: true };
    const cutShort = first?.arrival.kind === "before history" ? first.arrival.reason : end.cutShort;
    if (cutShort && isLastTry) throw new UnreadableHistory(cutShort);
    return undefined;
  }

  /** A merge brought the link. Its target may have lived and died on that branch. */
  #traceOnBranch(link: Link, id: string | undefined, from: string, mergeAge: number): Trace | undefined {
    const { history, project, location } = this.#pages.timeline;
    const branch = history.branchMergedAt(mergeAge);
    if (!branch) return undefined;
    const pages = new OldPages(new Timeline(branch.history, project, location));
    const seen = new Tracer(pages, this.#walk).#lastSighting(link, id, from, HEAD, branch.length + 1);
    const atTip = seen && followBetween({ kind: "found", address: seen.address }, seen.age, HEAD, pages);
    const fates = atTip?.flatMap((fate) =>
      fate.kind === "found" ? followBetween(fate, mergeAge, NOW, this.#pages) : fate,
    );
    return fates && { fates, hasWorked: false };
  }

  /** What a link in a file led to at an age, if it worked then. */
  #sightingAt(link: Link, id: string | undefined, from: string, age: number): Sighting | undefined {
    const file = this.#fileAt(link, from, age);
    if (file === undefined) return undefined;
    const address = addressOf(file, id);
    const works = !address.id || this.#pages.has(this.#pages.timeline.versionAt(file, age), address.id);
    return works ? { address, age } : undefined;
  }

  #fileAt(link: Link, from: string, age: number): string | undefined {
    const { timeline } = this.#pages;
    const { project, history } = timeline;
    const today = project.targetIn(from, link);
    const isDeadUrl = today.kind === "missing" && today.key !== undefined;
    if (today.kind !== "unknown" && !isDeadUrl && timeline.versionAt(today.file, age)) return today.file;
    const then = age === NOW ? today : project.targetIn(from, link, history.filesAt(age));
    return (then.kind === "page" || then.kind === "asset") && timeline.versionAt(then.file, age)
      ? then.file
      : undefined;
  }

  #lastSighting(
    link: Link,
    id: string | undefined,
    from: string,
    newest: number,
    oldest: number,
  ): Sighting | undefined {
    const { project } = this.#pages.timeline;
    const atNewest = this.#sightingAt(link, id, from, newest);
    const today = project.targetIn(from, link);
    const target = today.kind === "unknown" ? undefined : today;
    if (atNewest || !target) return atNewest;
    const { orFiles = [], key } = target.kind === "missing" ? target : {};
    const files = key === undefined ? [target.file, ...orFiles] : (project.site.pages?.likelyFilesFor(key) ?? []);
    return files
      .flatMap((file) => lastSeen(addressOf(file, id), newest, oldest, this.#pages) ?? [])
      .find(({ address, age }) => key === undefined || this.#fileAt(link, from, age) === address.file);
  }

  #fateOfFolder(link: Link, stays: Stay[], born: number): Fate | undefined {
    const { timeline } = this.#pages;
    const target = timeline.project.targetIn(stays.at(-1)?.file ?? timeline.location.file, link);
    if (target.kind === "folder") return { kind: "found", address: { file: target.file } };
    if (target.kind !== "missing" || target.key !== undefined) return undefined;
    // On a site, a link to a folder may fail although the folder still has its files.
    const { files } = timeline.location;
    if (files.find(target.file).kind === "folder" && files.all(target.file)?.length !== 0) return undefined;
    const mayHaveBeenThere = born !== NOW || timeline.history.filesAt(HEAD).find(target.file).kind === "folder";
    return mayHaveBeenThere ? followFolder(target.file, timeline) : undefined;
  }
}

const idIn = ({ fragment }: Link): string | undefined => percentDecode(fragment?.value ?? "") || undefined;

const addressOf = (file: string, id: string | undefined): Address => ({ file, id: isMarkdown(file) ? id : undefined });

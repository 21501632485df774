// Traces a link back to when it was written. It may have moved with its file or its paragraph, or been rewritten.
import { groupBy } from "../../util/group-by.js";
import { cachedIn } from "../../util/memoize.js";
import { isSameMention, linksTo, type Mention, mentionsIn } from "./mentions.js";
import type { PageVersions } from "./page-versions.js";
import { LIMITS } from "./thresholds.js";
import type { Change, Step, Version } from "./types.js";
import { parentOf, type Versions } from "./versions.js";

/** A link as it was up to some step. */
export interface FormerLink {
  file: string;
  destination: string;
  /** The commit that moved or rewrote it. Undefined for the work tree. */
  commit: string | undefined;
  change: "file moved" | "text moved" | "rewritten";
}

interface Mentions {
  to(destination: string): Mention[];
  like(mention: Mention): Mention[];
}

export class LinkOrigins {
  readonly #pages: PageVersions;
  readonly #versions: Versions;
  readonly #mentions = new Map<string, Mentions>();
  readonly #uncommitted = new Map<string, FormerLink[] | undefined>();

  constructor(pages: PageVersions) {
    this.#pages = pages;
    this.#versions = pages.timeline.versions;
  }

  /** True for a link in the linted file that was typed since the last commit. */
  isNew(destination: string): boolean {
    return this.#uncommittedOrigin(destination)?.length === 0;
  }

  /**
   * What a link in the linted file was before, step by step. Where several pages lost it in one step, it may have come
   * from any of them. The search ends where the link was already in place before the step `since`.
   */
  *formerLinks(destination: string, since: Pick<Step, "commit"> | undefined): Generator<FormerLink[]> {
    const linted = { file: this.#versions.location.file, destination, commit: undefined };
    const older = (link: Omit<FormerLink, "change">): FormerLink[] =>
      since && !since.commit ? [] : this.#committedOrigin(link, since?.commit);
    let links = this.#uncommittedOrigin(destination) ?? older(linted);
    for (let moves = 0; links[0] && moves < LIMITS.moves; moves++) {
      yield links;
      // What a link was before it was rewritten says nothing about where it should lead now.
      links = links[0].change === "rewritten" ? [] : older(links[0]);
    }
  }

  /** Undefined if the link is committed, or cannot be found without a parse, as in a template. */
  #uncommittedOrigin(destination: string): FormerLink[] | undefined {
    return cachedIn(this.#uncommitted, destination, () => {
      const { workTree } = this.#pages.timeline;
      const change = workTree.changeTo(this.#versions.location.file);
      const committed = workTree.isSavedAsCommitted(change.path) ? change.after : change.before;
      if (linksTo(committed, destination, this.#versions)) return undefined;
      return this.#mentionsOf(change.after).to(destination).length > 0 ? this.#before(change, destination) : undefined;
    });
  }

  #committedOrigin({ file, destination, commit }: Omit<FormerLink, "change">, since: string | undefined): FormerLink[] {
    const isIn = (version: Version | undefined): boolean => linksTo(version, destination, this.#versions);
    return this.#versions.remember(["origin", file, destination, commit, since], () => {
      if (since && isIn(this.#versions.inCommit([file], parentOf(since))[0])) return [];
      for (const change of this.#pages.timeline.changesToRead([file], parentOf(commit))) {
        if (![change.before, ...change.alsoBefore].some(isIn) && isIn(change.after))
          return this.#before(change, destination);
      }
      return [];
    });
  }

  /** What a link was before the change that brought it into its file. */
  #before(change: Change, destination: string): FormerLink[] {
    const { commit } = change.step;
    const before = this.#pages.beforeOf(change);
    if (before && linksTo(before, destination, this.#versions))
      return [{ file: before.path, destination, commit, change: "file moved" }];

    const arrived = this.#mentionsOf(change.after).to(destination).slice(0, LIMITS.mentions);
    const [rewritten, ...others] = new Set(this.#formerDestinations(arrived, before, change.after));
    if (before && rewritten && others.length === 0)
      return [{ file: before.path, destination: rewritten, commit, change: "rewritten" }];

    return change.step
      .pagesThatLinkedTo(destination)
      .slice(0, LIMITS.filesInCommit)
      .filter((source) => source.path !== change.path && arrived.some((mention) => this.#hasLeft(mention, source)))
      .map(({ path }) => ({ file: path, destination, commit, change: "text moved" }));
  }

  /** The destinations that these links had before, where nothing else of them has changed. */
  #formerDestinations(mentions: Mention[], before: Version | undefined, after: Version | undefined): string[] {
    const destinationsIn = (version: Version | undefined): string[] =>
      mentions.flatMap(this.#mentionsOf(version).like).map(({ destination }) => destination);
    const stillThere = destinationsIn(after);
    return destinationsIn(before).filter((destination) => !stillThere.includes(destination));
  }

  /** The link's text must have left the page. That its destination did may only mean that it was fixed there. */
  #hasLeft(mention: Mention, { before, after }: Change): boolean {
    const old = this.#mentionsOf(before).like(mention);
    const wasThere = old.some(({ destination }) => destination === mention.destination);
    return wasThere && this.#mentionsOf(after).like(mention).length < old.length;
  }

  #mentionsOf(version: Version | undefined): Mentions {
    return cachedIn(this.#mentions, `${version?.blob} ${version?.path}`, (): Mentions => {
      const all = mentionsIn((version && this.#versions.textOf(version)) ?? "");
      const byDestination = groupBy(all, ({ destination }) => [destination]);
      const byText = groupBy(all, ({ text }) => [text]);
      return {
        to: (destination) => byDestination.get(destination) ?? [],
        like: (mention) => (byText.get(mention.text) ?? []).filter((each) => isSameMention(each, mention)),
      };
    });
  }
}

// Follows a link back to where it was written. It may have been edited, or moved with its file or its paragraph.

import { destinationOf, type Link } from "../../markdown/index.js";
import { cachedIn } from "../../util/memoize.js";
import { once } from "../../util/once.js";
import { lineStartsOf } from "../../util/text.js";
import type { HistoryFault } from "../../workspace/index.js";
import { formerVersionOf } from "./file-successor.js";
import { isSameMention, keyOf, type Mention, type Mentions, mentionsIn, wordsAsMentions } from "./mentions.js";
import { pagesThatLinkedTo, stepAt } from "./steps.js";
import { LIMITS, overLimit } from "./thresholds.js";
import type { Timeline } from "./timeline.js";
import { type Change, HEAD, NOW, type Version } from "./types.js";

/** The ages for which a link stood in one file. */
export interface Stay {
  file: string;
  newest: number;
  oldest: number;
  arrival: Arrival;
}

/** How it came to stand there. */
type Arrival =
  | { kind: "written" | "from several pages" }
  | { kind: "moved" | "edited"; from: string; mention: Mention }
  /** Nothing but its destination changed. */
  | { kind: "rewritten"; from: string; destination: string }
  | { kind: "before history"; reason: HistoryFault };

/** Most links are young, so the log is read in growing stretches. */
const STRETCHES = [NOW + 1, 64, 512, 4096, Infinity];

/** These have no text and no brackets to know them by. */
const PLAIN_WORDS: Link["syntax"][] = ["setting", "include"];

export class LinkWalk {
  readonly #timeline: Timeline;
  readonly #mentions = new Map<string, Mentions>();

  readonly #read: (text: string) => Mentions;
  readonly #byWords = once(() => new LinkWalk(this.#timeline, wordsAsMentions));

  constructor(timeline: Timeline, read: (text: string) => Mentions = mentionsIn) {
    this.#timeline = timeline;
    this.#read = read;
  }

  /** Newest first. There is none for a link that can't be found without a parse, as in a template. */
  *staysOf(link: Link): Generator<Stay> {
    if (this.#read === mentionsIn && PLAIN_WORDS.includes(link.syntax)) return yield* this.#byWords().staysOf(link);
    const mention = this.#mentionOf(link);
    let stay = mention && this.#stayOf(mention, this.#timeline.location.file, NOW);
    for (let count = 1; stay; count++) {
      if (count > LIMITS.moves) throw overLimit("moves");
      yield stay;
      const { arrival, oldest } = stay;
      stay = "mention" in arrival ? this.#stayOf(arrival.mention, arrival.from, oldest + 1) : undefined;
    }
  }

  /** The age at which the author last touched a link, the words around it, or a link that looks like it. */
  lastTouched(link: Link): number {
    const mention = this.#mentionOf(link);
    if (!mention) return NOW;
    const { file } = this.#timeline.location;
    const lookalikesAt = (age: number): string => JSON.stringify(this.#mentionsAt(file, age).like(mention).map(keyOf));
    const now = lookalikesAt(NOW);
    const isUntouched = (age: number): boolean => lookalikesAt(age) === now;
    if (!isUntouched(HEAD)) return NOW;
    return this.#timeline.remember(["touched", file, now], () => this.#oldestToPass(file, HEAD, isUntouched).age);
  }

  #stayOf(mention: Mention, file: string, newest: number): Stay {
    const find = (from: number): Stay => ({ ...this.#findArrival(mention, file, from), file, newest });
    if (newest === NOW && !this.#sameAt(mention, file, HEAD)) return find(NOW);
    return this.#timeline.remember(["stay", file, newest, keyOf(mention)], () => structuredClone(find(newest || HEAD)));
  }

  #findArrival(mention: Mention, file: string, newest: number): Pick<Stay, "oldest" | "arrival"> {
    const isThere = (age: number): boolean => this.#sameAt(mention, file, age) !== undefined;
    const { age, isOldest, cutShort } = this.#oldestToPass(file, newest, isThere);
    if (!isOldest)
      return { oldest: age, arrival: this.#arrivalOf(this.#sameAt(mention, file, age) ?? mention, file, age) };
    return { oldest: age, arrival: cutShort ? { kind: "before history", reason: cutShort } : { kind: "written" } };
  }

  /** How far back from `newest` a file passes a test. `isOldest` says that there is no commit before that. */
  #oldestToPass(
    file: string,
    newest: number,
    passes: (age: number) => boolean,
  ): { age: number; isOldest: boolean; cutShort?: HistoryFault | undefined } {
    const timeline = this.#timeline;
    let [passed, cutShort]: [number, HistoryFault | undefined] = [newest, undefined];
    for (const stretch of STRETCHES.filter((age) => age > newest)) {
      const end = timeline.history.oldestUpTo(stretch);
      // Each version of the file, at the age at which it first appears.
      const ages = [...timeline.stepsBetween([file], passed, end.age), end.age];
      passed = timeline.bisectAges(file, ages, passes);
      if (passed !== end.age) return { age: passed, isOldest: false };
      cutShort = end.cutShort;
    }
    return { age: passed, isOldest: true, cutShort };
  }

  #arrivalOf(mention: Mention, file: string, age: number): Arrival {
    const timeline = this.#timeline;
    const step = stepAt(age, timeline);
    const change = timeline.changeAt(file, age);
    const before = change.before ?? (change.after && formerVersionOf(change.after, step, timeline));
    const [old, now] = [this.#mentionsOf(before), this.#mentionsOf(change.after)];
    const from = before?.path ?? file;
    const kind = from === file ? "edited" : "moved";

    const same = old.to(mention.destination).find((each) => isSameMention(each, mention));
    if (same) return { kind, from, mention: same };

    const kept = new Set(now.like(mention).map(({ destination }) => destination));
    const [destination, ...others] = new Set(
      old.like(mention).flatMap((each) => (kept.has(each.destination) ? [] : each.destination)),
    );
    if (destination !== undefined && others.length === 0) return { kind: "rewritten", from, destination };

    const linking = pagesThatLinkedTo(mention.destination, step, timeline);
    timeline.expect(linking.flatMap(({ before, after }) => [before, after]));
    const sources = linking.filter((each) => this.#hasLeft(mention, each));
    if (sources.length > 1) return { kind: "from several pages" };
    if (sources[0]) return { kind: "moved", from: sources[0].path, mention };

    const isGone = (each: Mention): boolean => !now.to(each.destination).some((other) => isSameMention(each, other));
    const reworded = old.to(mention.destination).find(isGone);
    return reworded ? { kind, from, mention: reworded } : { kind: "written" };
  }

  /** The link's text must have left the page. That its destination did may only mean that it was fixed there. */
  #hasLeft(mention: Mention, { before, after }: Change): boolean {
    const old = this.#mentionsOf(before).like(mention);
    const wasThere = old.some(({ destination }) => destination === mention.destination);
    return wasThere && this.#mentionsOf(after).like(mention).length < old.length;
  }

  #sameAt(mention: Mention, file: string, age: number): Mention | undefined {
    return this.#mentionsAt(file, age)
      .to(mention.destination)
      .find((each) => isSameMention(each, mention));
  }

  #mentionOf(link: Link): Mention | undefined {
    const { line, column } = link.path.range;
    const offset = (this.#lineStarts()[line - 1] ?? 0) + column - 1;
    const mention = this.#mentionsAt(this.#timeline.location.file, NOW).at(offset);
    // A mention's destination ends at the first space or bracket.
    return mention?.destination === destinationOf(link).split(/[\s()<>"']/, 1)[0] ? mention : undefined;
  }

  readonly #lineStarts = once(() => lineStartsOf(this.#timeline.project.linted.text()));

  #mentionsAt(file: string, age: number): Mentions {
    return this.#mentionsOf(this.#timeline.versionAt(file, age));
  }

  #mentionsOf(version: Version | undefined): Mentions {
    return cachedIn(this.#mentions, version?.blob ?? `/${version?.path}`, () =>
      this.#read(this.#timeline.textOf(version)),
    );
  }
}

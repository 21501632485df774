// Repeated headings are numbered in order, so a new "Options" takes `#options` from the one below it.

import type { MissingAnchor, Works, WrongSection } from "../../checks/index.js";
import { destinationOf, type Link, type Range } from "../../markdown/index.js";
import { unnumbered } from "../../project/index.js";
import { withoutCounter } from "../../renderers/index.js";
import { cachedIn, memoize } from "../../util/memoize.js";
import { once } from "../../util/once.js";
import { percentDecode } from "../../util/percent-encoding.js";
import { LinkBirths } from "./link-birth.js";
import { mentionsIn } from "./mentions.js";
import type { SectionText } from "./outline.js";
import type { PageVersions } from "./page-versions.js";
import { THRESHOLDS } from "./thresholds.js";
import type { Version } from "./types.js";
import { shareInCommon } from "./word-pairs.js";

/** A heading, with those above it, nearest first. */
interface Heading extends SectionText {
  parents: SectionText[];
}

export class Drift {
  readonly #pages: PageVersions;
  readonly #births: LinkBirths;
  readonly #headings = new Map<string, Heading[]>();

  constructor(pages: PageVersions) {
    this.#pages = pages;
    this.#births = new LinkBirths(pages.timeline);
  }

  /** Undefined if a link leads where it did when it was written, or if that is unclear. */
  of(verdict: Works): WrongSection | undefined {
    const { link, file } = verdict;
    const then = this.#whenWritten(link, file);
    if (!then) return undefined;
    const id = percentDecode(link.fragment?.value ?? "");
    const now = this.#pages.timeline.versions.current(then.path);
    const [before, after] = [this.#headingsOf(then), this.#headingsOf(now)];
    const [meant, reached] = [before, after].map((all) => all.find(({ section }) => section.ids.includes(id)));
    const found = meant && reached && sameSectionAs(meant, before, after);
    if (!found || found === reached) return undefined;
    const [leadsTo, writtenFor] = titlesWithParents(reached, found);
    const { section } = found;
    return { kind: "wrong section", link, file, leadsTo, writtenFor, section };
  }

  /** Whether a link's id was one that we can see, in the last commit or when the link was written. */
  onceSaw({ link, file, id }: MissingAnchor): boolean {
    const { built, timeline } = this.#pages;
    const committed = timeline.versions.committed(timeline.versions.pathOf(file));
    return built.hadId(committed, id) || built.hadId(this.#whenWritten(link, file), id);
  }

  #whenWritten(link: Link, file: string): Version | undefined {
    const mention = this.#mentions()(link.path.range);
    const commit = mention?.destination === destinationOf(link) ? this.#births.commitOf(mention) : undefined;
    const { versions } = this.#pages.timeline;
    return commit === undefined ? undefined : versions.inCommit([versions.pathOf(file)], commit)[0];
  }

  /** By the line and the column of their destinations. */
  readonly #mentions = once(() => {
    const { text } = this.#pages.timeline.versions.project.linted;
    const lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
    const byOffset = new Map(mentionsIn(text).map((mention) => [mention.offset, mention]));
    return ({ line, column }: Range) => byOffset.get((lineStarts[line - 1] ?? 0) + column - 1);
  });

  #headingsOf(version: Version | undefined): Heading[] {
    return cachedIn(this.#headings, JSON.stringify(version), () => {
      const above: SectionText[] = [];
      const headings = this.#pages.built.outlineOf(version)?.filter(({ section }) => section.level > 0) ?? [];
      return headings.map((heading) => {
        while ((above.at(-1)?.section.level ?? 0) >= heading.section.level) above.pop();
        const parents = above.toReversed();
        above.push(heading);
        return { ...heading, parents };
      });
    });
  }
}

const idStemOf = ({ section }: Heading): string => withoutCounter(section.ids[0] as string);

/** The two must be each other's clear best match. A heading with a new title needs much of the old one's text. */
function sameSectionAs(old: Heading, before: Heading[], after: Heading[]): Heading | undefined {
  const isNamesake = (each: Heading): boolean => each.title === old.title || idStemOf(each) === idStemOf(old);
  const isRenamed = (each: Heading): boolean =>
    !titlesOf(before).has(each.title) && shareInCommon(old.text(), each.text()) >= THRESHOLDS.successor;
  const found = clearMatchOf(
    old,
    after.filter((each) => isNamesake(each) || isRenamed(each)),
  );
  return found && clearMatchOf(found, before.filter(isNamesake)) === old ? found : undefined;
}

const titlesOf = memoize((headings: Heading[]) => new Set(headings.map(({ title }) => title)), new WeakMap());

function clearMatchOf(heading: Heading, others: Heading[]): Heading | undefined {
  const [best, second] = others
    .map((other) => ({
      other,
      score: shareInCommon(heading.wholeText(), other.wholeText()) + parentsInCommon(heading, other),
    }))
    .sort((a, b) => b.score - a.score);
  const isClear =
    best && best.score >= THRESHOLDS.sameRepeat && best.score - (second?.score ?? 0) >= THRESHOLDS.repeatLead;
  return isClear ? best.other : undefined;
}

/** "3. Server" is "2. Server" renumbered. */
const titleKeyOf = (heading: SectionText | undefined): string => (heading ? unnumbered(heading.name()).key : "");

/** Each parent counts half as much as the one below it, up to the first that differs. */
function parentsInCommon(a: Heading, b: Heading): number {
  const count = Math.max(a.parents.length, b.parents.length);
  const differs = a.parents.findIndex((parent, index) => titleKeyOf(parent) !== titleKeyOf(b.parents[index]));
  const same = differs < 0 ? Math.min(a.parents.length, b.parents.length) : differs;
  return same === count ? 1 : 1 - 0.5 ** same;
}

/** "Kiln > Notes" and "Glaze > Notes", with as many parents as tell them apart. */
function titlesWithParents(a: Heading, b: Heading): [string, string] {
  const differs = a.parents.findIndex(({ title }, index) => title !== b.parents[index]?.title);
  const count = Math.max(0, differs) + 1;
  const pathOf = (heading: Heading): string =>
    [...heading.parents.slice(0, count).reverse(), heading].map(({ title }) => title).join(" > ");
  return [pathOf(a), pathOf(b)];
}

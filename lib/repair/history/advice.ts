// Puts together where a link came from and where its target went.
import type { BrokenLink } from "../../checks/index.js";
import { destinationOf, withDestination } from "../../markdown/index.js";
import { THIS_FILE } from "../../project/index.js";
import type { Missing } from "../../sites/index.js";
import { isMarkdown } from "../../util/paths.js";
import { percentDecode } from "../../util/percent-encoding.js";
import { type Advice, type Evidence, MAX_SUGGESTIONS, type Suggestion } from "../types.js";
import { followTarget, type Outcome } from "./follow.js";
import { fileOnceAt } from "./former-urls.js";
import type { FormerLink, LinkOrigins } from "./link-origin.js";
import { linksTo } from "./mentions.js";
import type { PageVersions } from "./page-versions.js";
import { existsNow, sectionNow } from "./present.js";
import type { Address } from "./types.js";
import type { Versions } from "./versions.js";

/** What history says about one broken link. */
export class LinkHistory {
  readonly #problem: BrokenLink;
  readonly #pages: PageVersions;
  readonly #origins: LinkOrigins;
  readonly #versions: Versions;
  readonly #id: string;
  readonly #formerFile: string | undefined;
  readonly #target: Address;
  /** As far as it can be found in a text without a parse. */
  readonly #destination: string;

  constructor(problem: BrokenLink, pages: PageVersions, origins: LinkOrigins) {
    this.#problem = problem;
    this.#pages = pages;
    this.#origins = origins;
    this.#versions = pages.timeline.versions;
    this.#id = problem.kind === "missing anchor" ? problem.id : percentDecode(problem.link.fragment?.value ?? "");
    this.#destination = destinationOf(problem.link).split(/[\s()<>"']/, 1)[0] as string;
    this.#formerFile = this.#fileOf(problem);
    this.#target = addressOf(this.#formerFile ?? problem.file, this.#id);
  }

  /** Undefined where history knows nothing. */
  advice(): Advice | undefined {
    const outcome = this.#formerFile === undefined ? undefined : this.#follow(this.#target, true);
    for (const sources of this.#formerLinks(outcome)) {
      const [first, ...others] = sources.map((former) => this.#byFormerLink(former, outcome));
      if (first && others.every((each) => each && isSameAdvice(each, first))) return first;
    }
    return outcome ? this.#byOutcome(outcome) : this.#byNewUrl();
  }

  /** For a link in doubt. If code was given its id only after the heading had lost it, that keeps the link alive. */
  hasLostItsTarget(): boolean {
    if (this.#formerFile === undefined) return false;
    const [best] = this.advice()?.suggestions ?? [];
    if (best?.evidence !== "renamed" && best?.evidence !== "moved") return false;
    const { project } = this.#versions;
    if (this.#problem.kind === "missing file") return project.pathTo(best.file, this.#problem.link).kind === "path";
    const lastSeenIn = this.#follow(this.#target, false)?.brokenIn.lastSeenIn;
    return lastSeenIn !== undefined && this.#pages.built.mayHaveMade(this.#id, lastSeenIn);
  }

  /** The file that a link once led to. Undefined for a URL at which none was served. */
  #fileOf({ file, orFiles = [], key }: Omit<Missing, "kind">): string | undefined {
    if (key === undefined) {
      const { timeline } = this.#pages;
      const isDeleted = (path: string): unknown => this.#versions.committed(path) ?? timeline.deletionOf(path);
      const deleted = orFiles.length > 0 ? [file, ...orFiles].find(isDeleted) : undefined;
      return deleted ?? this.#versions.pathOf(file);
    }
    const committed = this.#origins.isNew(this.#destination) ? undefined : this.#destination;
    return fileOnceAt(key, committed, this.#pages.timeline);
  }

  /** The page is still there, and its front matter gives it another URL. */
  #byNewUrl(): Advice | undefined {
    const page = { file: this.#target.file };
    const wasServed = "key" in this.#problem && this.#problem.key !== undefined && this.#formerFile !== undefined;
    return wasServed && existsNow(page, this.#versions) ? { suggestions: [this.#suggest(page, "moved")] } : undefined;
  }

  /** A link that came here after its target was lost may never have meant that target. */
  #formerLinks(outcome: Outcome | undefined): Iterable<FormerLink[]> {
    if (!outcome) return this.#origins.formerLinks(this.#destination, undefined);
    if (this.#problem.link.path.value !== "") return this.#origins.formerLinks(this.#destination, outcome.brokenIn);
    const wasThere = linksTo(outcome.brokenIn.lastSeenIn, this.#destination, this.#versions);
    return wasThere ? [] : this.#origins.formerLinks(this.#destination, undefined);
  }

  #follow(target: Address, orItsFile: boolean): Outcome | undefined {
    if (existsNow(target, this.#versions)) return undefined;
    return followTarget(target, { inCommits: !this.#origins.isNew(this.#destination), orItsFile }, this.#pages);
  }

  #byFormerLink(former: FormerLink, ownOutcome: Outcome | undefined): Advice | undefined {
    const { link } = this.#problem;
    // A link within its page moves with the page, whose earlier names have been searched already.
    if (former.change === "file moved" && link.path.value === "") return undefined;
    const wasRewritten = former.change === "rewritten";
    const oldLink = wasRewritten ? withDestination(link, former.destination) : link;
    const target = this.#versions.project.targetIn(former.file, oldLink);
    if (target.kind === "unknown") return undefined;
    const meant = addressOf(
      this.#fileOf(target) ?? target.file,
      wasRewritten ? percentDecode(oldLink.fragment?.value ?? "") : this.#id,
    );
    if (meant.file === this.#target.file && meant.id === this.#target.id) return undefined;
    if (!wasRewritten) return this.#afterMove(meant);
    return ownOutcome ? undefined : this.#afterRewrite(meant, former.commit);
  }

  /** Fix-on-save may have followed a rename that was never committed. `meant` is where the link led before. */
  #afterRewrite(meant: Address, commit: string | undefined): Advice | undefined {
    const isOtherKind = (meant.id === undefined) !== (this.#target.id === undefined);
    // If the old link still works, or broke at another time, the author chose the new one.
    if (isOtherKind || existsNow(meant, this.#versions)) return undefined;
    const outcome = this.#follow(meant, false);
    const advice = outcome && outcome.brokenIn.commit === commit ? this.#byOutcome(outcome) : undefined;
    return advice && { ...advice, isOfFormerLink: true };
  }

  /** `meant` is where the link led from the page that it came from. */
  #afterMove(meant: Address): Advice | undefined {
    const pointBack = (address: Address): Advice | undefined =>
      existsNow(address, this.#versions) ? { suggestions: [this.#suggest(address, "link moved")] } : undefined;
    if (existsNow(meant, this.#versions)) return pointBack(meant);
    const isMissingFile = this.#problem.kind === "missing file";
    const outcome = this.#follow(meant, isMissingFile);
    if (outcome) return this.#byOutcome(outcome);
    return isMissingFile ? pointBack({ file: meant.file }) : undefined;
  }

  #byOutcome({ successor, candidates, lastCommit, brokenIn }: Outcome): Advice | undefined {
    if (!successor) {
      const suggestions = candidates.slice(0, MAX_SUGGESTIONS).map((each) => this.#suggest(each, "candidate"));
      return { suggestions, removal: { commit: lastCommit } };
    }
    const isSameFile = successor.file === this.#target.file && !("key" in this.#problem && this.#problem.key);
    // That the file is still the same says nothing about an anchor that it never had.
    if (isSameFile && successor.id === undefined) return undefined;
    return {
      suggestions: [this.#suggest(successor, isSameFile ? "renamed" : "moved")],
      formerHeading: brokenIn.heading,
    };
  }

  #suggest(address: Address, evidence: Evidence): Suggestion {
    const file = address.file === this.#versions.location.file ? THIS_FILE : address.file;
    return { file, id: address.id, section: sectionNow(address, this.#versions), evidence };
  }
}

const addressOf = (file: string, fragment: string): Address => ({
  file,
  id: (isMarkdown(file) && fragment) || undefined,
});

const isSameAdvice = ({ suggestions: [a] }: Advice, { suggestions: [b] }: Advice): boolean =>
  a?.file === b?.file && a?.id === b?.id;

// Evidence from git: the last version in which a link worked, and where its target went from there.
import type { BrokenLink, Works, WrongSection } from "../../checks/index.js";
import { destinationOf } from "../../markdown/index.js";
import type { Project } from "../../project/index.js";
import { cachedIn } from "../../util/memoize.js";
import { once } from "../../util/once.js";
import { type HistoryFault, UnreadableHistory } from "../../workspace/index.js";
import type { Advice } from "../types.js";
import { LinkHistory } from "./advice.js";
import { Drift } from "./drift.js";
import { LinkOrigins } from "./link-origin.js";
import { PageVersions } from "./page-versions.js";
import { LIMITS } from "./thresholds.js";
import { Timeline } from "./timeline.js";
import { Versions } from "./versions.js";

type Answer<Value> =
  { kind: "answer"; value: Value } | { kind: "knows nothing" } | { kind: "unreadable"; fault: HistoryFault };

interface Sources {
  pages: PageVersions;
  origins: LinkOrigins;
  drift: Drift;
}

/** Answers questions about the links of the linted file. Git is not run before the first. */
export class Historian {
  readonly #project: Project;
  readonly #advice = new Map<string, Answer<Advice>>();
  #questions = 0;

  constructor(project: Project) {
    this.#project = project;
  }

  adviceOn(problem: BrokenLink): Answer<Advice> {
    return cachedIn(this.#advice, destinationOf(problem.link), () =>
      this.#ask(({ pages, origins }) => new LinkHistory(problem, pages, origins).advice()),
    );
  }

  driftOf(verdict: Works): WrongSection | undefined {
    const answer = this.#ask(({ drift }) => drift.of(verdict));
    return answer.kind === "answer" ? answer.value : undefined;
  }

  /** For a link in doubt: it led to something that we can see, and that has been renamed or moved. */
  provesBroken(problem: BrokenLink): boolean {
    const answer = this.#ask(
      ({ pages, origins, drift }) =>
        (problem.kind === "missing file" || drift.onceSaw(problem)) &&
        new LinkHistory(problem, pages, origins).hasLostItsTarget(),
    );
    return answer.kind === "answer" && answer.value;
  }

  readonly #open = once((): Sources | undefined => {
    const { location } = this.#project;
    const history = location?.history();
    if (!location || !history) return undefined;
    const pages = new PageVersions(new Timeline(new Versions(history, this.#project, location)));
    return { pages, origins: new LinkOrigins(pages), drift: new Drift(pages) };
  });

  #ask<Value>(question: (sources: Sources) => Value | undefined): Answer<Value> {
    try {
      const sources = ++this.#questions <= LIMITS.links ? this.#open() : undefined;
      const value = sources && question(sources);
      return value === undefined ? { kind: "knows nothing" } : { kind: "answer", value };
    } catch (error) {
      if (error instanceof UnreadableHistory) return { kind: "unreadable", fault: error.fault };
      throw error;
    }
  }
}

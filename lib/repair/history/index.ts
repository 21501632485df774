// Evidence from git: the last version in which a link worked, and where its target went from there.
import type { MissingAnchor, MissingFile } from "../../checks/index.js";
import { type Project, THIS_FILE } from "../../project/index.js";
import { memoize } from "../../util/memoize.js";
import { once } from "../../util/once.js";
import { isMarkdown } from "../../util/paths.js";
import { percentDecode } from "../../util/percent-encoding.js";
import { type Advice, MAX_SUGGESTIONS, type Suggestion } from "../types.js";
import { formerHomesOf } from "./origin.js";
import { LIMITS } from "./thresholds.js";
import { Timeline } from "./timeline.js";
import { type Fate, type Place, Tracker } from "./tracker.js";

type Broken = MissingAnchor | MissingFile;

/** Returns a function that gives undefined where history knows nothing. Git is not run before its first call. */
export function askHistory(project: Project): (problem: Broken) => Advice | undefined {
  const ask = once(() => {
    const location = project.location();
    const history = location?.history();
    return location && history && adviser(new Timeline(history, project, location), project, location.file);
  });
  const known = new Map<string, Advice | undefined>();
  return (problem) => {
    const destination = `${problem.link.path.value}#${problem.link.fragment?.value}`;
    return memoize(() => (known.size < LIMITS.links ? ask()?.(problem) : undefined), known)(destination);
  };
}

function adviser(timeline: Timeline, project: Project, lintedFile: string): (problem: Broken) => Advice | undefined {
  const tracker = new Tracker(timeline, project);
  /** If the fragment never worked, the file at least can be followed. */
  const fateOf = ({ file, id }: Place): Fate | undefined =>
    (id === undefined ? undefined : tracker.fateOf({ file, id })) ??
    (tracker.existsNow({ file }) ? undefined : tracker.fateOf({ file }));

  return (problem) => {
    const { link } = problem;
    const fragment = problem.kind === "missing anchor" ? problem.id : percentDecode(link.fragment?.value ?? "");
    const placeIn = (file: string): Place => ({ file, id: (isMarkdown(file) && fragment) || undefined });
    const target = problem.file === THIS_FILE ? lintedFile : problem.file;
    const suggestionOf =
      (evidence: Suggestion["evidence"]) =>
      ({ file, id }: Place): Suggestion => ({ file: file === lintedFile ? THIS_FILE : file, id, evidence });

    let fate = fateOf(placeIn(target));
    for (const home of formerHomesOf(link, lintedFile, fate?.lostIn.age ?? Infinity, timeline)) {
      const meant = project.fileMeantIn(home, link);
      if (meant === undefined || meant === target) continue;
      const place = placeIn(meant);
      const fromThere = tracker.existsNow(place) ? undefined : fateOf(place);
      if (!fromThere && tracker.existsNow(problem.kind === "missing file" ? { file: meant } : place)) {
        return { suggestions: [suggestionOf("link moved")(tracker.existsNow(place) ? place : { file: meant })] };
      }
      fate = fromThere ?? fate;
      if (fromThere) break;
    }
    if (!fate) return undefined;
    if (fate.heir) return { suggestions: [suggestionOf(fate.heir.file === target ? "renamed" : "moved")(fate.heir)] };
    const suggestions = fate.candidates.slice(0, MAX_SUGGESTIONS).map(suggestionOf("candidate"));
    return { suggestions, removal: { commit: fate.endedIn.commit } };
  };
}

// Evidence from git: the last version in which a link worked, and where its target went from there.
import type { BrokenLink } from "../../checks/index.js";
import { destinationOf } from "../../markdown/index.js";
import { type Project, THIS_FILE } from "../../project/index.js";
import { cachedIn } from "../../util/memoize.js";
import { once } from "../../util/once.js";
import { isMarkdown } from "../../util/paths.js";
import { percentDecode } from "../../util/percent-encoding.js";
import { type Advice, type Evidence, MAX_SUGGESTIONS, type Suggestion } from "../types.js";
import { existsNow, type Fate, fateOf } from "./fate.js";
import { type Past, type Place, sectionIn } from "./losses.js";
import { formerHomesOf } from "./origin.js";
import { Pages } from "./pages.js";
import { LIMITS } from "./thresholds.js";
import { Timeline } from "./timeline.js";

/** Returns a function that gives undefined where history knows nothing. Git is not run before its first call. */
export function askHistory(project: Project): (problem: BrokenLink) => Advice | undefined {
  const past = once((): Past | undefined => {
    const location = project.location;
    const history = location?.history();
    const timeline = location && history && new Timeline(history, project, location);
    return timeline && { timeline, pages: new Pages(timeline), project };
  });
  const known = new Map<string, Advice | undefined>();
  return (problem) => {
    const ask = (): Advice | undefined => {
      const opened = known.size < LIMITS.links ? past() : undefined;
      return opened && adviceOn(problem, opened);
    };
    return cachedIn(known, destinationOf(problem.link), ask);
  };
}

function adviceOn(problem: BrokenLink, past: Past): Advice | undefined {
  const { link } = problem;
  const { project, timeline } = past;
  const lintedFile = project.location?.file as string;
  const target = problem.file === THIS_FILE ? lintedFile : problem.file;
  const fragment = problem.kind === "missing anchor" ? problem.id : percentDecode(link.fragment?.value ?? "");
  const placeIn = (file: string): Place => ({ file, id: (isMarkdown(file) && fragment) || undefined });
  const suggest = ({ file, id }: Place, evidence: Evidence): Suggestion => ({
    file: file === lintedFile ? THIS_FILE : file,
    id,
    section: id === undefined ? undefined : sectionIn({ path: file, blob: undefined }, id, timeline),
    evidence,
  });

  let fate = fateOfSectionOrFile(placeIn(target), past);
  // A link that came here after its target was lost may never have meant that target.
  for (const home of formerHomesOf(link, lintedFile, fate?.lostIn.age ?? Infinity, timeline)) {
    const file = project.fileMeantIn(home, link);
    if (file === undefined || file === target) continue;
    if (existsNow(placeIn(file), past)) return { suggestions: [suggest(placeIn(file), "link moved")] };
    const fromThere = (problem.kind === "missing file" ? fateOfSectionOrFile : fateOf)(placeIn(file), past);
    if (fromThere) {
      fate = fromThere;
      break;
    }
    if (problem.kind === "missing file" && existsNow({ file }, past))
      return { suggestions: [suggest({ file }, "link moved")] };
  }

  // That the file is still the same says nothing about an anchor that it never had.
  if (!fate || (fate.heir?.file === target && fate.heir.id === undefined)) return undefined;
  if (fate.heir) return { suggestions: [suggest(fate.heir, fate.heir.file === target ? "renamed" : "moved")] };
  const suggestions = fate.candidates.slice(0, MAX_SUGGESTIONS).map((each) => suggest(each, "candidate"));
  return { suggestions, removal: { commit: fate.endedIn.commit } };
}

/** If the fragment never worked, the file at least can be followed. */
function fateOfSectionOrFile({ file, id }: Place, past: Past): Fate | undefined {
  const ofSection = id === undefined ? undefined : fateOf({ file, id }, past);
  return ofSection ?? (existsNow({ file }, past) ? undefined : fateOf({ file }, past));
}

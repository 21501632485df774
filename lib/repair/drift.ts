// With the option `drift`, history may show that a link which seems to work leads to another section than it did.
import type { Check, MissingFile, Works } from "../checks/index.js";
import type { Link } from "../markdown/index.js";
import { type Project, THIS_FILE } from "../project/index.js";
import { type Anchors, type Section, withoutCounter } from "../renderers/index.js";
import { groupBy } from "../util/group-by.js";
import { memoize } from "../util/memoize.js";
import { percentDecode } from "../util/percent-encoding.js";
import type { Historian } from "./history/index.js";

/** `since` is the ref that the change in hand starts at, if that is not the last commit. */
export function withDrift(checks: Check[], project: Project, history: Historian, since: string | undefined): Check[] {
  const working = checks.filter((each) => each.kind === "works");
  const toRepeats = new Set(working.filter((each) => leadsToRepeat(each, project)));
  for (const entry of entriesInOrder(working, toRepeats)) toRepeats.delete(entry);

  const mayHaveDrifted = (check: Works): boolean => toRepeats.has(check) && !project.hasPrivateText(check.file);
  return checks.map((check) => {
    if (check.kind === "missing anchor") return leftWithOldEnding(check.link, project, since) ?? check;
    if (check.kind !== "works") return check;
    const drifted = mayHaveDrifted(check) ? history.driftOf(check) : workingByChance(check, project, history);
    return drifted ?? leftWithOldEnding(check.link, project, since) ?? check;
  });
}

/** A page moved up a folder, and its `../../logo.png` now works only as a URL. That fails on GitHub and in a strict build. */
function workingByChance({ link }: Works, project: Project, history: Historian): MissingFile | undefined {
  const target = project.targetOf(link);
  if (target.kind !== "asset" || target.missingSource === undefined) return undefined;
  const namesSourceIn = (file: string): boolean => {
    const there = project.targetIn(file, link);
    return there.kind === "asset" && there.missingSource === undefined;
  };
  return history.formerFilesOf(link).some(namesSourceIn)
    ? { kind: "missing file", link, file: target.missingSource }
    : undefined;
}

/** The change in hand has turned `/soil/` into `/soil.html`. Some hosts still serve the old URL, and most do not. */
function leftWithOldEnding(link: Link, project: Project, since: string | undefined): MissingFile | undefined {
  const { location } = project;
  const target = project.targetOf(link);
  if (!location || target.kind !== "page" || target.doubt?.reason !== "ending") return undefined;
  const baselines = location.baselines(since);
  const [baseline] = Array.isArray(baselines) ? baselines : [];
  const then = baseline && project.targetIn(location.file, link, baseline.files);
  const file = target.file === THIS_FILE ? location.file : target.file;
  return then?.kind === "page" && !then.doubt ? { kind: "missing file", link, file, meant: file, key: "" } : undefined;
}

/** The ids, without their counters, that several headings of one title have. Terms repeat too often to ask about. */
const repeatedIn = memoize(({ sections }: Anchors): Set<string> => {
  const numbered = sections.filter(({ level, hasOwnId, isTerm }) => level > 0 && !hasOwnId && !isTerm);
  const stemsOf = ({ ids: [id = ""] }: Section): string[] => [...new Set([id, withoutCounter(id)])];
  const isRepeat = ([, all]: [string, Section[]]): boolean => new Set(all.map(plainTitleOf)).size < all.length;
  return new Set([...groupBy(numbered, stemsOf)].filter(isRepeat).map(([stem]) => stem));
}, new WeakMap());

const plainTitleOf = ({ title }: Section): string => title.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

function leadsToRepeat({ link, file, section }: Works, project: Project): boolean {
  const anchors = section?.level && !section.sharesId ? project.anchorsOf(file) : undefined;
  const repeated = anchors?.kind === "read" ? repeatedIn(anchors.value) : undefined;
  if (!repeated?.size) return false;
  const id = percentDecode(link.fragment?.value ?? "");
  return repeated.has(id) || repeated.has(withoutCounter(id));
}

/** An entry of a table of contents is right if its section lies between those of the unambiguous entries around it. */
function entriesInOrder(working: Works[], toRepeats: Set<Works>): Works[] {
  const lists = groupBy(working, ({ link, file, section }) =>
    link.list === undefined || !section ? [] : [`${link.list} ${file}`],
  );
  return [...lists.values()].flatMap((entries) => {
    const inOrder: Works[] = [];
    let [run, after]: [Works[], number | undefined] = [[], undefined];
    for (const entry of [...entries, undefined]) {
      if (entry && toRepeats.has(entry)) {
        run.push(entry);
        continue;
      }
      const before = entry && lineOf(entry);
      const fits = (each: Works): boolean => (after ?? 0) < lineOf(each) && lineOf(each) < (before ?? Infinity);
      if (after !== undefined || before !== undefined) inOrder.push(...run.filter(fits));
      [run, after] = [[], before];
    }
    return inOrder;
  });
}

const lineOf = ({ section }: Works): number => section?.line ?? 0;

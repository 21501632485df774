import type { Anchors } from "./anchors.js";
import type { BrokenLink, Finding, HeadingReference } from "./findings.js";
import { groupBy } from "./group-by.js";
import type { FixLevel, Settings } from "./options.js";
import { compareRanges, type Link, type Range } from "./page/index.js";
import { type Evidence, type Repair, repairLinks, type Use } from "./repair/index.js";
import { judge } from "./verdict.js";
import type { View } from "./view.js";

interface PlacedUse extends Use {
  anchors: Anchors;
  range: Range;
  broken?: Broken;
}

interface Broken {
  link: Link;
  /** The flavor's id prefix, if the author wrote it. */
  prefix: string;
}

const ALLOWS_FIX: Record<FixLevel, (evidence: Evidence | undefined) => boolean> = {
  off: () => false,
  spelling: (evidence) => evidence === "case" || evidence === "spelling",
  confident: (evidence) => evidence !== undefined,
  nearest: () => true,
};

export function checkLinks(view: View, settings: Settings, references: HeadingReference[]): Finding[] {
  const findings: Finding[] = [];
  // The working entries of a list are evidence about its broken ones. So are references that are about to be fixed.
  const uses = references.flatMap(({ reference: { label, list, range }, fix }): PlacedUse[] => {
    const anchors = view.ownAnchors();
    return fix ? [{ anchors, range, list, text: label, section: anchors.ids.get(fix) }] : [];
  });
  for (const link of view.page.links) {
    const verdict = judge(link, view, settings);
    const { text, list, range } = link;
    if (verdict.kind === "unreadable") {
      findings.push({ kind: "unreadable target", link, problem: verdict.problem, candidates: [], fix: undefined });
    } else if (verdict.kind === "broken") {
      const { anchors, id, prefix } = verdict;
      uses.push({ anchors, range, list, text, brokenId: id, broken: { link, prefix } });
    } else if (verdict.kind === "works" && verdict.anchors && list !== undefined) {
      uses.push({ anchors: verdict.anchors, range, list, text, section: verdict.section });
    }
  }
  if (!uses.some(({ broken }) => broken)) return findings;

  uses.sort((a, b) => compareRanges(a.range, b.range));
  for (const [anchors, usesOfPage] of groupBy(uses, (use) => [use.anchors])) {
    for (const [{ broken }, repair] of repairLinks(usesOfPage, anchors)) {
      if (broken) findings.push(brokenLink(broken, repair, view.fixLevel));
    }
  }
  return findings;
}

function brokenLink({ link, prefix }: Broken, { evidence, candidates: ids }: Repair, level: FixLevel): BrokenLink {
  const candidates = ids.map((id) => (id.startsWith(prefix) ? id : prefix + id));
  const fix = ALLOWS_FIX[level](evidence) && !link.wraps ? candidates[0] : undefined;
  return { kind: "broken link", link, evidence, candidates, fix };
}

import type { Anchors } from "./anchors.js";
import type { BrokenLink, Finding } from "./findings.js";
import type { Settings } from "./options.js";
import type { Link } from "./page/index.js";
import { repairLinks, type Use } from "./repair/index.js";
import { judge } from "./verdict.js";
import type { View } from "./view.js";

interface LinkUse extends Use {
  link: Link;
  prefix: string;
}

export function checkLinks(view: View, settings: Settings): Finding[] {
  const findings: Finding[] = [];
  // The working links to a page are evidence about the broken ones, so each page's links are repaired together.
  const usesByPage = new Map<Anchors, LinkUse[]>();
  for (const link of view.page.links) {
    const verdict = judge(link, view, settings);
    if (verdict.kind === "unreadable") {
      findings.push({ kind: "unreadable target", link, problem: verdict.problem, candidates: [], fix: undefined });
    } else if (verdict.kind !== "unknown" && verdict.anchors) {
      const uses = usesByPage.get(verdict.anchors) ?? [];
      const { text, list } = link;
      if (verdict.kind === "broken") uses.push({ link, text, list, prefix: verdict.prefix, brokenId: verdict.id });
      else uses.push({ link, text, list, prefix: "", section: verdict.section });
      usesByPage.set(verdict.anchors, uses);
    }
  }
  const level = view.site?.hasCustomSlugs ? "off" : settings.fix;
  return findings.concat([...usesByPage].flatMap(([anchors, uses]) => brokenLinks(uses, anchors, level)));
}

function brokenLinks(uses: LinkUse[], anchors: Anchors, level: Settings["fix"]): BrokenLink[] {
  return [...repairLinks(uses, anchors)].map(([{ link, prefix }, { evidence, ...repair }]) => {
    const candidates = repair.candidates.map((id) => (id.startsWith(prefix) ? id : prefix + id));
    const isAllowed = {
      off: false,
      spelling: evidence === "case" || evidence === "spelling",
      confident: evidence !== undefined,
      nearest: true,
    }[level];
    return {
      kind: "broken link",
      link,
      evidence,
      candidates,
      fix: isAllowed && !link.wraps ? candidates[0] : undefined,
    };
  });
}

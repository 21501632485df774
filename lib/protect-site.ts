import type { Anchors } from "./anchors.js";
import type { FoundSite } from "./files/index.js";
import type { Finding } from "./findings.js";
import { judge } from "./verdict.js";
import { type Subject, type View, viewOf } from "./view.js";

/** With `flavor` unset, findings follow GitHub. Withholds each fix that could be wrong on the file's own site. */
export function protectSite(findings: Finding[], github: View, subject: Subject, site: FoundSite): Finding[] {
  const siteView = viewOf(subject, site.flavor, site);
  // A link that works only if case is ignored does not work on the site.
  const settings = { ...subject.settings, ignore_case: false };

  function outcomeOf(finding: Finding): "works" | "may differ" | "same" {
    if (!siteView) return "may differ";
    const path = "link" in finding ? finding.link.path : "";
    if ("link" in finding) {
      const { kind } = judge(finding.link, siteView, settings);
      if (kind === "works") return "works";
      if (kind === "unknown") return "may differ";
    } else if (site.flavor.linksHeadingReferences) {
      return "may differ";
    }
    if (finding.fix === undefined) return "same";
    const isSafe =
      !site.hasCustomSlugs && leadsToSamePlace(finding.fix, github.anchorsAt(path), siteView.anchorsAt(path));
    return isSafe ? "same" : "may differ";
  }

  return findings.map((finding) => {
    const outcome = outcomeOf(finding);
    return outcome === "same" ? finding : { ...finding, fix: undefined, onSite: { site, outcome } };
  });
}

function leadsToSamePlace(id: string, ...pages: (Anchors | string | undefined)[]): boolean {
  const [first, second] = pages.map((anchors) => (typeof anchors === "object" ? anchors.ids.get(id)?.line : undefined));
  return first !== undefined && first === second;
}

// What the search for a repair says about a link's target, in the words of the table of verdicts.
import type { Problem } from "../checks/index.js";
import type { Advice } from "../repair/index.js";
import type { Facts } from "./table.js";

/** `hasUnknownIds` is for a place of which we know neither the generator nor how it spells its ids. */
export function fateOf(problem: Problem, advice: Advice, hasUnknownIds: boolean): ReturnType<Facts["fate"]> {
  const [best] = advice.suggestions;
  const isOfHeading = problem.kind !== "missing file";
  // Another parser than ours may well find that heading.
  if (advice.hiddenHeading) return "unknown";
  if (advice.removal) return "deleted";
  // The target stayed. All that changed may be that we can no longer tell its URL.
  if (best?.evidence === "led there" && problem.doubt?.reason === "unknown URLs") return "unknown";
  switch (best?.evidence) {
    case "renamed":
    case "rewritten":
    case "translation":
    case "drift":
      return "renamed";
    case "moved":
    case "merged":
    case "led there":
      // A page that is still there has lost the heading, wherever that went.
      if (isOfHeading && best.evidence !== "led there") return "renamed";
      return best.evidence === "merged" || best.whyUnreachable ? "deleted" : "moved";
    case "typo":
      // Where we can't tell the URL of the lookalike, the link may be that URL.
      return best.whyUnreachable ? "unknown" : "typo";
    case "scheme":
    case "brackets":
      return "typo";
    case "case":
    case "spelling":
      // Generators differ widely in the paths that they accept.
      return isOfHeading && !hasUnknownIds ? "typo" : "unknown";
    default:
      return "unknown";
  }
}

// The one function that turns the facts about a failing link into its verdict. Nothing overturns it.
import type { Doubt } from "../sites/index.js";

export type Verdict = "broken" | "suspect" | "unchecked";

/** The functions take work, and are called only where the verdict rests on them. */
export interface Facts {
  /** A named reason why this one link may work. */
  doubt: Doubt | undefined;
  isForeign(): boolean;
  /** Against the commit before the change in hand. */
  change(): "broke it" | "wrote it" | "none";
  /** The change in hand also added the code or the redirect that is in doubt. */
  changeAddedDoubt(): boolean;
  /** What became of the link's target, or how the link differs from what exists. */
  fate(): "renamed" | "typo" | "deleted" | "moved" | "unknown";
  /** The code in doubt came after the heading's old name, perhaps to keep its id. */
  isCodeLater(): boolean;
}

export function verdictOn(facts: Facts): Verdict {
  const { doubt, isForeign, change, fate } = facts;
  if (!doubt && !isForeign()) return "broken";
  // The link fits a heading under some slug function, whatever has happened to it.
  if (doubt?.reason === "unknown slugs" || doubt?.reason === "unsure heading") return "suspect";
  const unsure = doubt?.isBlind ? "unchecked" : "suspect";
  const brokenIf = (isSure: boolean): Verdict => (isSure ? "broken" : unsure);

  if (change() === "broke it") return brokenIf(!doubt || !facts.changeAddedDoubt());
  if (fate() === "renamed") return brokenIf(!doubt || !facts.isCodeLater());
  if (fate() === "typo") return brokenIf(!doubt?.mayRedirect);
  if (fate() === "deleted" || change() === "wrote it") return brokenIf(!doubt);
  if (fate() === "moved") return brokenIf(!isForeign() && !doubt?.mayRedirect);
  return unsure;
}

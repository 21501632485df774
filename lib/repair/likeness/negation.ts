/** `not`, `don t`, `headless` and the like. Slugs drop the apostrophe of `don't`, and names split at it. */
const NEGATING_WORD =
  /(?:^| )(?:no|non|not|never|without|cannot|anti|un|(?:do|does|did|is|are|was|ca|wo|should|could|must|has|have)n ?t|[a-z]{3,}less|nicht|keine?|ohne|sans|pas|sin|nao|sem|не|нет|без|[不非无無未没沒])(?= |$)/g;

/** True if one name says "not" and the other does not: "Breaking changes" and "Non-breaking changes". */
export function areOpposites(a: readonly string[], b: readonly string[]): boolean {
  const countIn = (words: readonly string[]): number => words.join(" ").match(NEGATING_WORD)?.length ?? 0;
  return countIn(a) !== countIn(b);
}

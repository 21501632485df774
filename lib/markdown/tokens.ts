import type { Token } from "./types.js";

/** The first child of a type. The host's arrays are frozen, which makes their own methods several times slower. */
export function childOf(token: Pick<Token, "children"> | undefined, type: string): Token | undefined {
  const children = token?.children ?? [];
  for (let index = 0; index < children.length; index++) if (children[index]?.type === type) return children[index];
  return undefined;
}

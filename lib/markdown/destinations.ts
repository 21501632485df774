import type { Link } from "./types.js";

const MAX_GAP = 40;
/** Spaces, or a line break with the markers of quotes after it. */
const GAP = String.raw`[ \t\r\n>]{0,${MAX_GAP}}`;
/** What follows `](`, `]:`, `href="` or `src="`. */
const DESTINATION = new RegExp(String.raw`(?:\][(:]${GAP}<?|(?:href|src)=["']?)([^\s()<>"']+)`, "g");

/** What looks like a link's destination, up to its first space or bracket. Evidence does not need a parse. */
export const destinationsIn = (text: string): string[] =>
  Array.from(text.matchAll(DESTINATION), ([, destination]) => destination as string);

/** The same, each with the offset of what leads up to it. */
export const destinationsWithOffsets = (text: string): { destination: string; offset: number }[] =>
  Array.from(text.matchAll(DESTINATION), ({ 1: destination, index }) => ({
    destination: destination as string,
    offset: index,
  }));

/** A generator's own links, as in `{{< ref "a.md" >}}` and `{% link a.md %}`, and a fragment wherever it stands. */
const OTHER_DESTINATION = /\{[{%][^{}]*[%}]\}|#[^\s#]+/g;

export const withoutDestinations = (text: string): string =>
  text.replace(DESTINATION, " ").replace(OTHER_DESTINATION, " ");

export const destinationOf = ({ path, fragment }: Link): string => path.value + (fragment ? `#${fragment.value}` : "");

/** The link with another destination. Its ranges stay the old ones. */
export function withDestination(link: Link, destination: string): Link {
  const [path = "", fragment] = destination.split(/#(.*)/s);
  return {
    ...link,
    path: { ...link.path, value: path },
    fragment: fragment === undefined ? undefined : { ...(link.fragment ?? link.path), value: fragment },
  };
}

/** False where other text lies between the path and the fragment, as in `{% link a.md %}#b`, or a line break does. */
export const isOnePiece = ({ path: { range }, fragment, wraps }: Link): boolean =>
  !wraps &&
  (!fragment || (fragment.range.line === range.line && fragment.range.column === range.column + range.length));

import type { Link } from "./types.js";

const DESTINATION = /(?:\]\(<?|\]: ?<?|(?:href|src)=["']?)([^\s()<>"']+)/g;

/** What looks like a link's destination, up to its first space or bracket. Evidence does not need a parse. */
export const destinationsIn = (text: string): string[] =>
  Array.from(text.matchAll(DESTINATION), ([, destination]) => destination as string);

export const destinationOf = ({ path, fragment }: Link): string => path.value + (fragment ? `#${fragment.value}` : "");

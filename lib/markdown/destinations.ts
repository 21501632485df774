import type { Link } from "./types.js";

const DESTINATION = /(?:\]\(<?|\]: ?<?|(?:href|src)=["']?)([^\s()<>"']+)/g;

/** What looks like a link's destination, up to its first space or bracket. Evidence does not need a parse. */
export const destinationsIn = (text: string): string[] =>
  Array.from(text.matchAll(DESTINATION), ([, destination]) => destination as string);

/** A generator's own links, as in `{{< ref "a.md" >}}` and `{% link a.md %}`, and a fragment wherever it stands. */
const OTHER_DESTINATION = /\{[{%][^{}]*[%}]\}|#[^\s#]+/g;

export const withoutDestinations = (text: string): string =>
  text.replace(DESTINATION, " ").replace(OTHER_DESTINATION, " ");

export const destinationOf = ({ path, fragment }: Link): string => path.value + (fragment ? `#${fragment.value}` : "");

import type { Entry, Form } from "../layout.js";
import { type Data, isData, namedAt } from "../settings/data.js";
import { entryFor, itemsIn, valuesIn } from "./entries.js";

/** `nav`, and the targets in `redirect_maps`. A leading `/` makes a link that MkDocs leaves alone. */
export function mkdocsEntries(config: Data, form: Form): Entry[] {
  const inNav = (items: unknown): unknown[] =>
    itemsIn(items).flatMap((item) => (isData(item) ? inNav(valuesIn(item)) : item));
  const redirects = namedAt(namedAt(config, "plugins").get("redirects"), "redirect_maps");
  const withFragment: Form = { ...form, kind: "name with fragment" };
  return [
    ...inNav(config.nav).flatMap((each) => entryFor(each, form)),
    ...[...redirects].flatMap(([redirectFrom, to]) =>
      entryFor(to, withFragment).map((each) => ({ ...each, redirectFrom })),
    ),
  ].filter(({ literal }) => !literal.value.startsWith("/"));
}

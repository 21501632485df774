import type { Entry, Form } from "../layout.js";
import { isData, valueAt } from "../settings/data.js";
import { UNKNOWN_KEYS } from "../settings/program.js";
import { entryFor, itemsIn } from "./entries.js";

/** An item is a slug, or has a `slug`, a `link`, a folder to list, or more `items`. */
export function starlightEntries(sidebar: unknown, forms: { slugs: Form; urls: Form; folders: Form }): Entry[] {
  return itemsIn(sidebar).flatMap((item) => {
    if (!isData(item)) return entryFor(item, forms.slugs);
    return [
      ...entryFor(item.slug, forms.slugs),
      ...entryFor(item.link, forms.urls),
      ...entryFor(valueAt(item, "autogenerate", "directory"), forms.folders),
      ...starlightEntries(item.items, forms),
    ];
  });
}

/** The destinations of Astro's `redirects`, but for routes such as `/blog/[slug]`. */
export const astroRedirectEntries = (redirects: unknown, urls: Form): Entry[] =>
  Object.entries(isData(redirects) ? redirects : {})
    .filter(([from]) => !from.startsWith(UNKNOWN_KEYS) && !from.includes("["))
    .flatMap(([redirectFrom, to]) =>
      entryFor(valueAt(to, "destination") ?? to, urls).map((entry) => ({ ...entry, redirectFrom })),
    );

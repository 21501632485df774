import type { Entry, Form } from "../layout.js";
import { isData } from "../settings/data.js";
import { entryFor, itemsIn } from "./entries.js";

/** An item is a slug, or has a `slug`, a `link` or `items`. */
export function starlightEntries(sidebar: unknown, slugs: Form, urls: Form): Entry[] {
  return itemsIn(sidebar).flatMap((item) =>
    isData(item)
      ? [...entryFor(item.slug, slugs), ...entryFor(item.link, urls), ...starlightEntries(item.items, slugs, urls)]
      : entryFor(item, slugs),
  );
}

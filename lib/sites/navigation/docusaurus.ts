import type { Entry, Form } from "../layout.js";
import { type Data, isData, textAt, valueAt } from "../settings/data.js";
import { entryFor, itemsIn, valuesIn, written } from "./entries.js";

/** What a file of sidebars exports. `ids` are those of its own version of the docs. */
export const sidebarEntries = (sidebars: unknown, ids: Form, urls: Form): Entry[] =>
  valuesIn(sidebars).flatMap((items) => entriesOfItems(items, ids, urls));

function entriesOfItems(items: unknown, ids: Form, urls: Form): Entry[] {
  return itemsIn(items).flatMap((item): Entry[] => {
    if (!isData(item)) return entryFor(item, ids);
    switch (textAt(item, "type")) {
      case "doc":
      case "ref":
        return entryFor(item.id, ids);
      case "link":
        return entryFor(item.href, urls);
      case "category":
        return entriesOfItems([item.link, item.items], ids, urls);
      default:
        // `{ Guides: ["soil"] }` is short for a category.
        return "type" in item ? [] : sidebarEntries(item, ids, urls);
    }
  });
}

/** The navbar and the footer. `idsOf` gives the ids of the latest version of a docs plugin. */
export function themeEntries(config: Data, idsOf: (plugin: string) => Form | undefined, urls: Form): Entry[] {
  // Docusaurus starts a `to` at the site's root, with or without its `/`.
  const fromRoot: Form = { ...urls, prefix: "/" };
  const entriesOf = (items: unknown): Entry[] =>
    itemsIn(items)
      .filter(isData)
      .flatMap((item) => {
        const plugin = item.docsPluginId === undefined ? "default" : textAt(item, "docsPluginId");
        const ids = plugin === undefined ? undefined : idsOf(plugin);
        return [
          ...(ids ? entryFor(item.docId, ids) : []),
          ...entryFor(item.to, fromRoot),
          ...entryFor(item.href, urls),
          ...entriesOf([item.items, item.dropdownItemsBefore, item.dropdownItemsAfter]),
        ];
      });
  const [navbar, footer] = ["navbar", "footer"].map((key) => written(valueAt(written(config.themeConfig), key)));
  return entriesOf([valueAt(navbar, "items"), valueAt(navbar, "logo"), valueAt(footer, "links")]);
}

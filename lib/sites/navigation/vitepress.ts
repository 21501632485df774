import type { Entry, Form } from "../layout.js";
import { type Data, isData, textAt, valueAt } from "../settings/data.js";
import { settingsIn } from "../settings/program.js";
import { entryFor, itemsIn, valuesIn, written } from "./entries.js";

/** `sidebar` and `nav`, of the site and of each of its locales. `more` are further files of settings. */
export function vitepressEntries(config: Data, more: Data[], urls: Form): Entry[] {
  const locales = valuesIn(config.locales).map((each) => settingsIn(each));
  return [config, ...locales, ...more].flatMap((settings) => {
    const theme = written(valueAt(settings, "themeConfig"));
    const sidebar = written(valueAt(theme, "sidebar"));
    return entriesOf([valueAt(theme, "nav"), isData(sidebar) ? valuesIn(sidebar) : sidebar], urls);
  });
}

/** A group's `base` is put before each link in it. */
function entriesOf(items: unknown, outer: Form): Entry[] {
  return itemsIn(items)
    .filter(isData)
    .flatMap((item) => {
      const prefix = item.base === undefined ? outer.prefix : textAt(item, "base");
      if (prefix === undefined) return [];
      const form = prefix === outer.prefix ? outer : { ...outer, prefix };
      return [...entryFor(item.link, form), ...entriesOf(item.items, form)];
    });
}

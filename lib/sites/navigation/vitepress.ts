import type { Entry, Form } from "../layout.js";
import { type Data, isData, textAt, valueAt } from "../settings/data.js";
import { Literal } from "../settings/literal.js";
import { nameForLiteralOf, settingsIn } from "../settings/program.js";
import { entryFor, itemsIn, valuesIn, written } from "./entries.js";

/** `^/guide/basics/`, which only names a folder. */
const PLAIN_PATTERN = /(?<=^\^?)(?:\/[\w-]+)+\/$/g;
/** The `guide` and the `api` of `^/(guide|api)/`. */
const FOLDER_IN_PATTERN = /(?<=^\^?\/(?:\((?:\?:)?(?:[\w-]+\|)*)?)[\w-]+(?=[/|)])/g;

/**
 * `sidebar` and `nav`, of the site and of each of its locales. `more` are further files of settings.
 * `folders` is undefined if a URL's folders need not be those of its source.
 */
export function vitepressEntries(config: Data, more: Data[], urls: Form, folders: Form | undefined): Entry[] {
  const locales = valuesIn(config.locales).map((each) => settingsIn(each));
  return [config, ...locales, ...more].flatMap((settings) => {
    const theme = written(valueAt(settings, "themeConfig"));
    const [nav, sidebar] = [valueAt(theme, "nav"), written(valueAt(theme, "sidebar"))];
    // A page has the sidebar whose key its URL starts with.
    const keys = Object.keys(isData(sidebar) ? sidebar : {}).filter((key) => /^\/.+\/$/.test(key));
    const toFolders = (form: Form): Entry[] => [
      ...keys.flatMap((key) => entryFor(valueAt(sidebar, nameForLiteralOf(key)), form)),
      ...itemsIn(nav).flatMap((item) => foldersIn(valueAt(item, "activeMatch"), form)),
    ];
    return [
      ...entriesOf([nav, isData(sidebar) ? valuesIn(sidebar) : sidebar], urls),
      ...(folders ? toFolders(folders) : []),
    ];
  });
}

/** The buttons and the cards in a home page's front matter. */
export const homePageEntries = (frontMatter: Data, urls: Form): Entry[] =>
  entriesOf([valueAt(frontMatter, "hero", "actions"), frontMatter.features], urls);

function foldersIn(pattern: unknown, form: Form): Entry[] {
  if (!(pattern instanceof Literal)) return [];
  const { value, place } = pattern;
  const plain = [...value.matchAll(PLAIN_PATTERN)];
  return (plain.length > 0 ? plain : [...value.matchAll(FOLDER_IN_PATTERN)]).map(({ 0: path, index }) => ({
    literal: new Literal(path, { ...place, start: place.start + index, end: place.start + index + path.length }),
    form,
    isReadOnly: plain.length === 0,
  }));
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

// A string in a site's settings names a page as a link does, so it is checked and repaired as one.
import { type Link, partsIn } from "../markdown/index.js";
import type { Settings } from "../options.js";
import { type NavigationEntry, navigationIn } from "../sites/index.js";
import { groupBy } from "../util/group-by.js";
import { TEXT } from "../workspace/index.js";
import type { LintedFile } from "./linted-file.js";
import { openProject } from "./project.js";
import { onlyOn, type Readings } from "./readings.js";

/** One for each form that the file's entries have. */
export function openNavigation(linted: LintedFile, settings: Settings): Readings[] {
  const { location } = linted;
  const saved = location?.files.read(location.file, TEXT);
  if (!location || saved?.kind !== "read") return [];
  const entries = navigationIn(location).sort((a, b) => a.literal.place.start - b.literal.place.start);
  return [...groupBy(entries, ({ site }) => [site])].flatMap(([site, ofSite]): Readings | [] => {
    const partAt = partsIn(saved.value);
    const links = ofSite.map((entry) => linkFor(entry, saved.value, partAt));
    const opened = openProject(linted, site, settings);
    if (opened.kind !== "read") return [];
    const main = { ...opened.value, page: { ...opened.value.page, links } };
    return onlyOn(main);
  });
}

function linkFor(
  { literal, kind, redirectFrom, isReadOnly }: NavigationEntry,
  text: string,
  partAt: ReturnType<typeof partsIn>,
): Link {
  const { start, end } = literal.place;
  const isUrl = kind === "URL";
  const takesFragment = isUrl || kind === "name with fragment";
  const [path = "", fragment] = takesFragment ? literal.value.split(/#(.*)/s) : [literal.value];
  const typedHash = text.slice(start, end).indexOf("#");
  const hash = fragment === undefined || typedHash < 0 ? end : start + typedHash;
  return {
    kind: "link",
    syntax: "setting",
    // In a name, these are plain characters.
    path: partAt(isUrl ? path : path.replace(/[%?#:]/g, encodeURIComponent), start, hash - start),
    fragment: fragment === undefined ? undefined : partAt(fragment, hash, end - hash),
    text: "",
    wraps: isReadOnly === true,
    list: undefined,
    setting: { isUrl, takesFragment, redirectFrom, escape: (value) => literal.escape(value) },
  };
}

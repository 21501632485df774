// The places where a site's settings name its pages.

import { groupBy } from "../../util/group-by.js";
import { cachedIn, memoize } from "../../util/memoize.js";
import type { Files, Location } from "../../workspace/index.js";
import { allSitesIn, type FoundSite, siteThen } from "../find.js";
import { GENERATORS } from "../flavors.js";
import type { Entry, Form } from "../layout.js";
import { withFiles } from "../link-paths.js";
import { publishedSite } from "../published/index.js";
import type { UnreadableSettings } from "../settings/site-folder.js";
import { NO_PAGE, type Site } from "../types.js";
import { folderSite } from "./folders.js";
import { redirectsFileEntries } from "./redirects-file.js";

const BYTES_PER_ENTRY = 300;

/** A string that names a page, with the site on which it is a link. */
export interface NavigationEntry extends Omit<Entry, "form"> {
  kind: Form["kind"];
  site: Site;
}

type SiteEntry = Entry & { found: FoundSite };

interface Navigation {
  entries: SiteEntry[];
  /** The entries in this, and in the settings that need it, are not checked. */
  unreadable: UnreadableSettings | undefined;
}

export const filesWithNavigation = (files: Files): string[] => [...entriesByFile(files).keys()];

export const unreadableSettings = (files: Files): UnreadableSettings[] =>
  allSitesIn(files, GENERATORS).flatMap((found) => navigationOf(found, files).unreadable ?? []);

/** The entries in one file of settings. */
export function navigationIn(location: Location): NavigationEntry[] {
  const sites = new Map<Form, Site>();
  return (entriesByFile(location.files).get(location.file) ?? []).map(({ form, found, ...entry }) => ({
    ...entry,
    kind: form.kind,
    site: cachedIn(sites, form, () => siteOf(form, found, location)),
  }));
}

function siteOf(form: Form, found: FoundSite, location: Location): Site {
  const [{ title }, { layout, kind }] = [found, form];
  const site = kind === "folder" ? folderSite(title, layout, location.files) : publishedSite(title, layout, location);
  return {
    ...withPrefix(site, form),
    at(commit, file, path) {
      const old = siteThen(found, { ...location, files: commit, file });

      // Each version of the docs, and each group of a sidebar, may have its own `intro`.
      const likenessOf = ({ form: { prefix }, literal }: Entry): number =>
        2 * Number(literal.place.file === file) + Number(prefix === form.prefix);
      const [entry] = ((old && entriesByPath(navigationOf(old, commit)).get(`${kind} ${path}`)) ?? []).toSorted(
        (a, b) => likenessOf(b) - likenessOf(a),
      );
      return siteOf(entry?.form ?? form, found, withFiles(location, commit));
    },
  };
}

const entriesByPath = memoize(
  ({ entries }: Navigation) =>
    groupBy(entries, ({ form, literal }) => [`${form.kind} ${literal.value.split("#", 1)[0]}`]),
  new WeakMap(),
);

function navigationOf(found: FoundSite, files: Files): Navigation {
  const { layout, folder } = found;
  function compute(): Navigation {
    const site = folder.withLiterals();
    const entries = [...(layout.navigationIn?.(site, layout) ?? []), ...redirectsFileEntries(site, layout)];
    return { entries: entries.map((entry) => ({ ...entry, found })), unreadable: folder.unreadable ?? site.unreadable };
  }
  return files.remember(layout, "navigation", { compute, sizeOf: ({ entries }) => BYTES_PER_ENTRY * entries.length });
}

function entriesByFile(files: Files): Map<string, SiteEntry[]> {
  const all = allSitesIn(files, GENERATORS).flatMap((found) => navigationOf(found, files).entries);
  const byString = groupBy(all, ({ literal: { place } }) => [`${place.start} ${place.file}`]);
  // A string that serves two sites, or two groups with different bases, can't be changed for one of them.
  const isOneUse = (uses: SiteEntry[]): boolean =>
    uses.every(({ form }) => form.layout === uses[0]?.form.layout && form.prefix === uses[0].form.prefix);
  const entries = [...byString.values()].filter(isOneUse).flatMap((uses) => uses.slice(0, 1));
  return groupBy(entries, ({ literal }) => [literal.place.file]);
}

/** With the prefix `/guide/`, the entries `soil` and `/soil` both are the link `/guide/soil`. */
function withPrefix(site: Site, form: Form): Site {
  const { prefix, page } = form;
  const source = page === undefined ? NO_PAGE : { file: page, page };
  const slashIn = (path: string): string => (prefix.endsWith("/") && path.startsWith("/") ? "/" : "");
  const whole = (path: string): string => prefix + path.slice(slashIn(path).length);
  return {
    ...site,
    resolve: (link) => site.resolve({ ...link, path: whole(link.path) }, source),
    pathTo(file, _source, like) {
      const spelling = site.pathTo(file, source, { ...like, path: whole(like.path) });
      if (spelling.kind !== "path") return spelling;
      if (!spelling.path.startsWith(prefix))
        return { kind: "unreachable", why: `lies outside ${prefix}, which this entry starts at` };
      return { kind: "path", path: slashIn(like.path) + spelling.path.slice(prefix.length) || "index" };
    },
  };
}

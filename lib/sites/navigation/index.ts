// The places where a site's settings name its pages.
import { groupBy } from "../../util/group-by.js";
import { memoize } from "../../util/memoize.js";
import type { Files, Location } from "../../workspace/index.js";
import { allSitesIn } from "../find.js";
import { GENERATORS } from "../flavors.js";
import type { Entry, Form } from "../layout.js";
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

type TitledEntry = Entry & { title: string };

interface Navigation {
  byFile: Map<string, TitledEntry[]>;
  unreadable: UnreadableSettings[];
}

export const filesWithNavigation = (files: Files): string[] => [...navigationOf(files).byFile.keys()];

/** The entries in these, and in the settings that need them, are not checked. */
export const unreadableSettings = (files: Files): UnreadableSettings[] => navigationOf(files).unreadable;

/** The entries in one file of settings. */
export function navigationIn(location: Location): NavigationEntry[] {
  const entries = navigationOf(location.files).byFile.get(location.file) ?? [];
  const titles = new Map(entries.map(({ form, title }) => [form, title]));
  const siteOf = memoize((form: Form) => {
    const [title, { layout, kind }] = [titles.get(form) ?? "", form];
    const site = kind === "folder" ? folderSite(title, layout, location.files) : publishedSite(title, layout, location);
    return withPrefix(site, form);
  });
  return entries.map(({ form, ...entry }) => ({ ...entry, kind: form.kind, site: siteOf(form) }));
}

function navigationOf(files: Files): Navigation {
  function compute(): Navigation {
    const unreadable: UnreadableSettings[] = [];
    const all = allSitesIn(files, GENERATORS).flatMap(({ title, layout, folder }) => {
      const site = folder.withLiterals();
      const entries = [...(layout.navigationIn?.(site, layout) ?? []), ...redirectsFileEntries(site, layout)];
      unreadable.push(...[folder, site].flatMap((each) => each.unreadable ?? []));
      return entries.map((entry) => ({ ...entry, title }));
    });
    const byString = groupBy(all, ({ literal: { place } }) => [`${place.start} ${place.file}`]);
    // A string that serves two sites, or two groups with different bases, can't be changed for one of them.
    const isOneUse = (uses: TitledEntry[]): boolean =>
      uses.every(({ form }) => form.layout === uses[0]?.form.layout && form.prefix === uses[0].form.prefix);
    const entries = [...byString.values()].filter(isOneUse).map(([first]) => first as TitledEntry);
    return { byFile: groupBy(entries, ({ literal }) => [literal.place.file]), unreadable };
  }
  const sizeOf = ({ byFile }: Navigation): number => BYTES_PER_ENTRY * [...byFile.values()].flat().length;
  return files.remember(navigationOf, "", { compute, sizeOf });
}

/** With the prefix `/guide/`, the entries `soil` and `/soil` both are the link `/guide/soil`. */
function withPrefix(site: Site, form: Form): Site {
  const { prefix } = form;
  const slashIn = (path: string): string => (prefix.endsWith("/") && path.startsWith("/") ? "/" : "");
  const whole = (path: string): string => prefix + path.slice(slashIn(path).length);
  return {
    ...site,
    resolve: (link) => site.resolve({ ...link, path: whole(link.path) }, NO_PAGE),
    pathTo(file, _source, like) {
      const spelling = site.pathTo(file, NO_PAGE, { ...like, path: whole(like.path) });
      if (spelling.kind !== "path") return spelling;
      if (!spelling.path.startsWith(prefix))
        return { kind: "unreachable", why: `lies outside ${prefix}, which this entry starts at` };
      return { kind: "path", path: slashIn(like.path) + spelling.path.slice(prefix.length) || "index" };
    },
    over: (files) => withPrefix(site.over(files), form),
  };
}

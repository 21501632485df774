// Turns a pattern such as `/:year/:title/` into a page's URL.
import { folderOf, lastNameOf, namesIn } from "../../util/paths.js";
import { type Data, textAt, textsAt } from "../settings/data.js";

/** `2024-05-01-title` */
const POST_NAME = /^(\d{4}-\d\d-\d\d)-(.*)/;
/** `2024-05-01`, or `2024-05-01 21:30:00 -0700`. */
const DATE = /^(\d{4})-(\d\d)-(\d\d)(?:[T ]+(\d\d?:\d\d(?::[\d.]+)?) *(Z|[+-]\d\d:?\d\d)?)?$/;

/** `2014-03-03-loam` for `2014-3-3-loam`. */
export const withPaddedDate = (text: string): string =>
  text.replace(/(?<=^|\/)\d{4}-\d\d?-\d\d?\b/, (date) => date.replace(/\b\d\b/g, "0$&"));

const slugOf = (text: string): string => text.replace(/[^\p{L}\p{M}\p{N}._~!$&'()+,;=@]+/gu, "-").replace(/^-|-$/g, "");
const plainSlugOf = (text: string): string => slugOf(text.toLowerCase().replace(/[^\p{L}\p{M}\p{N}]+/gu, "-"));

/** Empty if we can't be sure. A date with a zone is moved to the zone of the build, where it may be another day. */
function dayOf(date: string, config: Data): string[] {
  const [, year = "", month = "", day = "", time, zone] = DATE.exec(withPaddedDate(date.trim())) ?? [];
  const isSameInUtc = (): boolean => new Date(`${year}-${month}-${day} ${time} ${zone}`).getUTCDate() === Number(day);
  return year && (!zone || (!config.timezone && isSameInUtc())) ? [year, month, day] : [];
}

/** What `:title` and the like stand for in a permalink. */
export function placeholdersOf(
  stem: string,
  collection: string | undefined,
  frontMatter: Data,
  config: Data,
): Record<string, string | undefined> {
  const name = lastNameOf(stem);
  const [, dateInName, title = name] = POST_NAME.exec(withPaddedDate(name)) ?? [];
  const [year, month, day] = dayOf(textAt(frontMatter, "date") ?? dateInName ?? "", config);
  const categories = [
    ...(collection === "posts" ? namesIn(stem.replace(/_posts\/.*/, "")) : []),
    // Only one string is split at its spaces.
    ...(textAt(frontMatter, "categories")?.split(" ") ?? textsAt(frontMatter, "categories")),
    ...textsAt(frontMatter, "category"),
  ];
  const slug = textAt(frontMatter, "slug") ?? title;
  return {
    collection,
    path: collection ? namesIn(stem).slice(1).join("/") : folderOf(stem),
    name: plainSlugOf(name),
    basename: name,
    title: slugOf(slug),
    slug: plainSlugOf(slug),
    output_ext: ".html",
    year,
    month,
    day,
    categories: [...new Set(categories.map((each) => each.toLowerCase()))].join("/"),
  };
}

/** Undefined if the pattern has a placeholder that we do not know. */
export function fillIn(pattern: string, values: Record<string, string | undefined>): string | undefined {
  const url = `/${pattern}`.replace(
    /:([a-z_]+)/g,
    (whole, key) => (Object.hasOwn(values, key) ? values[key] : undefined) ?? whole,
  );
  return url.includes(":") ? undefined : url.replace(/\/+/g, "/").replace(/\/index\.html$/, "/");
}

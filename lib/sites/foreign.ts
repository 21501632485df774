// Places whose links we may well misread.
import { type Page, proseOf } from "../markdown/index.js";
import { folderOf } from "../util/paths.js";
import type { Location } from "../workspace/index.js";
import { sitesAround } from "./find.js";
import { FULLY_SUPPORTED, GENERATORS } from "./flavors.js";
import type { Site } from "./types.js";

/** Keys of front matter that mean nothing to GitHub. */
const KEY_FOR_A_SITE = /^ *(?:title|layout|permalink|slug|id|weight|sidebar\w*|nav_order) *[:=]/;
/** `{% for … %}`, or a heading that is `{{ title }}`. */
const TEMPLATE_FOR_A_FILE = /^ *\{%-? *(?:for|if|block|extends)\b|^#+ *\{\{.*\}\} *$/m;
/** Templates, themes, layouts and test data. */
const FOLDER_FOR_SOMETHING_ELSE =
  /(?:^|\/)[._]*(?:templates?|themes?|layouts?|fixtures?|snapshots|test-?data|tests?_*\/[^/]+)_*(?:\/|$)/i;

/** For a file whose `flavor` is unset. */
export function isForeign(location: Location, page: Page, { pages, title }: Site): boolean {
  const { file } = location;
  // A site's own pages may be about themes.
  if (pages) return !isFullySupported(title) || FOLDER_FOR_SOMETHING_ELSE.test(pages.folder);
  return (
    file.endsWith(".mdx") ||
    page.frontMatter.some((line) => KEY_FOR_A_SITE.test(line)) ||
    FOLDER_FOR_SOMETHING_ELSE.test(folderOf(file)) ||
    TEMPLATE_FOR_A_FILE.test(proseOf(page)) ||
    // A site's code may paste such a file into a page.
    (page.headings.length === 0 && page.links.some(({ path }) => path.value === "") && isNearSite(location))
  );
}

const isFullySupported = (title: string): boolean => FULLY_SUPPORTED.some((each) => each.title === title);

/** What a foreign file is written for. */
export function foreignPublisherOf({ pages, title }: Site): string {
  if (!pages) return "something other than GitHub";
  return isFullySupported(title) ? `a theme, a template or a test of ${title}` : title;
}

const isNearSite = (location: Location): boolean =>
  [...sitesAround(location, GENERATORS, false)].some(({ layout }) => layout.contentFolders.length > 0);

// Many files in a plain repository are published by something that leaves no marker there, such as another repository.
import { type Page, proseOf } from "../../markdown/index.js";
import { unknownMdxRenderer, unknownRenderer } from "../../renderers/index.js";
import { memoize } from "../../util/memoize.js";
import { followPath, isMarkdown, withoutExtension } from "../../util/paths.js";
import type { Layout } from "../layout.js";
import { asFileBesidePage, isAsset, namesOfStaticFile, sourceAt } from "../urls.js";

const PUBLISHER = "whatever publishes this file";
/** Keys of front matter that mean nothing to GitHub. */
const KEY_FOR_A_SITE = /^ *(?:title|layout|permalink|slug|id|weight|sidebar\w*|nav_order) *[:=]/;
/** `{% for … %}`, or a heading that is `{{ title }}`. */
const TEMPLATE_FOR_A_FILE = /^ *\{%-? *(?:for|if|block|extends)\b|^#+ *\{\{.*\}\} *$/m;

/** `../v1.2/guide.md`. The docs of other releases are often published from their own branches. */
const OTHER_RELEASE = /^(?:\.\.\/)+v\d[\d.]*\//;

const layout: Layout = {
  contentFolders: [""],
  renderer: unknownRenderer,
  mdxRenderer: unknownMdxRenderer,
  unknownSlugs: PUBLISHER,
  unknownUrls: PUBLISHER,
  mayPastePages: true,
  urlOf: () => undefined,
  namesOf: namesOfStaticFile,
  hrefOf({ path }, { file }) {
    const isSource = isMarkdown(path) || (isAsset(path) && !path.startsWith("/"));
    const doubt = OTHER_RELEASE.test(path) ? ({ reason: "generated", cause: PUBLISHER } as const) : undefined;
    if (isSource) return { files: [sourceAt(path, file, "")], pluginRewrite: asFileBesidePage(path, file), doubt };
    // A URL starts at the file's folder, or one further down where `a.md` is served as `a/`.
    const stem = path.replace(/\/$|\.html$/, "");
    const pages = [sourceAt(stem, file, ""), followPath(stem, withoutExtension(file))].flatMap((each) =>
      each ? [`${each}.md`, `${each}.mdx`] : [],
    );
    return { url: path, pluginRewrite: { files: pages, cause: PUBLISHER } };
  },
};

const templateLayout: Layout = { ...layout, unknownSources: "the file that this template becomes" };

export interface Signs {
  isNearSite(): boolean;
  /** The page has a link such as `/docs/install` that can't be meant as a path in the repository. */
  hasUrls(): boolean;
}

/** Undefined if nothing says that a link is read anywhere but on GitHub. */
export function unmarkedLayoutFor(
  file: string,
  page: Page,
  path: string,
  { isNearSite, hasUrls }: Signs,
): Layout | undefined {
  if (isTemplate(page)) return templateLayout;
  // A site's code may paste any file into a page.
  return isForSite(page, file) || hasUrls() || (path === "" && page.headings.length === 0 && isNearSite())
    ? layout
    : undefined;
}

const isForSite = ({ frontMatter }: Page, file: string): boolean =>
  file.endsWith(".mdx") || frontMatter.some((line) => KEY_FOR_A_SITE.test(line));

/** `/docs/install`, but not `/docs/install.md`. */
export const looksLikeUrl = (path: string): boolean => /^\/(?!\/)/.test(path) && !isMarkdown(path) && !isAsset(path);

const isTemplate = memoize((page: Page) => TEMPLATE_FOR_A_FILE.test(proseOf(page)), new WeakMap());

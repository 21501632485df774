// A generated site, as a browser sees it.
import { groupBy } from "../../util/group-by.js";
import { once } from "../../util/once.js";
import { isMarkdown, joinPath } from "../../util/paths.js";
import { type Files, type Location, TEXT, textOrEmpty } from "../../workspace/index.js";
import { includedParts } from "../include-syntax.js";
import { DRAFT, type Layout, PARTIAL } from "../layout.js";
import { unknown, withFiles } from "../link-paths.js";
import { REDIRECTS_FILE } from "../redirect-syntax.js";
import type { Site, SitePages, Source } from "../types.js";
import { keyOfUrl } from "../urls.js";
import { Catalog } from "./catalog.js";
import { codeBehindDoubts } from "./doubts.js";
import { Resolver } from "./resolver.js";
import { spell } from "./spelling.js";

export { hostFoldersOf, hostRedirects } from "./host-redirects.js";
export { learnRedirects } from "./learn-redirects.js";

const BYTES_PER_NAME = 150;
const MAX_INCLUDERS = 20;
const ROLES: Record<string, "draft" | "partial"> = { [DRAFT]: "draft", [PARTIAL]: "partial" };

/** `layoutAt` finds the site's settings in a commit. Where it finds none, today's count. */
export function publishedSite(
  title: string,
  layout: Layout,
  location: Location | undefined,
  layoutAt?: (commit: Files, file: string) => Layout | undefined,
): Site {
  if (!location) {
    return {
      title,
      rendering: layout,
      resolve: () => unknown("not on disk"),
      pathTo: () => ({ kind: "unreachable", why: "is not on disk" }),
      knowsFragment: () => false,
      at: () => publishedSite(title, layout, location),
      code: () => [],
    };
  }
  const { files } = location;
  const catalog = new Catalog(layout, files);
  const resolver = new Resolver(layout, catalog, location);
  const labels = once(() => labelsOf(layout, catalog, files));
  return {
    title,
    rendering: layout,
    address: once(() => addressOf(layout, files)),
    resolve: (link, source) => resolver.resolve(link, source),
    pathTo: (file, source, like) => spell(file, source, like, { layout, catalog, resolver }),
    knowsFragment: (id, file, isBare) => layout.knowsFragment?.(id, file, isBare, labels) ?? false,
    at: (commit, file) => publishedSite(title, layoutAt?.(commit, file) ?? layout, withFiles(location, commit)),
    code: () => codeBehindDoubts(layout, files),
    pages: pagesOf(layout, catalog, files),
  };
}

/** GitHub Pages takes the host from a file `CNAME` among the pages. */
export function addressOf(
  { origin, base = "", contentFolders, staticFolders = [] }: Layout,
  files: Files,
): string | undefined {
  const named = /^https?:\/\/[^/]+/.exec(origin ?? "")?.[0];
  if (named) return named + base;
  const file = [...staticFolders, ...contentFolders.slice(0, 1)]
    .map((folder) => files.find(joinPath(folder, "CNAME")))
    .find(({ kind }) => kind === "file");
  return file?.kind === "file" ? `https://${textOfFile(file.path, files).trim()}${base}` : undefined;
}

function pagesOf(layout: Layout, catalog: Catalog, files: Files): SitePages {
  const ownUrlOf = (file: string): string | undefined =>
    layout.unknownUrls || catalog.whyUnpublished(file) ? undefined : catalog.urlOf(file);
  const asLinked = (url: string): string => (layout.hasCleanUrls ? url.replace(/\.html$/, "") : url);
  return {
    folder: layout.folder ?? "",
    base: layout.base ?? "",
    redirectSyntax: layout.redirectSyntax ?? REDIRECTS_FILE,
    publicUrlsOf(file) {
      const url = ownUrlOf(file);
      if (url === undefined) return [];
      const isShown = (other: string): boolean => catalog.filesByKey().get(keyOfUrl(other)) === file;
      return [url, ...(layout.fallbackUrlsOf?.(file, url) ?? []).filter(isShown)].map(asLinked);
    },
    roleOf(file) {
      const why = catalog.whyUnpublished(file);
      return why === undefined ? "page" : (ROLES[why] ?? "left out");
    },
    includersOf(file) {
      // A page's links start at its own folder wherever it is imported, so there is no need to read the whole site.
      const matters = layout.includes?.some(({ keepsOwnFolder }) => !keepsOwnFolder || catalog.whyUnpublished(file));
      const all = matters ? (includersOf(layout, catalog, files).get(file) ?? []) : [];
      return all.slice(0, MAX_INCLUDERS).filter(({ page }) => !catalog.whyUnpublished(page));
    },
    byKey: () => catalog.filesByKey(),
    keyOf(file) {
      const url = catalog.urlOf(file);
      return url && keyOfUrl(url);
    },
    likelyFilesFor: (key) => catalog.likelyFilesFor(key),
    originalOf: (file) => layout.originalOf?.(file),
  };
}

/** For a file that has been listed or found. */
function textOfFile(file: string, files: Files): string {
  return textOrEmpty(files.read(file, TEXT));
}

const labelsOf = (layout: Layout, catalog: Catalog, files: Files): Set<string> =>
  files.remember(layout, "labels", {
    compute: () => {
      const pages = catalog.contentFiles().filter((file) => isMarkdown(file) || file.endsWith(".rst"));
      return structuredClone(new Set(pages.flatMap((file) => layout.labelsIn?.(textOfFile(file, files)) ?? [])));
    },
    sizeOf: ({ size }) => BYTES_PER_NAME * size,
  });

/** For each file that pages include, directly or not, where its links stand in each. */
function includersOf(layout: Layout, catalog: Catalog, files: Files): Map<string, Source[]> {
  function partsOf(page: string): [string, Source][] {
    const parts = new Map<string, Source>([[page, { file: page, page }]]);
    for (const [file, source] of parts) {
      for (const { paths, syntax } of includedParts(textOfFile(file, files), file, layout)) {
        const part = paths.find((path) => files.find(path).kind === "file");
        if (part !== undefined && !parts.has(part))
          parts.set(part, syntax.keepsOwnFolder ? { file: part, page } : { ...source, isPasted: true });
      }
    }
    return [...parts].slice(1);
  }
  return files.remember(layout, "includers", {
    compute: () => {
      const parts = catalog.contentFiles().filter(isMarkdown).flatMap(partsOf);
      const byPart = groupBy(parts, ([part]) => [part]);
      return new Map(Array.from(byPart, ([part, uses]) => [part, uses.map(([, source]) => source)]));
    },
    sizeOf: ({ size }) => 10 * BYTES_PER_NAME * size,
  });
}

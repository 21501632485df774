// Writes a link to a file: the first spelling, in the author's order of preference, that is sure to lead there.
import {
  folderOf,
  isFolderPage,
  isInside,
  isMarkdown,
  joinPath,
  lastNameOf,
  relativePath,
  withoutExtension,
} from "../../util/paths.js";
import type { Layout } from "../layout.js";
import { pathInStyle } from "../link-paths.js";
import type { LinkPath, Source, Spelling, Target } from "../types.js";
import { keyOfUrl } from "../urls.js";
import type { Catalog } from "./catalog.js";
import type { Resolver } from "./resolver.js";

export interface SiteParts {
  layout: Layout;
  catalog: Catalog;
  resolver: Resolver;
}

export function spell(file: string, source: Source, like: LinkPath, parts: SiteParts): Spelling {
  const { layout, catalog, resolver } = parts;
  const isThere = (target: Target | undefined): boolean =>
    (target?.kind === "page" || target?.kind === "asset") && target.file === file;
  function leadsThere(path: string): boolean {
    const href = layout.hrefOf({ ...like, path }, source);
    const target = resolver.follow(layout.unknownUrls ? { ...href, url: undefined } : href, source, "exact");
    // If the author links to source files, then something on this site rewrites such links.
    const isInUse = isMarkdown(like.path) && isMarkdown(path) && like.path.startsWith("/") === path.startsWith("/");
    return isThere(
      target ??
        (isInUse && href.pluginRewrite && !href.pluginRewrite.isUnlikely
          ? resolver.follow(href.pluginRewrite, source, "exact")
          : undefined),
    );
  }

  const spellings = [
    ...sourceSpellings(file, source, like.path, layout),
    ...urlSpellings(file, source, like.path, parts),
  ];
  const path = [...new Set(spellings)].sort((a, b) => distance(a, like.path) - distance(b, like.path)).find(leadsThere);
  if (path !== undefined) return { kind: "path", path };
  return { kind: "unreachable", why: catalog.whyUnpublished(file) ?? "has no address that is sure to work from here" };
}

const endingOf = (path: string): string =>
  isMarkdown(path.replace(/\/$/, "")) ? ".md" : (/\.html$|\/$/.exec(path)?.[0] ?? "");

/** How far a spelling is from the author's style. With no path to go by, that is a relative one to the source. */
function distance(path: string, like: string): number {
  // An author who wrote `soil.html` would write `soil/`, and not `soil/index.html`.
  const addsIndex = path.endsWith("/index.html") && !like.endsWith("index.html");
  const [ending, wanted] = [addsIndex ? "/index.html" : endingOf(path), like === "" ? ".md" : endingOf(like)];
  const isOtherKind = (ending === ".md") !== (wanted === ".md");
  return (
    4 * Number(isOtherKind) + 2 * Number(path.startsWith("/") !== like.startsWith("/")) + Number(ending !== wanted)
  );
}

function sourceSpellings(file: string, source: Source, like: string, layout: Layout): string[] {
  const plain = layout.withoutLanguage?.(file) ?? file;
  const namesLanguage = plain !== file && like.includes(withoutExtension(file).slice(withoutExtension(plain).length));
  return [...new Set(namesLanguage ? [file, plain] : [plain, file])].flatMap((each) =>
    pathsTo(each, source, like, layout),
  );
}

function pathsTo(file: string, source: Source, like: string, { contentFolders }: Layout): string[] {
  const root = contentFolders.find((folder) => isInside(folder, file)) ?? "";
  const names = isFolderPage(file) ? [file, joinPath(folderOf(file), "index.md")] : [file];
  const paths = names.flatMap((name) => [
    pathInStyle(name, folderOf(source.file), root, like.replace(/\/$/, "")),
    relativePath(folderOf(source.file), name),
    `/${relativePath(root, name)}`,
    relativePath(root, name),
  ]);
  // Templates such as Hugo's `ref` and Jekyll's `post_url` need no ending.
  const stems = isMarkdown(file) ? [...paths, lastNameOf(file)].map(withoutExtension) : [];
  const shortStems = stems.flatMap((stem) =>
    isFolderPage(`${stem}.md`) ? [`${folderOf(stem)}/`, folderOf(stem)] : stem,
  );
  return [...paths, ...shortStems].filter(Boolean);
}

function urlSpellings(file: string, source: Source, like: string, { layout, catalog }: SiteParts): string[] {
  const own = catalog.urlOf(file);
  if (own === undefined) return [];
  const from = catalog.urlOf(source.page);
  // A link from a translation stays in its language, although the page there is not translated yet.
  const near = like.startsWith("/") ? like : (from ?? "");
  const isNear = (url: string): boolean =>
    url.split("/", 2)[1] === near.replace(layout.base ?? "", "").split("/", 2)[1];
  // Docusaurus puts a translation's language before its links.
  const leavesLanguageOut = layout.originalOf?.(source.page) !== undefined && like.startsWith("/") && !isNear(own);
  const all = [
    ...(leavesLanguageOut ? [own.replace(/^\/[^/]+/, "")] : []),
    ...(layout.fallbackUrlsOf?.(file, own) ?? []).filter(isNear),
    own,
  ];

  const bases = like.startsWith(`${layout.base}/`) ? [layout.base, ""] : ["", layout.base ?? ""];
  return all.flatMap((url) => {
    const key = keyOfUrl(url);
    const isFolder = url.endsWith("/");
    const relative =
      from === undefined ? [] : [pathInStyle(key, folderOf(from).slice(1), undefined, like.replace(/^\/.*|\/$/, ""))];
    const stems = [...relative, ...bases.map((base) => `${base}/${key}`.replace(/\/$/, ""))];
    const endings = isFolder ? ["/", "/index.html", "/index.md"] : [url.endsWith(".html") ? ".html" : "", "", ".md"];
    return [...stems.flatMap((stem) => endings.map((ending) => stem + ending)), url].filter(Boolean);
  });
}

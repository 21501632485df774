import type { Template } from "../markdown/index.js";
import { once } from "../util/once.js";
import { folderOf, followPath, isInside, isMarkdown, relativePath, withoutExtension } from "../util/paths.js";
import { type Location, TEXT } from "../workspace/index.js";
import { isAsset, pathInStyle, targetAt, unknown } from "./link-paths.js";
import { routesOf } from "./routes.js";
import type { Layout, Site, Target } from "./types.js";

export interface GeneratedSite {
  title: string;
  layout: Layout;
  /** Its settings were found and read. */
  isKnown: boolean;
}

export function generatedSite({ title, layout, isKnown }: GeneratedSite, location: Location | undefined): Site {
  if (!location) {
    return {
      title,
      rendering: layout,
      resolve: () => unknown("not on disk"),
      pathTo: (file) => file,
      knowsFragment: () => false,
    };
  }
  const { files, top } = location;
  const routes = routesOf(layout, files);
  const contentFolderOf = (file: string): string | undefined =>
    layout.contentFolders.find((folder) => isInside(folder, file));
  const firstThatExists = (paths: string[]): Target | undefined =>
    paths.map((each) => targetAt(each, location)).find(({ kind }) => kind !== "missing" && kind !== "folder");

  function resolve(path: string, from: string, template?: Template): Target {
    if (path.startsWith("/") && top !== "") {
      const byRootPath = firstThatExists(sourcesBelow(top, path));
      if (byRootPath) return byRootPath;
    }
    if (path.startsWith("/") && !isKnown) return unknown("no such route");

    const sources = layout.sourcesOf(path, from, template).filter((each) => each !== undefined);
    const bySource = firstThatExists(sources);
    const namesSource = isMarkdown(path.replace(/\/$/, ""));
    if (namesSource && sources.length > 0) return bySource ?? missing(sources[0], path, template);
    if (template === "source") return bySource ?? unknown("no such route");
    const [byUrl, rival] = pagesAt(layout.urlOf?.(path, from, template) ?? path, from);
    if (rival || (byUrl && bySource?.kind === "page" && bySource.file !== byUrl)) return unknown("several pages");
    const found = bySource ?? (byUrl ? targetAt(byUrl, location as Location) : undefined);
    return (
      found ?? (isAsset(path) && sources.length > 0 ? missing(sources[0], path, template) : unknown("no such route"))
    );
  }

  function pagesAt(url: string, from: string): string[] {
    const address = url.startsWith("/") ? "" : routes.of(from);
    const absolute = address === undefined ? undefined : followPath(url, folderOf(address));
    return absolute === undefined ? [] : routes.pagesAt(absolute);
  }

  function missing(file: string | undefined, path: string, template?: Template): Target {
    if (file === undefined || contentFolderOf(file) === undefined) return unknown("outside");
    const mayBeBuilt = !isKnown || layout.mayGenerate?.(file, path, template) || files.isIgnored(file);
    return mayBeBuilt ? unknown("may be generated") : { kind: "missing", file };
  }

  /** The first way to write it that leads to the file, starting with the way that the author chose. */
  function pathTo(file: string, from: string, like: string, template?: Template): string {
    const content = contentFolderOf(file) ?? "";
    const source = pathInStyle(file, folderOf(from), top || content, like);
    const sources = [source, relativePath(content, file)];
    const [route, address = ""] = [routes.of(file), routes.of(from)];
    const relativeUrl =
      route && pathInStyle(followPath(route, "") ?? "", followPath(folderOf(address), "") ?? "", "", like);
    const ending = /\.html$|\/$/.exec(like)?.[0] ?? (like === "" && route?.endsWith("/") ? "/" : "");
    const urls = [relativeUrl, withoutExtension(source)].flatMap((url) =>
      url ? url.replace(/\.html$|\/$/, "") + ending : [],
    );
    const forms =
      isMarkdown(like) || (like === "" && !layout.needsUrls) ? [...sources, ...urls] : [...urls, ...sources];
    const leadsThere = (form: string): boolean => {
      const target = resolve(form, from, template);
      return target.kind !== "unknown" && target.file === file;
    };
    return forms.find(leadsThere) ?? source;
  }

  const labels = once(() =>
    files.remember(layout, "labels", {
      compute: () => {
        const pages = layout.contentFolders
          .flatMap((folder) => files.all(folder) ?? [])
          .filter((file) => isMarkdown(file) || file.endsWith(".rst"));
        const texts = pages.map((file) => files.read(file, TEXT));
        return new Set(texts.flatMap((text) => (text.kind === "read" && layout.labelsIn?.(text.value)) || []));
      },
      sizeOf: ({ size }) => 100 * size,
    }),
  );
  return {
    title,
    rendering: layout,
    resolve,
    pathTo,
    knowsFragment: (id, file, isBare) => layout.knowsFragment?.(id, file, isBare, labels) ?? false,
  };
}

/** `root_path` says where a leading `/` starts among the source files. */
function sourcesBelow(root: string, path: string): string[] {
  const file = followPath(path.replace(/\.html$/, ""), root, root);
  const stems = file === undefined ? [] : [file, `${file}/index`, `${file}/_index`, `${file}/README`];
  return isMarkdown(path)
    ? stems.slice(0, 1)
    : stems.flatMap((stem) => [`${stem}.md`, `${stem}.mdx`, `${stem}.markdown`]);
}

// The forms in which a site's settings name its pages. Each is a site of its own, so an entry is an ordinary link.
import { followPath, isMarkdown } from "../../util/paths.js";
import type { Form, Layout } from "../layout.js";
import type { Data } from "../settings/data.js";

/** `guide/soil.md`, from a folder. */
export const sourcePaths = (layout: Layout, folder: string): Form => ({
  layout: { ...layout, hrefOf: ({ path }) => ({ files: [followPath(path, folder)] }) },
  prefix: "/",
  kind: "name",
});

/** `guide/soil`, for the page of a folder that `idOf` calls so. No redirect or generated page stands in for it. */
export function ids(
  layout: Layout,
  folder: string,
  idOf: (file: string, frontMatter: Data) => string | undefined,
): Form {
  const { renderer, mdxRenderer, includes, whyUnpublished, unknownSources, pageMakers } = layout;
  return {
    layout: {
      ...{ renderer, mdxRenderer, includes, whyUnpublished, unknownSources, pageMakers },
      contentFolders: [folder],
      base: "",
      readsFrontMatter: true,
      hrefOf: ({ path }) => ({ url: path, checksEnding: true }),
      urlOf(file, frontMatter) {
        const id = isMarkdown(file) ? idOf(file, frontMatter) : undefined;
        return id === undefined ? undefined : `/${id}`;
      },
    },
    prefix: "/",
    kind: "name",
  };
}

/** `/guide/soil#digging`, which leads where it would in a page's Markdown, or in its HTML. */
export const urls = (layout: Layout, syntax: "markdown" | "html"): Form => ({
  layout: { ...layout, hrefOf: (link, source) => layout.hrefOf({ ...link, syntax }, source) },
  prefix: "",
  kind: "URL",
});

/** `guide`, for a folder below another. */
export const folders = (layout: Layout, top: string): Form => ({
  layout,
  prefix: top ? `/${top}/` : "/",
  kind: "folder",
});

import { unknownMdxRenderer, unknownRenderer } from "../../renderers/index.js";
import { followPath, isMarkdown, withoutExtension } from "../../util/paths.js";
import type { Layout } from "../layout.js";
import { asFileBesidePage, isAsset, namesOfStaticFile, sourceAt } from "../urls.js";

const PUBLISHER = "whatever publishes this file";

export const UNMARKED: Layout = {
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
    if (isSource) return { files: [sourceAt(path, file, "")], pluginRewrite: asFileBesidePage(path, file) };
    // A URL starts at the file's folder, or one further down where `a.md` is served as `a/`.
    const stem = path.replace(/\/$|\.html$/, "");
    const pages = [sourceAt(stem, file, ""), followPath(stem, withoutExtension(file))].flatMap((each) =>
      each ? [`${each}.md`, `${each}.mdx`] : [],
    );
    return { url: path, pluginRewrite: { files: pages, cause: PUBLISHER } };
  },
};

// Finds the page that is served at a URL.
import { frontMatterOf } from "../markdown/index.js";
import { groupBy } from "../util/group-by.js";
import { once } from "../util/once.js";
import { followPath, isMarkdown, lastNameOf } from "../util/paths.js";
import type { Files, Reader } from "../workspace/index.js";
import { type Data, parseData } from "./settings/data.js";
import type { Layout } from "./types.js";

const MAY_MOVE_THE_PAGE = /(?:^|")(?:id|slug|url|permalink|parse_number_prefixes)"? *[:=]/im;
const BYTES_PER_ROUTE = 300;

const FRONT_MATTER: Reader<Data> = {
  read(text) {
    const [fence = "", ...lines] = frontMatterOf(text);
    const body = lines
      .slice(
        0,
        lines.findLastIndex((line) => line.trim()),
      )
      .join("\n");
    const source = fence.startsWith("{") ? `{${body}}` : body;
    const data = MAY_MOVE_THE_PAGE.test(body) ? parseData(source, fence.startsWith("+") ? "toml" : "yaml") : {};
    return { kind: "read", value: structuredClone(data ?? {}) };
  },
  sizeOf: () => 0,
};

/** `/guide/`, `/guide` and `/guide/index.html` are one page. Which of them a server accepts is not our question. */
const keyOf = (route: string): string | undefined =>
  followPath(route, "")
    ?.replace(/\.html$/, "")
    .replace(/(?:^|\/)index$/, "");

export interface Routes {
  of(file: string): string | undefined;
  pagesAt(url: string): string[];
}

export function routesOf(layout: Layout, files: Files): Routes {
  function routeOf(file: string): string | undefined {
    const frontMatter = files.read(file, FRONT_MATTER);
    return layout.routeOf(file, frontMatter.kind === "read" ? frontMatter.value : {});
  }
  const keysOf = (file: string): string[] => {
    const route = routeOf(file);
    const key = route === undefined ? undefined : keyOf(route);
    return key === undefined ? [] : [key];
  };
  const index = {
    compute: () =>
      groupBy(new Set(layout.contentFolders.flatMap((folder) => files.all(folder) ?? []).filter(isMarkdown)), keysOf),
    sizeOf: ({ size }: Map<string, string[]>) => size * BYTES_PER_ROUTE,
  };
  const checked = once(() => files.remember(layout, "routes", index));

  return {
    of: routeOf,
    pagesAt(url) {
      const key = keyOf(url);
      if (key === undefined) return [];
      // Checking the index means a look at every page, so that waits until its answer turns out to be wrong or empty.
      const [known, rival] = files.lastRemembered<Map<string, string[]>>(layout, "routes")?.get(key) ?? [];
      if (known && !rival && files.find(known).kind === "file" && keysOf(known)[0] === key) return [known];
      const pages = checked().get(key) ?? [];
      // A README is its folder's page only if there is no index.
      return pages.length > 1 ? pages.filter((file) => !/^readme\./i.test(lastNameOf(file))) : pages;
    },
  };
}

// What a site publishes: the URL of each file, and the file at each URL.
import { groupBy } from "../../util/group-by.js";
import { cachedIn, memoize } from "../../util/memoize.js";
import { once } from "../../util/once.js";
import { isInside, isMarkdown, joinPath, namesIn, withoutExtension } from "../../util/paths.js";
import type { Files } from "../../workspace/index.js";
import type { Layout } from "../layout.js";
import type { Data } from "../settings/data.js";
import { FRONT_MATTER } from "../settings/front-matter.js";
import { keyOfUrl, urlOfCopy } from "../urls.js";

const BYTES_PER_ENTRY = 400;
const SOURCE_ENDINGS = [".md", ".mdx", "/index.md", "/index.mdx", "/_index.md", "/README.md", ".markdown", ".html", ""];

export interface ServedFile {
  file: string;
  url: string;
  /** It is served there only if nothing else is. */
  isFallback?: boolean;
}

interface Index {
  byKey: Map<string, ServedFile[]>;
  /** The page that each old key leads to. */
  aliases: Map<string, string>;
  /** A published page whose URL we can't work out. */
  unplaced?: string;
  /** The keys that have a page below them. */
  folders: Set<string>;
  /** For each folder of source files, the key that its pages' keys start with. */
  roots: Map<string, string>;
  /** There were too many files to list. */
  isIncomplete: boolean;
}

export class Catalog {
  readonly #layout: Layout;
  readonly #files: Files;

  constructor(layout: Layout, files: Files) {
    this.#layout = layout;
    this.#files = files;
  }

  /** Also for a file that does not exist or is not published. */
  urlOf(file: string, frontMatter: Data | undefined = this.#frontMatterOf(file)): string | undefined {
    const staticFolder = this.#staticFolderOf(file);
    if (staticFolder !== undefined) return urlOfCopy(file, staticFolder);
    return frontMatter && this.isContent(file) ? this.#layout.urlOf(file, frontMatter) : undefined;
  }

  isContent(file: string): boolean {
    return this.#layout.contentFolders.some((folder) => isInside(folder, file));
  }

  readonly whyUnpublished = memoize((file: string): string | undefined => {
    if (this.#staticFolderOf(file) !== undefined) return undefined;
    return this.isContent(file)
      ? this.#layout.whyUnpublished?.(file, this.#frontMatterOf(file) ?? {})
      : "lies outside the site";
  });

  /** The files whose URL has a key, published or not. */
  entriesAt(key: string): ServedFile[] {
    const listed = this.index().byKey.get(key) ?? [];
    if (listed.some(({ isFallback }) => !isFallback)) return listed;
    // The index lacks what git ignores, which may be tracked all the same.
    const others = this.likelyFilesFor(key)
      .filter((file) => this.#files.find(file).kind === "file")
      .map((file) => ({ file, url: this.urlOf(file) ?? "" }));
    return [...others.filter(({ url }) => url && keyOfUrl(url) === key), ...listed];
  }

  /** The paths that would be served for a key, unless their front matter said otherwise. */
  readonly likelyFilesFor = memoize((key: string): string[] => {
    const stems = [...this.index().roots].flatMap(([folder, start]) =>
      isInside(start, key) ? [joinPath(folder, ...namesIn(key.slice(start.length)))] : [],
    );
    const copies = (this.#layout.staticFolders ?? []).map((folder) => joinPath(folder, key));
    const paths = [
      ...stems.flatMap((stem) => SOURCE_ENDINGS.map((ending) => (stem + ending).replace(/^\//, ""))),
      ...copies,
    ];
    return [...new Set(paths)].filter((file) => keyOfUrl(this.urlOf(file, {}) ?? "\0") === key);
  });

  filesByKey(): ReadonlyMap<string, string> {
    return filesByKeyIn(this.index());
  }

  filesNamed(name: string): string[] {
    return this.#byName().get(name) ?? [];
  }

  /** The files of the content folders. */
  contentFiles(): readonly string[] {
    const lists = this.#layout.contentFolders.map((folder) => this.#files.all(folder) ?? []);
    return lists.length === 1 ? (lists[0] ?? []) : [...new Set(lists.flat())];
  }

  readonly #byName = once(() =>
    this.#files.remember(this.#layout, "names", {
      compute: () => groupBy(this.contentFiles(), (file) => this.#layout.namesOf?.(file) ?? []),
      sizeOf: ({ size }) => BYTES_PER_ENTRY * size,
    }),
  );

  readonly index = once(() =>
    this.#files.remember(this.#layout, "URLs", {
      compute: () => this.#buildIndex(),
      sizeOf: ({ byKey }) => BYTES_PER_ENTRY * byKey.size,
    }),
  );

  #buildIndex(): Index {
    const { contentFolders, staticFolders = [], fallbackUrlsOf, aliasesOf } = this.#layout;
    const lists = [...contentFolders, ...staticFolders].map((folder) => this.#files.all(folder));
    const index: Index = {
      byKey: new Map(),
      aliases: new Map(),
      folders: new Set(),
      roots: new Map(),
      isIncomplete: lists.includes(undefined),
    };
    const add = (entry: ServedFile): unknown => cachedIn(index.byKey, keyOfUrl(entry.url), () => []).push(entry);

    // A content folder that has lost all its pages still has its place among the URLs.
    for (const probe of contentFolders.map((folder) => joinPath(folder, "page.md")))
      noteRoot(index, probe, this.urlOf(probe, {}));
    for (const file of new Set(lists.flatMap((list) => list ?? []))) {
      const frontMatter = this.#readFrontMatter(file);
      const url = frontMatter && this.urlOf(file, frontMatter);
      for (const alias of aliasesOf?.(frontMatter ?? {}, url ?? "/") ?? []) index.aliases.set(keyOfUrl(alias), file);
      if (url === undefined) {
        if (isMarkdown(file) && !this.whyUnpublished(file)) index.unplaced ??= file;
        continue;
      }
      add({ file, url });
      for (const other of fallbackUrlsOf?.(file, url) ?? []) add({ file, url: other, isFallback: true });
      if (isMarkdown(file)) noteRoot(index, file, url);
      for (let key = keyOfUrl(url); key.includes("/"); index.folders.add(key)) key = key.slice(0, key.lastIndexOf("/"));
    }
    return index;
  }

  #staticFolderOf(file: string): string | undefined {
    return this.#layout.staticFolders?.find((folder) => isInside(folder, file));
  }

  #frontMatterOf(file: string): Data | undefined {
    const isThere = this.#layout.readsFrontMatter && this.#files.find(file).kind === "file";
    return isThere ? this.#readFrontMatter(file) : {};
  }

  /** For a file that has been listed or found. */
  #readFrontMatter(file: string): Data | undefined {
    const mayHaveIt = this.#layout.readsFrontMatter && (isMarkdown(file) || file.endsWith(".html"));
    const read = mayHaveIt ? this.#files.read(file, FRONT_MATTER) : undefined;
    return read?.kind === "read" ? read.value : {};
  }
}

const filesByKeyIn = memoize(({ byKey }: Index) => {
  const served = (entries: ServedFile[]): ServedFile =>
    entries.find(({ isFallback }) => !isFallback) ?? (entries[0] as ServedFile);
  return new Map(Array.from(byKey, ([key, entries]) => [key, served(entries).file]));
}, new WeakMap());

/** `docs/en/guide/a.md` at `/v2/guide/a` shows that `docs/en` is served below `v2`. */
function noteRoot({ roots }: Index, file: string, url: string | undefined): void {
  const [path, key] = [namesIn(withoutExtension(file)), namesIn(keyOfUrl(url ?? ""))];
  if (path.at(-1) !== key.at(-1)) return;
  while (key.length > 0 && path.at(-1) === key.at(-1)) {
    path.pop();
    key.pop();
  }
  roots.set(path.join("/"), key.join("/"));
}

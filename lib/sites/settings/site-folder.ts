import { cachedIn } from "../../util/memoize.js";
import { folderOf, followPath, joinPath, relativePath } from "../../util/paths.js";
import { splitLines } from "../../util/text.js";
import { type Files, MAX_FILE_MEGABYTES, TEXT } from "../../workspace/index.js";
import { asTree, type Data, type Format, isData, parseData, textAt, valueAt } from "./data.js";
import { FRONT_MATTER } from "./front-matter.js";
import { Literal } from "./literal.js";
import { type Importer, Program, type StringMaker, settingsIn, UNKNOWN_KEYS } from "./program.js";

const MAX_PROGRAMS = 20;
export const PROGRAM_ENDINGS = ["js", "ts", "mjs", "mts", "cjs", "cts"];

export interface UnreadableSettings {
  file: string;
  why: string;
}

/** What a generator may read to learn a site's layout. Paths start at the site's folder, unless a method says otherwise. */
export class SiteFolder {
  /** Undefined if `flavor` names a generator whose marker file is absent. */
  readonly marker: string | undefined;
  readonly folder: string;
  readonly #files: Files | undefined;
  readonly #mayRead: boolean;
  #hasLiterals = false;
  readonly #programs = new Map<string, Program>();
  /** A file of settings that could not be read, and why. Neither ids nor URLs are known then. */
  unreadable: UnreadableSettings | undefined;
  /** A setting that may bear on URLs, and that is not modelled or is no plain value. */
  unusable: string | undefined;

  constructor(folder: string, marker: string | undefined, files: Files | undefined, mayRead: boolean) {
    this.folder = folder;
    this.marker = marker;
    this.#files = files;
    this.#mayRead = mayRead;
  }

  /** The same folder, whose settings have a `Literal` for each string that is written out. */
  withLiterals(): SiteFolder {
    const site = new SiteFolder(this.folder, this.marker, this.#files, this.#mayRead);
    site.#hasLiterals = true;
    return site;
  }

  /** As a path in the project. */
  at(path: string): string | undefined {
    return followPath(path, this.folder);
  }

  has(path: string): boolean {
    return this.#find(this.at(path)) !== undefined;
  }

  /** For a path in the project. */
  isFile(file: string | undefined): boolean {
    return this.#find(file)?.kind === "file";
  }

  /** A folder as a path in the project, if it exists. */
  folderAt(path: string): string | undefined {
    const found = this.#find(this.at(path));
    return found?.kind === "folder" ? found.path : undefined;
  }

  /** Those that exist. */
  foldersAt(...paths: (string | undefined)[]): string[] {
    return paths.flatMap((path) => (path === undefined ? undefined : this.folderAt(path)) ?? []);
  }

  /** If the pages are not where we expect them, any file below the marker may be one. */
  contentAt(path: string): string {
    const folder = this.marker === undefined ? this.folder : this.folderAt(path);
    if (folder === undefined && this.#mayRead) this.unusable ??= `the missing folder ${path}`;
    return folder ?? this.folder;
  }

  namesIn(path: string): readonly string[] {
    const folder = this.folderAt(path);
    return folder === undefined ? [] : (this.#files?.list(folder) ?? []);
  }

  /** The files below a folder, as paths from it. */
  filesIn(path: string): string[] {
    const folder = this.folderAt(path);
    return (folder === undefined ? [] : (this.#files?.all(folder) ?? [])).map((file) =>
      relativePath(folder ?? "", file),
    );
  }

  /** Empty if there is no such file. */
  text(path: string | undefined = this.marker): string {
    const file = this.#mayRead && path !== undefined ? this.at(path) : undefined;
    const found = file === undefined ? undefined : this.#files?.find(file);
    if (!this.#files || !found || found.kind === "missing" || found.kind === "folder") return "";
    // A message may quote settings, and a pull request can make `mkdocs.yml` a link to `.env`.
    const isPrivate = found.kind === "file" && this.#files.isPrivate(found.path);
    const text = found.kind === "file" && !isPrivate ? this.#files.read(found.path, TEXT) : undefined;
    if (text?.kind === "read") return text.value;
    this.markUnreadable(
      path,
      isPrivate ? "git ignores it" : `it is no file of at most ${MAX_FILE_MEGABYTES} MB in the repository`,
    );
    return "";
  }

  markUnreadable(path: string | undefined, why: string): void {
    this.unreadable ??= { file: this.at(path ?? "") ?? path ?? "", why };
  }

  /** For a path in the project. */
  frontMatterOf(file: string): Data {
    const read = this.#find(file) && this.#files?.read(file, FRONT_MATTER);
    return read?.kind === "read" ? (read.value ?? {}) : {};
  }

  /** Keeps a small answer until a path that it rests on changes. */
  remember<Value>(key: string, compute: () => Value): Value {
    return this.#files ? this.#files.remember(this, key, { compute, sizeOf: () => 0 }) : compute();
  }

  data(path: string | undefined = this.marker, yaml: Format = "yaml"): Data {
    const text = this.text(path);
    const parsed = text
      ? parseData(text, path?.endsWith(".toml") ? "toml" : yaml, this.#fileOfLiterals(path))
      : { data: {} };
    if ("fault" in parsed) this.markUnreadable(path, parsed.fault);
    return "data" in parsed ? parsed.data : {};
  }

  /** All of a page's front matter, if that is YAML. It need not be closed. A fault in it is the page's, and not the site's. */
  wholeFrontMatterOf(path: string): Data {
    const text = this.text(path);
    const yaml = /^---[ \t]*[\r\n][\s\S]*?(?=^---|(?![\s\S]))/my.exec(text)?.[0];
    const parsed = yaml === undefined ? undefined : parseData(yaml, "yaml", this.#fileOfLiterals(path));
    return parsed && "data" in parsed ? parsed.data : {};
  }

  /** The settings that a program exports. `text` is for one that is part of another file. */
  program(path: string | undefined = this.marker, text: string = this.text(path)): Data {
    if (path === undefined || !text.trim()) return {};
    try {
      const settings = settingsIn(asTree(this.#programAt(path, text).valueOf("default")));
      if (!settings) this.unusable ??= `${path}, whose settings are computed`;
      return settings ?? {};
    } catch (error) {
      this.markUnreadable(path, (error as Error).message);
      return {};
    }
  }

  /** A text that bears on URLs. Any other value leaves them unknown. */
  textSetting(data: unknown, ...keys: string[]): string | undefined {
    return this.#plain(textAt(data, ...keys), data, keys);
  }

  /** The same for `true` or `false`. */
  flagSetting(data: unknown, ...keys: string[]): boolean | undefined {
    const value = valueAt(data, ...keys);
    return this.#plain(typeof value === "boolean" ? value : undefined, data, keys);
  }

  /** Any other key that is switched on may move pages, for all we know. */
  expectOnly(data: unknown, known: RegExp): void {
    const [key] =
      Object.entries(isData(data) ? data : {}).find(
        ([name, value]) => value && name !== UNKNOWN_KEYS && !known.test(name),
      ) ?? [];
    if (key !== undefined) this.unusable ??= this.settingNamed(key);
  }

  /** For a setting that bears on URLs, and that only running code would give. */
  markUrlsUnknown(setting: string): void {
    this.unusable ??= `${this.settingNamed(setting)}, which is not a plain value`;
  }

  /** How messages name a setting. */
  settingNamed(name: string): string {
    return `the setting ${name} in ${this.marker}`;
  }

  #plain<Value>(value: Value | undefined, data: unknown, keys: string[]): Value | undefined {
    const isUnusable = value === undefined && (valueAt(data, ...keys) ?? undefined) !== undefined;
    if (isUnusable) this.markUrlsUnknown(keys.join("."));
    return value;
  }

  #fileOfLiterals(path: string | undefined): string | undefined {
    return this.#hasLiterals && path !== undefined ? this.#find(this.at(path))?.path : undefined;
  }

  #programAt(path: string, text: string): Program {
    return cachedIn(this.#programs, path, () => {
      const opening = path.endsWith(".json") ? "export default " : "";
      const file = this.#fileOfLiterals(path);
      const makeString: StringMaker = (value, from, to) => {
        const [start, end] = [from - opening.length, to - opening.length];
        const isEditable = file !== undefined && splitLines(text.slice(start, end)).length === 1;
        return isEditable
          ? new Literal(value, { file, start, end, quote: text.charAt(end), syntax: "program" })
          : value;
      };
      const importer: Importer = (imported, name) => this.#imported(imported, name, path);
      try {
        return new Program(opening + text, /\.[cm]?ts$/.test(path), importer, makeString);
      } catch (error) {
        // The file that imports this one is not at fault.
        this.markUnreadable(path, (error as Error).message);
        throw error;
      }
    });
  }

  #imported(typed: string, name: string, from: string): unknown {
    if (!typed.startsWith(".") || this.#programs.size >= MAX_PROGRAMS) return undefined;
    // TypeScript's `./a.js` is the file `a.ts`.
    const stem = joinPath(folderOf(from), typed.replace(/\.[cm]?[jt]s$/, ""));
    const paths = typed.endsWith(".json")
      ? [stem]
      : PROGRAM_ENDINGS.flatMap((ending) => [`${stem}.${ending}`, `${stem}/index.${ending}`]);
    const path = paths.find((each) => this.has(each));
    if (path === undefined) return undefined;
    return this.#programAt(path, this.text(path)).valueOf(name);
  }

  #find(file: string | undefined): { kind: "file" | "folder"; path: string } | undefined {
    const found = file === undefined ? undefined : this.#files?.find(file);
    return found && "path" in found ? found : undefined;
  }
}

import { followPath } from "../../util/paths.js";
import { type Files, TEXT } from "../../workspace/index.js";
import { type Data, parseData } from "./data.js";

/** What a generator may read to learn a site's layout. Paths start at the site's folder. */
export class SiteFolder {
  /** Undefined if `flavor` names a generator whose marker file is absent. */
  readonly marker: string | undefined;
  readonly folder: string;
  readonly #files: Files | undefined;
  readonly #mayRead: boolean;
  /** A file of settings did not parse. */
  hasFault = false;

  constructor(folder: string, marker: string | undefined, files: Files | undefined, mayRead: boolean) {
    this.folder = folder;
    this.marker = marker;
    this.#files = files;
    this.#mayRead = mayRead;
  }

  /** As a path in the project. */
  at(path: string): string | undefined {
    return followPath(path, this.folder);
  }

  has(path: string): boolean {
    return this.#find(path) !== undefined;
  }

  /** A folder as a path in the project, if it exists. */
  folderAt(path: string): string | undefined {
    const found = this.#find(path);
    return found?.kind === "folder" ? found.path : undefined;
  }

  /** If the pages are not where we expect them, any file below the marker may be one. */
  contentAt(path: string): string {
    return (this.marker === undefined ? undefined : this.folderAt(path)) ?? this.folder;
  }

  namesIn(path: string): readonly string[] {
    const folder = this.folderAt(path);
    return folder === undefined ? [] : (this.#files?.list(folder) ?? []);
  }

  /** Empty if there is no such file. */
  text(path: string | undefined = this.marker): string {
    const found = this.#mayRead && path !== undefined ? this.#find(path) : undefined;
    const text = found?.kind === "file" ? this.#files?.read(found.path, TEXT) : undefined;
    return text?.kind === "read" ? text.value : "";
  }

  data(path: string | undefined = this.marker): Data {
    const text = this.text(path);
    const data = text ? parseData(text, path?.endsWith(".toml") ? "toml" : "yaml") : {};
    this.hasFault ||= !data;
    return data ?? {};
  }

  #find(path: string): { kind: "file" | "folder"; path: string } | undefined {
    const inProject = this.at(path);
    const found = inProject === undefined ? undefined : this.#files?.find(inProject);
    return found && "path" in found ? found : undefined;
  }
}

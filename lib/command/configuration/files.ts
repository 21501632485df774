// Reads the configuration files of markdownlint and markdownlint-cli2 in one folder. None of them is ever run.
import { createRequire } from "node:module";
import { shown } from "../../report/index.js";
import { type Data, isData, listAt, parseData, textsAt, valueAt } from "../../sites/index.js";
import { lazyImport } from "../../util/lazy-import.js";
import { folderOf, followPath, joinPath } from "../../util/paths.js";
import { attempt, TEXT } from "../../workspace/index.js";
import { UsageError } from "../arguments.js";
import { pathFrom, type Root } from "../roots.js";
import { type Rules, rulesOf, type Source } from "./rules.js";

const jsonc = lazyImport<typeof import("jsonc-parser")>("jsonc-parser");
const ini = lazyImport<typeof import("ini")>("ini");

// Of each list, the hosts read the first that a folder has.
const RULES_FILES = ["jsonc", "json", "yaml", "yml", "cjs", "mjs", "js"].map((end) => `.markdownlint.${end}`);
const CLI2_FILES = [...["jsonc", "yaml", "cjs", "mjs"].map((end) => `.markdownlint-cli2.${end}`), "package.json"];
const RC_FILE = ".markdownlintrc";

export interface FolderConfiguration {
  folder: string;
  /** From `.markdownlint.json` or the like. */
  rules: Rules | undefined;
  /** From `.markdownlintrc`, which only markdownlint-cli reads. */
  baseRules: Rules | undefined;
  cli2: Cli2Options | undefined;
}

/** A key that the file lacks is missing here too, so that one folder's options can be laid over another's. */
export interface Cli2Options {
  config?: Rules;
  overrides?: { filter: string[]; merges: boolean; rules: Rules }[];
  globs?: Patterns;
  ignores?: Patterns;
  /** For the names of files that work as a `.gitignore` does. */
  gitignore?: Patterns;
  noInlineConfig?: boolean;
  frontMatter?: RegExp | undefined;
}

export interface Patterns {
  patterns: string[];
  file: string;
}

/** Reads JSON with comments, or else YAML, as the hosts do. */
export function parseConfiguration(text: string): ReturnType<typeof parseData> {
  const errors: import("jsonc-parser").ParseError[] = [];
  const json = jsonc().parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  return errors.length === 0 ? { data: isData(json) ? json : {} } : parseData(text, "yaml");
}

/** A file that git ignores counts, as it does for the hosts. But nothing in it may reach the output. */
export const quoting = ({ isPrivate }: Source, text: string): string =>
  isPrivate ? "something in it is wrong. It is not quoted, since git ignores it or what it extends" : text;

export class ConfigurationFiles {
  /** What the user should know, such as that a configuration was not read. */
  readonly notes: string[] = [];
  readonly #root: Root;

  constructor(root: Root) {
    this.#root = root;
  }

  in(folder: string): FolderConfiguration {
    const names = this.#root.filesOnDisk.list(folder);
    const [rules, baseRules, cli2] = [RULES_FILES, [RC_FILE], CLI2_FILES].map((all) => {
      const name = all.find((each) => names.includes(each));
      const file = joinPath(folder, name ?? "");
      const data = name === undefined ? undefined : this.#parse(file);
      return data && { data, source: this.#sourceOf(file, folder === "") };
    });
    return {
      folder,
      rules: rules && this.#extended(rules.data, rules.source),
      baseRules: baseRules && this.#extended(baseRules.data, baseRules.source),
      cli2: cli2 && this.#cli2Options(cli2.data, cli2.source),
    };
  }

  /** Undefined if it is no regular file of the project. */
  textOf(file: string): string | undefined {
    const found = this.#root.filesOnDisk.find(file);
    const text = found.kind === "file" ? this.#root.filesOnDisk.read(found.path, TEXT) : undefined;
    return text?.kind === "read" ? text.value : undefined;
  }

  #sourceOf(file: string, isForAllFiles: boolean): Source {
    return { file, isForAllFiles, isPrivate: this.#root.filesOnDisk.isPrivate(file) };
  }

  #cli2Options(data: Data, source: Source): Cli2Options {
    const { file } = source;
    const { config, gitignore, frontMatter } = data;
    const overrides = listAt(data, "overrides")
      .filter(isData)
      .filter((each) => isData(each.config) && (each.combine === "merge" || each.combine === "replace"))
      .map((each) => ({
        filter: textsAt(each, "filter"),
        merges: each.combine === "merge",
        rules: this.#extended(each.config as Data, { ...source, isForAllFiles: false }),
      }));
    const all: Cli2Options = {
      config: isData(config) ? this.#extended(config, source) : undefined,
      overrides,
      globs: { file, patterns: textsAt(data, "globs") },
      ignores: { file, patterns: textsAt(data, "ignores") },
      gitignore: { file, patterns: gitignore === true ? ["**/.gitignore"] : textsAt(data, "gitignore") },
      noInlineConfig: Boolean(data.noInlineConfig),
      frontMatter: frontMatter ? this.#pattern(String(frontMatter), source) : undefined,
    };
    return Object.fromEntries(Object.entries(all).filter(([key]) => key in data));
  }

  #pattern(text: string, source: Source): RegExp {
    try {
      return new RegExp(text, "uy");
    } catch (error) {
      throw this.#unreadable(source.file, `frontMatter: ${(error as Error).message}`);
    }
  }

  /** `chain` has the file that holds `config`, after those that extend it. */
  #extended(config: Data, source: Source, chain: string[] = [source.file]): Rules {
    const own = rulesOf(config, source);
    if (!config.extends) return own;
    const [from = "", name] = [chain.at(-1), String(config.extends)];
    const parent = this.#resolve(name, from);
    if (parent !== undefined && chain.includes(parent)) throw this.#unreadable(source.file, "it extends itself");
    const text = parent === undefined || isProgram(parent) ? undefined : this.textOf(parent);
    const parsed = text === undefined ? undefined : parseConfiguration(text);
    if (parent !== undefined && parsed && "data" in parsed) {
      const isPrivate = source.isPrivate || this.#root.filesOnDisk.isPrivate(parent);
      return new Map([...this.#extended(parsed.data, { ...source, isPrivate }, [...chain, parent]), ...own]);
    }
    // It often names a package, which a job that only checks links has not installed.
    const what = source.isPrivate ? "another file" : shown(name);
    this.notes.push(
      `${this.#root.shownPathOf(source.file)} extends ${what}, which could not be read in this project. Any options in it were not used.`,
    );
    return own;
  }

  /** A path, or else a package. Undefined outside the project. */
  #resolve(name: string, from: string): string | undefined {
    const { folder, filesOnDisk, systemPathOf } = this.#root;
    const fileAt = (path: string | undefined): string | undefined => {
      const found = path === undefined ? undefined : filesOnDisk.find(path);
      return found?.kind === "file" ? found.path : undefined;
    };
    const inPackage = attempt(() => pathFrom(folder, createRequire(systemPathOf(from)).resolve(name)));
    return fileAt(followPath(name, folderOf(from))) ?? fileAt(inPackage && followPath(inPackage, ""));
  }

  /** Undefined for a file that says nothing that we can read. */
  #parse(file: string): Data | undefined {
    const name = this.#root.shownPathOf(file);
    if (isProgram(file)) {
      this.notes.push(
        `${name} is a program, and was not run. To give this command options, put them in a .markdownlint.jsonc.`,
      );
      return undefined;
    }
    const text = this.textOf(file);
    const isManifest = file.endsWith("package.json");
    if (isManifest && !/"markdownlint-cli2"\s*:\s*\{/.test(text ?? "")) return undefined;
    if (text === undefined) {
      this.notes.push(`${name} is no regular file of this project, and was not read.`);
      return undefined;
    }
    const parsed =
      file.endsWith(RC_FILE) && !/^\s*(?:\{|\/[/*])/.test(text)
        ? { data: ini().parse(text) }
        : parseConfiguration(text);
    if ("fault" in parsed) throw this.#unreadable(file, parsed.fault);
    const options = isManifest ? valueAt(parsed.data, "markdownlint-cli2") : parsed.data;
    return isData(options) ? options : undefined;
  }

  #unreadable(file: string, why: string): UsageError {
    return new UsageError(
      `${this.#root.shownPathOf(file)} cannot be read: ${quoting(this.#sourceOf(file, false), shown(why))}`,
    );
  }
}

const isProgram = (file: string): boolean => /\.[cm]?js$/.test(file);

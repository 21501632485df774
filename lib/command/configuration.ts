// What a project's markdownlint and markdownlint-cli2 configuration says about this rule, and about files to leave out.
import { shown } from "../report/index.js";
import { RULE_NAME } from "../rule.js";
import { type Data, isData, listAt, textsAt, valueAt } from "../sites/index.js";
import { asGlobs, asIgnoreFile } from "../util/globs.js";
import { cachedIn } from "../util/memoize.js";
import { folderOf, foldersUpFrom, joinPath, relativePath } from "../util/paths.js";
import { splitLines } from "../util/text.js";
import { TEXT } from "../workspace/index.js";
import { UsageError } from "./arguments.js";
import { parseConfiguration, withExtended } from "./markdownlint.js";
import type { Root } from "./roots.js";

// Of each list, the hosts read the first that a folder has.
const RULES_FILES = [".jsonc", ".json", ".yaml", ".yml", ".cjs", ".mjs", ".js", "rc"].map(
  (end) => `.markdownlint${end}`,
);
const CLI2_FILES = [...[".jsonc", ".yaml", ".cjs", ".mjs"].map((end) => `.markdownlint-cli2${end}`), "package.json"];

/** What a configuration gives the rule: its options, or false if it switches the rule off. */
export type RuleSetting = Data | false;

export function ruleSettingIn(config: unknown): RuleSetting | undefined {
  const value = valueAt(config, RULE_NAME);
  if (value === undefined) return undefined;
  if (!value || valueAt(value, "enabled") === false) return false;
  return typeof value === "object" ? (value as Data) : {};
}

/** One folder's configuration. Its paths start at the folder. */
interface FolderConfiguration {
  settingFor(path: string): { setting: RuleSetting; source: string } | undefined;
  ignores(path: string): boolean;
}

export class Configuration {
  /** What the user should know, such as that a configuration was not read. */
  readonly notes: string[] = [];
  readonly #root: Root;
  readonly #folders = new Map<string, Promise<FolderConfiguration>>();

  constructor(root: Root) {
    this.#root = root;
  }

  /** The nearest configuration that names the rule counts. At the root it cannot switch off what the user has just asked for. */
  async settingFor(file: string): Promise<{ setting: RuleSetting; source: string | undefined }> {
    for (const folder of foldersUpFrom(folderOf(file))) {
      const found = (await this.#of(folder)).settingFor(relativePath(folder, file));
      if (found && (found.setting || folder !== "")) return found;
    }
    return { setting: {}, source: undefined };
  }

  async ignores(file: string): Promise<boolean> {
    for (const folder of foldersUpFrom(folderOf(file)).reverse()) {
      if ((await this.#of(folder)).ignores(relativePath(folder, file))) return true;
    }
    return false;
  }

  #of(folder: string): Promise<FolderConfiguration> {
    return cachedIn(this.#folders, folder, () => this.#read(folder));
  }

  async #read(folder: string): Promise<FolderConfiguration> {
    const names = this.#root.files.list(folder);
    const [rulesFile, cli2File] = [RULES_FILES, CLI2_FILES].map((all) => {
      const name = all.find((each) => names.includes(each));
      return name && joinPath(folder, name);
    });
    const cli2 = this.#parse(cli2File);
    const overrides = listAt(cli2, "overrides").map((each) => ({
      matches: asGlobs(textsAt(each, "filter")),
      setting: ruleSettingIn(valueAt(each, "config")),
    }));
    const inRulesFile = await this.#settingIn(this.#parse(rulesFile), rulesFile);
    const inCli2 = await this.#settingIn(cli2.config, cli2File);
    const ignoreFile = this.#textOf(joinPath(folder, ".markdownlintignore"));
    const ignoring = [asGlobs(textsAt(cli2, "ignores")), asIgnoreFile(ignoreFile ? splitLines(ignoreFile) : [])];
    return {
      settingFor(path) {
        const setting = inRulesFile ?? overrides.find(({ matches }) => matches(path))?.setting ?? inCli2;
        return setting === undefined
          ? undefined
          : { setting, source: (inRulesFile === undefined ? cli2File : rulesFile) ?? "" };
      },
      ignores: (path) => ignoring.some((ignores) => ignores(path)),
    };
  }

  async #settingIn(config: unknown, file: string | undefined): Promise<RuleSetting | undefined> {
    if (!isData(config) || file === undefined) return undefined;
    try {
      return ruleSettingIn(await withExtended(config, this.#root.systemPathOf(file)));
    } catch {
      // It often names a package, which a job that only checks links has not installed.
      const [name, parent] = [this.#root.shownPathOf(file), shown(String(config.extends))];
      this.notes.push(`${name} extends ${parent}, which could not be read. Any options in it were not used.`);
      return ruleSettingIn(config);
    }
  }

  #parse(file: string | undefined): Data {
    if (file === undefined) return {};
    const name = this.#root.shownPathOf(file);
    if (/\.[cm]?js$/.test(file)) {
      this.notes.push(
        `${name} is a program, and was not run. To give this command options, put them in a .markdownlint.jsonc.`,
      );
      return {};
    }
    const text = this.#textOf(file);
    const isManifest = file.endsWith("package.json");
    if (isManifest && !/"markdownlint-cli2"\s*:\s*\{/.test(text)) return {};
    try {
      const data = parseConfiguration(text);
      const options = isManifest ? data["markdownlint-cli2"] : data;
      return isData(options) ? options : {};
    } catch (error) {
      throw new UsageError(`${name} cannot be read: ${shown((error as Error).message)}`);
    }
  }

  #textOf(file: string): string {
    const found = this.#root.files.find(file);
    const text = found.kind === "file" ? this.#root.files.read(found.path, TEXT) : undefined;
    return text?.kind === "read" ? text.value : "";
  }
}

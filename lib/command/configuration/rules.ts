// What a set of markdownlint's rule settings means for this rule.
import { RULE_NAME, RULE_TAG } from "../../rule.js";
import type { Data } from "../../sites/index.js";

export interface Source {
  file: string;
  /** It lies at the root, and is no override. It cannot switch off what the user has just asked for. */
  isForAllFiles: boolean;
  /** Git ignores the file that has the setting, which may be one that `file` extends. */
  isPrivate: boolean;
}

interface Entry {
  value: unknown;
  source: Source;
}

/** In the order of the keys, since a later one overrules an earlier one. */
export type Rules = ReadonlyMap<string, Entry>;

export interface RuleSetting {
  /** The configuration that switches the rule off, if one does. */
  offBy: Source | undefined;
  isWarning: boolean;
  options: Data;
  /** Where the options come from. */
  source: Source | undefined;
}

export const rulesOf = (config: Data, source: Source): Rules =>
  new Map(Object.entries(config).map(([key, value]) => [key, { value, source }]));

export const merged = (...all: (Rules | undefined)[]): Rules => new Map(all.flatMap((rules) => [...(rules ?? [])]));

export const isOurs = (name: string): boolean => [RULE_NAME, RULE_TAG].includes(name.toLowerCase());

const optionsIn = ({ value }: Entry): Data => (value && typeof value === "object" ? (value as Data) : {});
const isOn = (entry: Entry): boolean => Boolean(entry.value) && Boolean(optionsIn(entry).enabled ?? true);

/** If `rules` do not name the rule, its options come from the first of `others` that does. */
export function settingIn(rules: Rules, others: Rules[]): RuleSetting {
  const entriesNamed = (each: Rules, isWanted: (key: string) => boolean): Entry[] =>
    [...each].flatMap(([key, entry]) => (isWanted(key) && (isOn(entry) || !entry.source.isForAllFiles) ? entry : []));
  const [named, ...fallbacks] = [rules, ...others].map((each) => entriesNamed(each, isOurs).at(-1));
  const decisive = named ?? entriesNamed(rules, (key) => key.toLowerCase() === "default")[0];
  const withOptions = named ?? fallbacks.find((each) => each && isOn(each));
  const { enabled: _, severity, ...options } = withOptions ? optionsIn(withOptions) : ({} as Data);
  return {
    offBy: decisive && !isOn(decisive) ? decisive.source : undefined,
    isWarning: (decisive === withOptions && severity === "warning") || decisive?.value === "warning",
    options,
    source: withOptions?.source,
  };
}

import type { FixLevel, FlavorName, Options } from "./public-types.js";
import { FLAVOR_NAMES } from "./sites/index.js";
import { asLinkPatterns } from "./util/globs.js";
import type { NoBaseline } from "./workspace/index.js";

export const FIX_LEVELS: FixLevel[] = ["off", "spelling", "confident", "likely", "nearest"];

/** The part of JSON Schema that the options use. */
export interface Schema {
  type?: "boolean" | "string" | "array";
  enum?: readonly unknown[];
  pattern?: string;
  format?: "regex";
  items?: Schema;
  minItems?: number;
  anyOf?: Schema[];
}

/** Each entry is JSON Schema, so this table is also the source of the schema that the package ships. */
export const OPTIONS: { [Name in keyof Required<Options>]: Schema & { default?: Options[Name]; description: string } } =
  {
    ignore_case: {
      type: "boolean",
      default: false,
      description: "Accept a fragment that differs from an anchor only in letter case.",
    },
    ignored_pattern: {
      type: "string",
      format: "regex",
      default: "",
      description: "Skip the links whose decoded fragment matches this regular expression.",
    },
    ignored_paths: {
      type: "array",
      items: { type: "string" },
      default: [],
      description:
        "Skip the links whose decoded path, as written or from the repository's root, matches one of these globs.",
    },
    fix: { type: "string", enum: FIX_LEVELS, default: "confident", description: "Which repairs come with a fix." },
    other_files: {
      type: "boolean",
      default: true,
      description: "Check the fragments of relative links to other Markdown files.",
    },
    root_path: {
      type: "string",
      default: "",
      description: "The folder that a leading / means, relative to the repository's root.",
    },
    flavor: {
      anyOf: [{ enum: FLAVOR_NAMES }, { type: "array", items: { enum: FLAVOR_NAMES }, minItems: 1 }],
      description: "Where links must work: one name, or a list for all of them at once.",
    },
    heading_references: {
      type: "boolean",
      default: true,
      description: "Turn an undefined [Heading text][] into a link.",
    },
    history: { type: "boolean", default: true, description: "Use git history as evidence for repairs." },
    all_links: {
      type: "boolean",
      default: false,
      description: "Also check links and images with no fragment, other file types, and ranges of lines.",
    },
    own_urls: {
      type: "array",
      items: { type: "string", pattern: "^https?://[^/?#]+[^?#]*$" },
      default: [],
      description: "URL prefixes of the repository or its site, so that links under them are checked.",
    },
    report_unchecked: {
      type: "boolean",
      default: false,
      description: "Give a finding, with the reason, for each suspect and each link that could not be judged.",
    },
    drift: {
      type: "boolean",
      default: false,
      description: "Use history to report links that no longer lead where they led when they were written.",
    },
    link_text: {
      type: "boolean",
      default: false,
      description: "With a fix, also renew link text that was the old heading or the old path.",
    },
    since: {
      type: "string",
      default: "",
      description: "Report only the links that were not already broken where this branch left that git ref.",
    },
  };

/** The options of `every-link.json`, which the command starts from. */
export const EVERY_LINK: Options = { all_links: true, link_text: true, drift: true };

export interface Settings extends Required<Omit<Options, "flavor">>, Pick<Options, "flavor"> {
  ignoresFragment(fragment: string): boolean;
  ignoresPath(paths: string[]): boolean;
  flavors: FlavorName[] | undefined;
}

export type OptionFault =
  | { kind: "not an object" }
  | { kind: "unknown"; name: string; known: string[] }
  | { kind: "wrong value"; name: string; value: unknown; schema: Schema }
  | { kind: "no such root"; value: string }
  | ({ kind: "no baseline"; ref: string } & NoBaseline)
  | { kind: "bad pattern"; name: string; reason: string };

/** Hosts before 0.39 pass their own keys on to the rule. */
const HOST_KEYS = new Set(["enabled", "severity"]);
export const DEFAULT_SETTINGS = {
  ...Object.fromEntries(Object.entries(OPTIONS).map(([name, spec]) => [name, spec.default])),
  ignoresFragment: () => false,
  ignoresPath: () => false,
} as unknown as Settings;

type ReadOptions =
  { kind: "settings"; settings: Settings } | { kind: "faults"; faults: OptionFault[] } | { kind: "off" };

export function readOptions(config: unknown): ReadOptions {
  const given = (typeof config === "object" && config ? config : {}) as Record<string, unknown>;
  if (given.enabled === false) return { kind: "off" };
  // Newer hosts turn an array into an object with index keys.
  if (Array.isArray(given) || "0" in given) return { kind: "faults", faults: [{ kind: "not an object" }] };

  const settings = { ...DEFAULT_SETTINGS };
  const faults: OptionFault[] = [];
  for (const name of Object.keys(given)) {
    if (HOST_KEYS.has(name) || given[name] === undefined) continue;
    const fault = faultIn(name, given[name]);
    if (fault) faults.push(fault);
    else (settings as Record<string, unknown>)[name] = given[name];
  }
  if (faults.length > 0) return { kind: "faults", faults };

  const pattern = settings.ignored_pattern ? compile(settings.ignored_pattern) : undefined;
  settings.ignoresFragment = (fragment) => pattern?.test(fragment) ?? false;
  settings.ignoresPath = asLinkPatterns(settings.ignored_paths);
  if (settings.flavor) settings.flavors = [...new Set([settings.flavor].flat())];
  return { kind: "settings", settings };
}

function faultIn(name: string, value: unknown): OptionFault | undefined {
  if (!Object.hasOwn(OPTIONS, name)) return { kind: "unknown", name, known: Object.keys(OPTIONS) };
  const spec: Schema = OPTIONS[name as keyof Options];
  if (!fits(value, spec)) return { kind: "wrong value", name, value, schema: spec };
  try {
    if (spec.format === "regex") compile(String(value));
    return undefined;
  } catch (error) {
    return { kind: "bad pattern", name, reason: (error as Error).message };
  }
}

function fits(value: unknown, { type, enum: values, pattern, items, minItems = 0, anyOf }: Schema): boolean {
  if (anyOf) return anyOf.some((each) => fits(value, each));
  if (items) return Array.isArray(value) && value.length >= minItems && value.every((each) => fits(each, items));
  return values
    ? values.includes(value)
    : typeof value === type && (!pattern || new RegExp(pattern).test(String(value)));
}

/** MD051 compiles its pattern without the `u` flag, and ESLint with it. Only `\p{…}` and `\u{…}` need the flag. */
const compile = (pattern: string): RegExp => new RegExp(pattern, /\\[pPu]\{/.test(pattern) ? "u" : "");

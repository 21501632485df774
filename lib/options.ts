import type { FixLevel, Options } from "./public-types.js";
import { FLAVOR_NAMES } from "./sites/index.js";

const FIX_LEVELS: FixLevel[] = ["off", "spelling", "confident", "nearest"];

interface OptionSpec<Value> {
  type: "boolean" | "string" | "array";
  items?: { type: "string"; pattern: string };
  default: Value;
  enum?: readonly Value[];
  format?: "regex";
  description: string;
}

/** Each entry is JSON Schema, so this table is also the source of the schema that the package ships. */
export const OPTIONS: { [Name in keyof Required<Options>]: OptionSpec<Required<Options>[Name]> } = {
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
  flavor: { type: "string", enum: FLAVOR_NAMES, default: "github", description: "The renderer whose ids count." },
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
    description: "URL prefixes that mean the repository's root, so that links under them are checked.",
  },
};

export interface Settings extends Required<Options> {
  ignored: RegExp | undefined;
  flavorIsSet: boolean;
}

export type OptionFault =
  | { kind: "not an object" }
  | { kind: "unknown"; name: string; known: string[] }
  | { kind: "wrong value"; name: string; value: unknown; allowed: readonly unknown[] | "a string" | "a list of URLs" }
  | { kind: "no such root"; value: string }
  | { kind: "bad pattern"; name: string; reason: string };

/** Hosts before 0.39 pass their own keys on to the rule. */
const HOST_KEYS = new Set(["enabled", "severity"]);
const DEFAULTS = Object.fromEntries(
  Object.entries(OPTIONS).map(([name, spec]) => [name, spec.default]),
) as Required<Options>;

type ReadOptions =
  { kind: "settings"; settings: Settings } | { kind: "faults"; faults: OptionFault[] } | { kind: "off" };

export function readOptions(config: unknown): ReadOptions {
  const given: Record<string, unknown> = typeof config === "object" ? { ...config } : {};
  if (given.enabled === false) return { kind: "off" };
  // Newer hosts turn an array into an object with index keys.
  if (Array.isArray(config) || "0" in given) return { kind: "faults", faults: [{ kind: "not an object" }] };

  const entries = Object.entries(given).filter(([name, value]) => !HOST_KEYS.has(name) && value !== undefined);
  const faults = entries.flatMap(([name, value]) => faultIn(name, value) ?? []);
  if (faults.length > 0) return { kind: "faults", faults };

  const options: Required<Options> = { ...DEFAULTS, ...Object.fromEntries(entries) };
  const ignored = options.ignored_pattern ? compile(options.ignored_pattern) : undefined;
  return { kind: "settings", settings: { ...options, ignored, flavorIsSet: given.flavor !== undefined } };
}

function faultIn(name: string, value: unknown): OptionFault | undefined {
  if (!Object.hasOwn(OPTIONS, name)) return { kind: "unknown", name, known: Object.keys(OPTIONS) };
  const spec: OptionSpec<unknown> = OPTIONS[name as keyof Options];
  if (spec.items) {
    const url = new RegExp(spec.items.pattern);
    const wrong = Array.isArray(value) ? value.filter((each) => typeof each !== "string" || !url.test(each)) : [value];
    return wrong.length > 0 ? { kind: "wrong value", name, value: wrong[0], allowed: "a list of URLs" } : undefined;
  }
  const allowed = spec.enum ?? (spec.type === "boolean" ? [true, false] : "a string");
  const isAllowed = allowed === "a string" ? typeof value === "string" : allowed.includes(value);
  if (!isAllowed) return { kind: "wrong value", name, value, allowed };
  try {
    if (spec.format === "regex") compile(String(value));
    return undefined;
  } catch (error) {
    return { kind: "bad pattern", name, reason: (error as Error).message };
  }
}

/** MD051 compiles its pattern without the `u` flag, and ESLint with it. Only `\p{…}` and `\u{…}` need the flag. */
const compile = (pattern: string): RegExp => new RegExp(pattern, /\\[pPu]\{/.test(pattern) ? "u" : "");

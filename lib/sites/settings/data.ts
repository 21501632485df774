// Settings and front matter in YAML, TOML or JSON.
import type { LoadOptions } from "js-yaml";
import { lazyImport } from "../../util/lazy-import.js";
import { memoize } from "../../util/memoize.js";
import { Literal } from "./literal.js";

const yaml = lazyImport<typeof import("js-yaml")>("js-yaml");
const toml = lazyImport<typeof import("smol-toml")>("smol-toml");

export type Data = Record<string, unknown>;
/** MkDocs and Jekyll read YAML 1.1, in which `no` is false. JSON is read as YAML, of which it is a part. */
export type Format = "toml" | "yaml" | "yaml 1.1";

/** An alias can make a few lines of YAML endless. */
export const DATA_LIMITS = { depth: 50, values: 200_000 };

/** A value that only running code would give: an expression in a program, or YAML with a tag such as `!ENV`. */
export class Computed {
  /** The function that is called, or the tag. Otherwise the start of the expression. */
  readonly name: string;
  readonly values: unknown[];
  /** The functions and methods that it calls. */
  readonly calls: string[];
  /** The last of its values is what the program's own function returns for this call. */
  readonly hasResult: boolean;

  constructor(name: string, values: unknown[] = [], calls: string[] = [], hasResult: boolean = false) {
    this.calls = calls;
    this.name = name;
    this.values = values;
    this.hasResult = hasResult;
  }

  result(): unknown {
    return this.hasResult ? this.values.at(-1) : undefined;
  }
}

export const isData = (value: unknown): value is Data =>
  typeof value === "object" &&
  value !== null &&
  !Array.isArray(value) &&
  !(value instanceof Computed || value instanceof Literal);

/**
 * What comes back is a tree of bounded size, so nothing that reads it needs a guard.
 * If `file` is given, the strings of YAML come as `Literal`s.
 */
export function parseData(text: string, format: Format, file?: string): { data: Data } | { fault: string } {
  try {
    const value =
      format === "toml"
        ? toml().parse(text, { integersAsBigInt: "asNeeded" })
        : yaml().loadAll(text, undefined, {
            schema: schemaFor(format),
            json: true,
            listener: file === undefined ? undefined : makeLiterals(text, file),
          })[0];
    const data = asTree(value ?? {});
    return isData(data) ? { data } : { fault: "it holds no keys" };
  } catch (error) {
    return { fault: (error as Error).message.split("\n", 1)[0] as string };
  }
}

/** Throws beyond the limits. Several trees may share one count. */
export function asTree(root: unknown, count: { values: number } = { values: 0 }): unknown {
  function copy(value: unknown, depth: number): unknown {
    if (depth > DATA_LIMITS.depth) throw new Error(`it is nested more than ${DATA_LIMITS.depth} deep`);
    if (++count.values > DATA_LIMITS.values) throw new Error(`it has more than ${DATA_LIMITS.values} values`);
    if (typeof value === "bigint") return String(value);
    if (value instanceof Date) return value.toISOString();
    if (value instanceof Computed)
      return new Computed(value.name, copy(value.values, depth) as unknown[], value.calls, value.hasResult);
    if (Array.isArray(value)) return value.map((each) => copy(each, depth + 1));
    if (!isData(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, copy(each, depth + 1)]));
  }
  return copy(root, 0);
}

const SPACE_AND_COMMENTS = /^(?:\s+|#[^\r\n]*)*/;
const QUOTED_ON_ONE_LINE = /^(["'])(.*)\1$/;

/** js-yaml tells where each node starts and ends. A string with a tag is computed, and one with an anchor has other uses. */
function makeLiterals(text: string, file: string): LoadOptions["listener"] {
  const starts: number[] = [];
  return (event, state) => {
    const { result, position } = state;
    if (event === "open") starts.push(position);
    const from = event === "close" ? starts.pop() : undefined;
    // A node that might have been a key is closed twice, and has its anchor only the second time.
    if (result instanceof Literal && from !== undefined && /^\s*&/.test(text.slice(from, position)))
      state.result = result.value;
    if (from === undefined || typeof result !== "string") return;
    const source = text.slice(from, position);
    const [before = ""] = SPACE_AND_COMMENTS.exec(source) ?? [];
    const node = source.slice(before.length).trimEnd();
    const [, quote = "", typed = node === result && node !== "" ? node : undefined] =
      QUOTED_ON_ONE_LINE.exec(node) ?? [];
    const start = from + before.length + quote.length;
    if (typed !== undefined)
      state.result = new Literal(result, { file, start, end: start + typed.length, quote, syntax: "yaml" });
  };
}

const OLD_BOOLEAN = /^(?:yes|no|on|off)$/i;

/** Nothing is ever constructed from a tag such as `!!python/name:a.b`. */
const schemaFor = memoize((format: Format) => {
  const { CORE_SCHEMA, Type } = yaml();
  const merge = new Type("tag:yaml.org,2002:merge", { kind: "scalar", resolve: (text) => text === "<<" });
  const oldBoolean = new Type("!boolean", {
    kind: "scalar",
    resolve: (text) => OLD_BOOLEAN.test(text),
    construct: (text) => /^(?:yes|on)$/i.test(text),
  });
  const anyTag = (["scalar", "sequence", "mapping"] as const).map(
    (kind) => new Type("", { kind, multi: true, construct: (value, tag = "") => new Computed(tag, [value]) }),
  );
  return CORE_SCHEMA.extend({ implicit: format === "yaml 1.1" ? [merge, oldBoolean] : [merge], explicit: anyTag });
});

/** The value at a path of keys, in any letter case, as Hugo has it. */
export function valueAt(data: unknown, ...keys: string[]): unknown {
  return keys.reduce((value, key) => {
    if (!isData(value)) return undefined;
    const name = Object.hasOwn(value, key)
      ? key
      : Object.keys(value).find((each) => each.toLowerCase() === key.toLowerCase());
    return name === undefined ? undefined : value[name];
  }, data);
}

export function textAt(data: unknown, ...keys: string[]): string | undefined {
  const value = valueAt(data, ...keys);
  return typeof value === "string" || typeof value === "number" || value instanceof Literal ? String(value) : undefined;
}

export function listAt(data: unknown, ...keys: string[]): unknown[] {
  const value = valueAt(data, ...keys);
  return Array.isArray(value) ? value : value === undefined || value === null ? [] : [value];
}

export const textsAt = (data: unknown, ...keys: string[]): string[] =>
  listAt(data, ...keys).flatMap((each) => textAt(each) ?? []);

/** Names with their options, from a mapping or from a list such as `[search, { toc: { … } }]`. */
export function namedAt(data: unknown, ...keys: string[]): Map<string, unknown> {
  return new Map(
    listAt(data, ...keys).flatMap((each): [string, unknown][] => {
      if (isData(each)) return Object.entries(each);
      return typeof each === "string" ? [[each, undefined]] : [];
    }),
  );
}

export function merge(base: Data, over: Data): Data {
  const merged = new Map(Object.entries(base));
  for (const [key, value] of Object.entries(over)) {
    const old = merged.get(key);
    merged.set(key, isData(old) && isData(value) ? merge(old, value) : value);
  }
  return Object.fromEntries(merged);
}

// Settings and front matter in YAML, TOML or JSON.
import { lazyImport } from "../../util/lazy-import.js";

const yaml = lazyImport<typeof import("yaml")>("yaml");
const toml = lazyImport<typeof import("smol-toml")>("smol-toml");

export type Data = Record<string, unknown>;

export const isData = (value: unknown): value is Data =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Undefined if the text does not parse. JSON is read as YAML, of which it is a part. */
export function parseData(text: string, format: "toml" | "yaml"): Data | undefined {
  try {
    const value = format === "toml" ? toml().parse(text) : (parseYaml(text) ?? {});
    return isData(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** A value with a tag such as `!!python/name:a.b` becomes `{ tag, value }`. Nothing is ever constructed from it. */
function parseYaml(text: string): unknown {
  const { parseDocument, visit, isNode } = yaml();
  const document = parseDocument(text, { merge: true, uniqueKeys: false });
  if (document.errors.length > 0) return false;
  visit(document, (_, node) => {
    if (!isNode(node) || !node.tag || /^tag:yaml.org,2002:\w+$/.test(node.tag)) return undefined;
    const { tag } = node;
    node.tag = undefined;
    return document.createNode({ tag, value: node });
  });
  return document.toJS({ mapAsMap: false });
}

/** The value at a path of keys, in any letter case, as Hugo has it. */
export function valueAt(data: unknown, ...keys: string[]): unknown {
  return keys.reduce(
    (value, key) =>
      isData(value) ? Object.entries(value).find(([name]) => name.toLowerCase() === key.toLowerCase())?.[1] : undefined,
    data,
  );
}

export function textAt(data: unknown, ...keys: string[]): string | undefined {
  const value = valueAt(data, ...keys);
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}

export function listAt(data: unknown, ...keys: string[]): unknown[] {
  const value = valueAt(data, ...keys);
  return Array.isArray(value) ? value : value === undefined || value === null ? [] : [value];
}

/** Names with their options, from a mapping or from a list such as `[search, { toc: { … } }]`. */
export function namedAt(data: unknown, ...keys: string[]): Map<string, unknown> {
  return new Map(
    listAt(data, ...keys).flatMap((each): [string, unknown][] =>
      isData(each) ? Object.entries(each) : [[String(each), undefined]],
    ),
  );
}

const MAX_DEPTH = 20;

export function merge(base: Data, over: Data, depth: number = 0): Data {
  const merged = new Map(Object.entries(base));
  for (const [key, value] of Object.entries(over)) {
    const old = merged.get(key);
    merged.set(key, isData(old) && isData(value) && depth < MAX_DEPTH ? merge(old, value, depth + 1) : value);
  }
  return Object.fromEntries(merged);
}

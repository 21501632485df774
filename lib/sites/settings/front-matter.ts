import { frontMatterOf } from "../../markdown/index.js";
import type { Reader } from "../../workspace/index.js";
import { type Data, parseData } from "./data.js";

/** What some generator makes a page's URLs from. */
const KEYS = [
  ...["id", "slug", "url", "permalink", "parse_number_prefixes", "date", "categories", "category"],
  ...["draft", "published", "headless", "build", "_build", "cascade", "aliases", "redirect_from"],
];
const NAMES_A_KEY = new RegExp(String.raw`\b(?:${KEYS.join("|")})\b`, "i");
const BYTES_PER_KEY = 200;

/** The keys of a page's front matter that bear on its URLs. Undefined if it can't be parsed. */
export function frontMatterIn(text: string): Data | undefined {
  const [fence = "", ...lines] = frontMatterOf(text);
  const closingFence = lines.findLastIndex((line) => line.trim());
  const body = lines.slice(0, closingFence).join("\n");
  if (!NAMES_A_KEY.test(body)) return {};
  const parsed = parseData(fence.startsWith("{") ? `{${body}}` : body, fence.startsWith("+") ? "toml" : "yaml");
  if ("fault" in parsed) return undefined;
  const entries = Object.entries(parsed.data).filter(([key]) => KEYS.includes(key.toLowerCase()));
  // The copy frees the file's text, which slices of it would keep alive.
  return structuredClone(Object.fromEntries(entries));
}

export const FRONT_MATTER: Reader<Data | undefined> = {
  read: (text) => ({ kind: "read", value: frontMatterIn(text) }),
  sizeOf: (data) => BYTES_PER_KEY * Object.keys(data ?? {}).length,
};

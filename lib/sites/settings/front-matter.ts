import { frontMatterOf } from "../../markdown/index.js";
import type { Reader } from "../../workspace/index.js";
import { type Data, parseData } from "./data.js";

/** The keys that move or hide a page in some generator. Most front matter has none, and is not parsed. */
const KEYS = [
  ...["id", "slug", "url", "permalink", "parse_number_prefixes", "date", "categories", "category"],
  ...["aliases", "redirect_from", "draft", "published", "headless", "build", "_build", "cascade"],
];
const HAS_KEY = new RegExp(String.raw`(?:^|")\[?(?:${KEYS.join("|")})(?:"? *[:=]|\])`, "im");
/** `aliases:` with the lines that belong to it, unless it is `[]`. In plain YAML the others need no parse. */
const YAML_ENTRY = new RegExp(String.raw`^(?:${KEYS.join("|")}) *:(?! *\[\]$).*(?:\n(?!\w).*)*`, "gim");
/** `*alias`, or a line that starts with a quote or a brace. Entries cannot be cut out of such YAML. */
const NOT_PLAIN = /[\s[]\*\w|^\s*["'{]/m;

export function frontMatterIn(text: string): Data {
  const [fence = "", ...lines] = frontMatterOf(text);
  const closingFence = lines.findLastIndex((line) => line.trim());
  const body = lines.slice(0, closingFence).join("\n");
  if (!HAS_KEY.test(body)) return {};
  const isPlainYaml = fence.startsWith("-") && !NOT_PLAIN.test(body);
  const wanted = isPlainYaml ? (body.match(YAML_ENTRY) ?? []).join("\n") : body;
  if (!wanted) return {};
  const parsed = parseData(fence.startsWith("{") ? `{${wanted}}` : wanted, fence.startsWith("+") ? "toml" : "yaml");
  const entries = "data" in parsed ? Object.entries(parsed.data) : [];
  return Object.fromEntries(entries.filter(([key]) => KEYS.includes(key.toLowerCase())));
}

export const FRONT_MATTER: Reader<Data> = {
  // The copy frees the file's text, which slices of it would keep alive.
  read: (text) => ({ kind: "read", value: structuredClone(frontMatterIn(text)) }),
  sizeOf: () => 0,
};

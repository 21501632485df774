import { frontMatterOf } from "../../markdown/index.js";
import type { Reader } from "../../workspace/index.js";
import { type Data, parseData } from "./data.js";

/** The keys that move or hide a page in some generator. Most front matter has none, and is not parsed. */
const KEYS = [
  ...["id", "slug", "url", "permalink", "parse_number_prefixes", "date", "categories", "category"],
  ...["aliases", "redirect_from", "draft", "published", "headless", "build", "_build", "cascade"],
];
const HAS_KEY = new RegExp(String.raw`(?:^|")\[?(?:${KEYS.join("|")})(?:"? *[:=]|\])`, "im");

export function frontMatterIn(text: string): Data {
  const [fence = "", ...lines] = frontMatterOf(text);
  const body = lines
    .slice(
      0,
      lines.findLastIndex((line) => line.trim()),
    )
    .join("\n");
  if (!HAS_KEY.test(body)) return {};
  const parsed = parseData(fence.startsWith("{") ? `{${body}}` : body, fence.startsWith("+") ? "toml" : "yaml");
  const entries = "data" in parsed ? Object.entries(parsed.data) : [];
  return Object.fromEntries(entries.filter(([key]) => KEYS.includes(key.toLowerCase())));
}

export const FRONT_MATTER: Reader<Data> = {
  // The copy frees the file's text, which slices of it would keep alive.
  read: (text) => ({ kind: "read", value: structuredClone(frontMatterIn(text)) }),
  sizeOf: () => 0,
};

import { frontMatterOf } from "../../markdown/index.js";
import { once } from "../../util/once.js";
import type { Reader } from "../../workspace/index.js";
import { type Data, type Format, parseData } from "./data.js";

/** The parts of a page's front matter that some generator makes URLs from. Each is parsed on first need. */
export interface FrontMatter {
  /** What moves or hides the page. */
  placement(): Data;
  /** Its old URLs, which matter only to a link that leads nowhere. */
  aliases(): Data;
}

const NOTHING = (): Data => ({});
export const NO_FRONT_MATTER: FrontMatter = { placement: NOTHING, aliases: NOTHING };

/** `*alias`, or a line that starts with a quote or a brace. Entries cannot be cut out of such YAML. */
const NOT_PLAIN = /[\s[]\*\w|^\s*["'{]/m;

/** Gives a function that cuts some keys out of a front matter. Most have none of them, and are never parsed. */
function cutterFor(keys: string[]): (fence: string, body: string) => () => Data {
  const hasKey = new RegExp(String.raw`(?:^|")\[?(?:${keys.join("|")})(?:"? *[:=]|\])`, "im");
  // `aliases:` with the lines that belong to it, unless it is `[]`. In plain YAML the others need no parse.
  const yamlEntry = new RegExp(String.raw`^(?:${keys.join("|")}) *:(?! *\[\]$).*(?:\n(?!\w).*)*`, "gim");
  return (fence, body) => {
    if (!hasKey.test(body)) return NOTHING;
    const isPlainYaml = fence.startsWith("-") && !NOT_PLAIN.test(body);
    const wanted = isPlainYaml ? (body.match(yamlEntry) ?? []).join("\n") : body;
    const source = fence.startsWith("{") ? `{${wanted}}` : wanted;
    // The copy frees the file's text, which a slice of it would keep alive.
    return wanted ? parseLater(structuredClone(source), fence.startsWith("+") ? "toml" : "yaml", keys) : NOTHING;
  };
}

const parseLater = (source: string, format: Format, keys: string[]): (() => Data) =>
  once(() => {
    const parsed = parseData(source, format);
    const entries = "data" in parsed ? Object.entries(parsed.data) : [];
    return Object.fromEntries(entries.filter(([key]) => keys.includes(key.toLowerCase())));
  });

const cutPlacement = cutterFor([
  ...["id", "slug", "url", "permalink", "parse_number_prefixes", "date", "categories", "category"],
  ...["draft", "published", "headless", "build", "_build", "cascade"],
]);
const cutAliases = cutterFor(["aliases", "redirect_from"]);

export function frontMatterIn(text: string): FrontMatter {
  const [fence = "", ...lines] = frontMatterOf(text);
  const closingFence = lines.findLastIndex((line) => line.trim());
  const body = lines.slice(0, closingFence).join("\n");
  return { placement: cutPlacement(fence, body), aliases: cutAliases(fence, body) };
}

export const FRONT_MATTER: Reader<FrontMatter> = {
  read: (text) => ({ kind: "read", value: frontMatterIn(text) }),
  sizeOf: () => 0,
};

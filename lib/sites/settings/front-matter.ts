import { frontMatterOf } from "../../markdown/index.js";
import { once } from "../../util/once.js";
import type { Reader } from "../../workspace/index.js";
import { type Data, parseData } from "./data.js";

/** The parts of a page's front matter that some generator makes URLs from. Most pages have none, and need no parse. */
export interface FrontMatter {
  /** What moves or hides the page. */
  placement: Data;
  /** Its old URLs, which matter only to a link that leads nowhere. */
  aliases(): Data;
  length: number;
}

export const NO_FRONT_MATTER: FrontMatter = { placement: {}, aliases: () => ({}), length: 0 };

/** `*alias`, or a line that starts with a quote or a brace. Entries cannot be cut out of such YAML. */
const NOT_PLAIN = /[\s[]\*\w|^\s*["'{]/m;

/** Gives a function that parses some of the keys in the lines of a front matter. */
function parserOf(keys: string[]): (lines: string[]) => Data {
  const hasKey = new RegExp(String.raw`(?:^|")\[?(?:${keys.join("|")})(?:"? *[:=]|\])`, "im");
  // `aliases:` with the lines that belong to it, unless it is `[]`. In plain YAML the others need no parse.
  const yamlEntry = new RegExp(String.raw`^(?:${keys.join("|")}) *:(?! *\[\]$).*(?:\n(?!\w).*)*`, "gim");
  return ([fence = "", ...lines]) => {
    const closingFence = lines.findLastIndex((line) => line.trim());
    const body = lines.slice(0, closingFence).join("\n");
    if (!hasKey.test(body)) return {};
    const isPlainYaml = fence.startsWith("-") && !NOT_PLAIN.test(body);
    const wanted = isPlainYaml ? (body.match(yamlEntry) ?? []).join("\n") : body;
    if (!wanted) return {};
    const parsed = parseData(fence.startsWith("{") ? `{${wanted}}` : wanted, fence.startsWith("+") ? "toml" : "yaml");
    const entries = "data" in parsed ? Object.entries(parsed.data) : [];
    return Object.fromEntries(entries.filter(([key]) => keys.includes(key.toLowerCase())));
  };
}

const parsePlacement = parserOf([
  ...["id", "slug", "url", "permalink", "parse_number_prefixes", "date", "categories", "category"],
  ...["draft", "published", "headless", "build", "_build", "cascade"],
]);
const parseAliases = parserOf(["aliases", "redirect_from"]);

export const placementIn = (text: string): Data => parsePlacement(frontMatterOf(text));

export const FRONT_MATTER: Reader<FrontMatter> = {
  read(text) {
    // The copy frees the file's text, which slices of it would keep alive.
    const lines = structuredClone(frontMatterOf(text));
    const aliases = once(() => parseAliases(lines));
    return { kind: "read", value: { placement: parsePlacement(lines), aliases, length: lines.join().length } };
  },
  sizeOf: ({ length }) => length,
};

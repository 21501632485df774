import { percentEncode } from "../../util/percent-encoding.js";

/** Where a string stands in a file of settings. The offsets are those of its content, inside any quotes. */
interface LiteralPlace {
  file: string;
  start: number;
  end: number;
  /** Empty if it has no quotes. */
  quote: string;
  syntax: "yaml" | "program" | "encoded URL";
}

/** YAML reads these as they are without quotes, also in `[a, b]`. A `#` or `:` needs a space beside it to mean more. */
const PLAIN_YAML = /^[\p{L}\p{N}_./][\p{L}\p{M}\p{N}_./%@+()'#-]*(?: [\p{L}\p{M}\p{N}_./%@+()'-]+)*$/u;

/** A string that is written out in a site's settings, so that a fix can replace it. */
export class Literal {
  readonly value: string;
  readonly place: LiteralPlace;
  /** With this, js-yaml takes one that is a key for its text. */
  readonly [Symbol.toStringTag] = "Literal";

  constructor(value: string, place: LiteralPlace) {
    this.value = value;
    this.place = place;
  }

  toString(): string {
    return this.value;
  }

  /** What to put between its quotes to give it another value. */
  escape(value: string): string {
    const { quote, syntax } = this.place;
    const inDoubleQuotes = JSON.stringify(value).slice(1, -1);
    if (syntax === "encoded URL") return value.replace(/[^!-~]+/g, percentEncode);
    if (quote === '"') return inDoubleQuotes;
    if (syntax === "program")
      return inDoubleQuotes.replaceAll('\\"', '"').replace(quote === "`" ? /`|\$(?=\{)/g : /'/g, "\\$&");
    if (quote === "'") return value.replaceAll("'", "''");
    // Without quotes, `1.10` would be a number and `no` would be false.
    return PLAIN_YAML.test(value) && /\.\p{L}|\//u.test(value) ? value : `"${inDoubleQuotes}"`;
  }
}

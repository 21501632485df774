// Reads the literal values in a configuration that is a JavaScript or TypeScript program. It is never run.
import { Computed, DATA_LIMITS, type Data, isData, merge, valueAt } from "./data.js";
import { type Token, tokensOf } from "./tokens.js";

/** Gives what another file exports, by the name `default` or another. */
export type Importer = (path: string, name: string) => unknown;

/** How much of an expression names it. */
const TOKENS_IN_NAME = 12;

export class Program {
  readonly #tokens: Token[];
  readonly #import: Importer;
  /** For each constant, import or function, a way to get its value. */
  readonly #names = new Map<string, () => unknown>();
  readonly #values = new Map<string, unknown>();
  #depth = 0;

  constructor(text: string, importer: Importer) {
    this.#tokens = tokensOf(text);
    this.#import = importer;
    for (let at = 0; at < this.#tokens.length; at++) this.#noteName(at);
  }

  /** The value of a constant, or of the default export. */
  valueOf(name: string): unknown {
    if (!this.#values.has(name)) {
      // A constant may refer to itself.
      this.#values.set(name, new Computed(name));
      const value = this.#names.get(name);
      if (value) this.#values.set(name, value());
    }
    return this.#values.get(name);
  }

  /** Whether the tokens from a position on are these, none of them a text. */
  #is(at: number, ...values: string[]): boolean {
    return values.every(
      (value, index) => this.#tokens[at + index]?.value === value && this.#tokens[at + index]?.kind !== "text",
    );
  }

  #noteName(at: number): void {
    const next = this.#tokens[at + 1]?.value ?? "";
    const define = (name: string, value: () => unknown): void => {
      if (!this.#names.has(name)) this.#names.set(name, value);
    };
    if (this.#is(at, "export", "default")) define("default", () => this.#expression(at + 2));
    else if (this.#is(at, "module", ".", "exports", "=")) define("default", () => this.#expression(at + 4));
    else if (this.#is(at, "$docsify", "=")) define("default", () => this.#expression(at + 2));
    else if (this.#is(at, "function")) define(next, () => this.#function(at));
    else if (this.#is(at, "import")) this.#noteImports(at + 1);
    else if (["const", "let", "var"].some((word) => this.#is(at, word))) {
      // A type may stand before the `=`.
      define(next, () => this.#expression(this.#find(at + 2, "=") + 1));
    }
  }

  /** `import a, { b, c as d } from "./e"` */
  #noteImports(start: number): void {
    const found: [local: string, exported: string][] = [];
    let [at, inBraces] = [start, false];
    for (; this.#tokens[at] && this.#tokens[at]?.kind !== "text" && !this.#is(at, "import"); at++) {
      const { kind, value } = this.#tokens[at] as Token;
      inBraces ||= value === "{";
      if (kind !== "name" || /^(?:type|as|from)$/.test(value) || this.#is(at + 1, "as")) continue;
      found.push([value, this.#is(at - 1, "as") ? (this.#tokens[at - 2]?.value ?? "") : inBraces ? value : "default"]);
    }
    const path = this.#is(at - 1, "from") ? this.#tokens[at]?.value : undefined;
    for (const [local, exported] of path?.startsWith(".") ? found : []) {
      this.#names.set(local, () => this.#import(path as string, exported) ?? new Computed(local));
    }
  }

  /** The position after a token, or after all that it opens. */
  #after(at: number): number {
    return (this.#tokens[at]?.closedAt ?? at) + 1;
  }

  /** The next such token that is not in brackets, or the end. */
  #find(start: number, value: string, end: number = this.#tokens.length): number {
    let at = start;
    while (at < end && !this.#is(at, value)) at = this.#after(at);
    return at;
  }

  #endsExpression(at: number): boolean {
    const token = this.#tokens[at];
    if (!token || token.kind === "text") return !token;
    const startsStatement = token.startsLine && token.kind === "name" && this.#tokens[at - 1]?.value !== "=>";
    return startsStatement || /^(?:[,;)\]}<]|as|satisfies)$/.test(token.value);
  }

  #expression(at: number): unknown {
    if (this.#depth >= DATA_LIMITS.depth) return new Computed("…");
    this.#depth++;
    const { value, end } = this.#operand(at);
    this.#depth--;
    return this.#endsExpression(end) ? value : this.#unknown(at);
  }

  #endOfExpression(start: number): number {
    let end = this.#after(start);
    while (!this.#endsExpression(end)) end = this.#after(end);
    return end;
  }

  #unknown(start: number): Computed {
    const end = this.#endOfExpression(start);
    const name = this.#tokens.slice(start, Math.min(end, start + TOKENS_IN_NAME)).map(({ value }) => value);
    return new Computed(name.join(""), [], this.#callsBetween(start, end));
  }

  #callsBetween(start: number, end: number): string[] {
    const tokens = this.#tokens.slice(start, end);
    return tokens
      .filter(({ kind }, index) => kind === "name" && this.#is(start + index + 1, "("))
      .map(({ value }) => value);
  }

  #operand(at: number): { value: unknown; end: number } {
    const { kind, value = "" } = this.#tokens[at] ?? {};
    const end = this.#after(at);
    if (kind === "text") return { value, end };
    if (kind === "number") return { value: Number(value), end };
    if (value === "true" || value === "false") return { value: value === "true", end };
    if (value === "async" || value === "await") return this.#operand(at + 1);
    if (value === "function" || this.#is(end, "=>")) return { value: this.#function(at), end: this.#tokens.length };
    if (value === "{") return { value: this.#object(at), end };
    if (value === "[") return { value: this.#list(at), end };
    if (value === "(") return { value: this.#expression(at + 1), end };
    return kind === "name" ? this.#nameOrCall(at) : { value: this.#unknown(at), end };
  }

  /** `base`, `shared.base`, `starlight({ … })` or `defineConfig<Theme>({ … })`. */
  #nameOrCall(start: number): { value: unknown; end: number } {
    const names = [this.#tokens[start]?.value ?? ""];
    let end = start + 1;
    for (; this.#is(end, "."); end += 2) names.push(this.#tokens[end + 1]?.value ?? "");
    if (this.#is(end, "<") && this.#is(end + 2, ">", "(")) end += 3;
    const [first = "", ...keys] = names;
    if (!this.#is(end, "("))
      return { value: valueAt(this.valueOf(first), ...keys) ?? new Computed(names.join(".")), end };

    const values = this.#list(end);
    const imported = first === "require" && keys.length === 0 ? this.#import(String(values[0]), "default") : undefined;
    return { value: imported ?? new Computed(names.join("."), values), end: this.#after(end) };
  }

  /** A function has the value that it returns in the end, as `() => ({ … })` has. */
  #function(at: number): Computed {
    const body = this.#is(at, "function") ? this.#find(at, "{") : this.#after(at) + 1;
    const end = this.#after(body) - 1;
    const result = this.#is(body, "{") ? this.#find(body + 1, "return", end) + 1 : body;
    const calls = this.#callsBetween(body, this.#is(body, "{") ? end : this.#endOfExpression(body));
    return new Computed("function", result <= end || result === body ? [this.#expression(result)] : [], calls);
  }

  /** The positions at which the items between two brackets start. */
  #itemsIn(open: number): number[] {
    const end = this.#after(open) - 1;
    const starts: number[] = [];
    for (let at = open + 1; at < end; at = this.#find(at, ",", end) + 1) starts.push(at);
    return starts;
  }

  #list(open: number): unknown[] {
    return this.#itemsIn(open).flatMap((at) =>
      this.#is(at, "...") ? this.#expression(at + 1) : [this.#expression(at)],
    );
  }

  #object(open: number): Data {
    return Object.fromEntries(
      this.#itemsIn(open).flatMap((at): [string, unknown][] => {
        const key = this.#tokens[this.#is(at, "async") && !this.#is(at + 1, ":") ? at + 1 : at]?.value ?? "";
        if (this.#is(at, "...")) return Object.entries(settingsIn(this.#expression(at + 1)) ?? {});
        if (this.#is(at + 1, ":")) return [[key, this.#expression(at + 2)]];
        // `{ base }`, or a method such as `{ slugify() { … } }`.
        return [[key, this.#endsExpression(at + 1) ? this.valueOf(key) : new Computed("function")]];
      }),
    );
  }
}

/** The object in a value such as `defineConfig({ … })` or `() => config`. Undefined if there is none. */
export function settingsIn(value: unknown, depth: number = 0): Data | undefined {
  if (isData(value)) return value;
  const inner =
    value instanceof Computed && depth < 5
      ? value.values.map((each) => settingsIn(each, depth + 1)).filter(isData)
      : [];
  return inner.length > 1 ? inner.reduce(merge) : inner[0];
}

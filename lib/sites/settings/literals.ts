// The literal values in a configuration that is a JavaScript or TypeScript program. It is never run.

/** Stands for a value that only running the program would give. */
export const COMPUTED = Symbol("computed");

export type Literal = string | boolean | typeof COMPUTED;

/** One `{ … }` of the program. */
export interface ObjectLiteral {
  /** The key that it is the value of, or the string before it, as in `["plugin", { … }]`. */
  name: string | undefined;
  parent: ObjectLiteral | undefined;
  values: Map<string, Literal>;
}

const TOKEN = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`[^`]*`|[\w$]+|\S/g;

const isString = (token: string | undefined): token is string => /^(?:["']|`(?![^`]*\$\{)).*.$/s.test(token ?? "");
const unquoted = (token: string): string => (isString(token) ? token.slice(1, -1).replace(/\\(.)/g, "$1") : token);

export function objectsIn(program: string): ObjectLiteral[] {
  const tokens = (program.match(TOKEN) ?? []).filter((token) => !/^\/[/*]/.test(token));
  const constants = new Map<string, Literal>();
  function literalAt(index: number): Literal {
    const token = tokens[index] ?? "";
    if (/^[+.?|&([]/.test(tokens[index + 1] ?? "")) return COMPUTED;
    if (token === "true" || token === "false") return token === "true";
    return isString(token) ? unquoted(token) : (constants.get(token) ?? COMPUTED);
  }

  const objects: ObjectLiteral[] = [];
  let open: ObjectLiteral | undefined;
  tokens.forEach((token, index) => {
    const [beforeLast, last = "", next = ""] = [tokens[index - 2], tokens[index - 1], tokens[index + 1]];
    if (token === "{") {
      const isNamed = beforeLast && (last === ":" || (last === "," && isString(beforeLast)));
      open = { name: isNamed ? unquoted(beforeLast) : undefined, parent: open, values: new Map() };
      objects.push(open);
    } else if (token === "}") {
      open = open?.parent;
    } else if (last === "const" && next === "=") {
      constants.set(token, literalAt(index + 2));
    } else if ((last === "{" || last === ",") && /^[:,}(]$/.test(next)) {
      // Also `{ base }` and `{ slugify() {…} }`.
      if (next === ":" || !isString(token))
        open?.values.set(unquoted(token), literalAt(next === ":" ? index + 2 : index));
    }
  });
  return objects;
}

/** The first value of a key in any object. */
export const literalOf = (objects: ObjectLiteral[], key: string): Literal | undefined =>
  objects.find(({ values }) => values.has(key))?.values.get(key);

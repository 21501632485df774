// Reads the literal values in a configuration that is a JavaScript or TypeScript program. It is never run.
import type { CallExpression, Function as FunctionNode, Node, ObjectExpression, SpreadElement } from "@babel/types";
import { lazyImport } from "../../util/lazy-import.js";
import { collapseSpaces } from "../../util/text.js";
import { asTree, Computed, DATA_LIMITS, type Data, isData, merge, textAt, valueAt } from "./data.js";
import { Literal } from "./literal.js";
import { type Binding, nameIn, namesOf, nodesIn, Scope } from "./scope.js";

const parser = lazyImport<typeof import("@babel/parser")>("@babel/parser");

/** Gives what another file exports, by the name `default` or another. */
export type Importer = (path: string, name: string) => unknown;

/** Gives the value for a string that is written out, from the offsets of its content. */
export type StringMaker = (value: string, start: number, end: number) => unknown;

/** The key under which an object has what we cannot read of it, as in `{ [name]: 1, ...more() }`. */
export const UNKNOWN_KEYS = "…";

/** Where strings are `Literal`s, an object such as `{ "/guide/": … }` also has that key's own, under this name. */
export const nameForLiteralOf = (key: string): string => `${UNKNOWN_KEYS} ${key}`;

/** How much of an expression names it. */
const CHARACTERS_IN_NAME = 60;

export class Program {
  readonly #text: string;
  readonly #import: Importer;
  readonly #makeString: StringMaker;
  readonly #scope: Scope;
  /** What the program assigns to anywhere, such as `config.base`. */
  readonly #assigned: string[][];
  readonly #values = new Map<Binding, unknown>();
  /** `[...a, ...a]` doubles a value in one line. */
  readonly #spreadCount = { values: 0 };
  #depth = 0;

  /** Throws if the text is no program. */
  constructor(text: string, isTypeScript: boolean, importer: Importer, makeString: StringMaker) {
    const { program } = parser().parse(text, {
      sourceType: "unambiguous",
      plugins: [isTypeScript ? "typescript" : "jsx"],
      errorRecovery: true,
      attachComment: false,
    });
    this.#text = text;
    this.#import = importer;
    this.#makeString = makeString;
    this.#scope = new Scope(program.body);
    this.#assigned = nodesIn(program).flatMap((node) =>
      node.type === "AssignmentExpression" ? [namesOf(node.left)] : [],
    );
  }

  /** The value of a constant, or of the default export. */
  valueOf(name: string): unknown {
    return this.#scope.lookUp(name)
      ? this.#named(name, this.#scope)
      : valueAt(this.#named("default", this.#scope), name);
  }

  #named(name: string, scope: Scope): unknown {
    const binding = scope.lookUp(name);
    if (!binding || binding.kind === "unknown") return new Computed(name);
    if (!this.#values.has(binding)) {
      // A constant may refer to itself.
      this.#values.set(binding, new Computed(name));
      const value =
        binding.kind === "import"
          ? this.#import(binding.path, binding.exported)
          : valueAt(this.#evaluate(binding.node, binding.scope), ...binding.keys);
      const changes = this.#assigned.filter(([first]) => first === name).map((names) => names.slice(1));
      this.#values.set(binding, changes.reduce(withUnknownAt, withoutPlace(value)) ?? new Computed(name));
    }
    return this.#values.get(binding);
  }

  #evaluate(node: Node, scope: Scope): unknown {
    if (this.#depth >= DATA_LIMITS.depth) return new Computed("…");
    this.#depth++;
    const value = this.#valueOfNode(node, scope);
    this.#depth--;
    return value;
  }

  #valueOfNode(node: Node, scope: Scope): unknown {
    switch (node.type) {
      case "StringLiteral":
        return this.#string(node.value, node);
      case "NumericLiteral":
      case "BooleanLiteral":
        return node.value;
      case "NullLiteral":
        return null;
      case "TemplateLiteral":
        return node.expressions.length === 0
          ? this.#string(node.quasis[0]?.value.cooked ?? "", node)
          : this.#unknown(node);
      case "Identifier":
        return node.name === "undefined" ? undefined : this.#named(node.name, scope);
      case "MemberExpression": {
        const [first, ...keys] = namesOf(node);
        return (
          (first === undefined ? undefined : withoutPlace(valueAt(this.#named(first, scope), ...keys))) ??
          this.#unknown(node)
        );
      }
      case "ObjectExpression":
        return this.#object(node, scope);
      case "ArrayExpression":
        return this.#list(node.elements, scope);
      case "CallExpression":
        return this.#call(node, scope);
      case "ArrowFunctionExpression":
      case "FunctionExpression":
      case "FunctionDeclaration":
      case "ObjectMethod":
        return this.#function(node, scope);
      case "AwaitExpression":
        return this.#evaluate(node.argument, scope);
      case "TSAsExpression":
      case "TSSatisfiesExpression":
      case "TSNonNullExpression":
      case "TSTypeAssertion":
        return this.#evaluate(node.expression, scope);
      default:
        return this.#unknown(node);
    }
  }

  #string(value: string, { start, end }: Node): unknown {
    return this.#makeString(value, (start ?? 0) + 1, (end ?? 0) - 1);
  }

  #unknown(node: Node): Computed {
    const source = this.#text.slice(node.start ?? 0, node.end ?? 0);
    const name = collapseSpaces(source);
    return new Computed(
      name.length > CHARACTERS_IN_NAME ? `${name.slice(0, CHARACTERS_IN_NAME)}…` : name,
      [],
      callsIn(node),
    );
  }

  #object({ properties }: ObjectExpression, scope: Scope): Data {
    const entries = properties.flatMap((each): [string, unknown][] => {
      if (each.type === "SpreadElement") {
        const spread = settingsIn(this.#spread(each, scope));
        return spread ? Object.entries(spread) : [[UNKNOWN_KEYS, this.#unknown(each)]];
      }
      const key = each.computed ? textAt(this.#evaluate(each.key, scope)) : nameIn(each.key);
      if (key === undefined) return [[UNKNOWN_KEYS, this.#unknown(each)]];
      const entry: [string, unknown] = [key, this.#evaluate(each.type === "ObjectMethod" ? each : each.value, scope)];
      const literal = each.key.type === "StringLiteral" && key.startsWith("/") && this.#string(key, each.key);
      return literal instanceof Literal ? [entry, [nameForLiteralOf(key), literal]] : [entry];
    });
    return Object.fromEntries(entries);
  }

  #spread({ argument }: SpreadElement, scope: Scope): unknown {
    return asTree(this.#evaluate(argument, scope), this.#spreadCount);
  }

  #list(items: (Node | null)[], scope: Scope): unknown[] {
    return items.flatMap((each) =>
      each?.type === "SpreadElement" ? this.#spread(each, scope) : [each && this.#evaluate(each, scope)],
    );
  }

  /** A call has its arguments for values, and what the function returns if that is the program's own. */
  #call(node: CallExpression, scope: Scope): unknown {
    const { callee } = node;
    const name = namesOf(callee).join(".");
    const values = this.#list(node.arguments, scope);
    if (name === "require") return this.#import(String(values[0]), "default") ?? new Computed(name, values);
    if (callee.type === "MemberExpression" && nameIn(callee.property) === "filter")
      return this.#evaluate(callee.object, scope);
    const called = this.#evaluate(callee, scope);
    const results = called instanceof Computed && called.name === "function" ? called.values : [];
    return new Computed(name || this.#unknown(callee).name, [...values, ...results], [], results.length > 0);
  }

  /** A function has the value that it returns in the end, as `() => ({ … })` has. */
  #function(node: FunctionNode, outer: Scope): Computed {
    const statements = node.body.type === "BlockStatement" ? node.body.body : undefined;
    const result = statements ? statements.find((each) => each.type === "ReturnStatement")?.argument : node.body;
    const scope = new Scope(statements ?? [], node.params, outer);
    return new Computed("function", result ? [this.#evaluate(result, scope)] : [], callsIn(node.body));
  }
}

/** A string that is reached by a name may have other uses, such as a label, so no fix may change it. */
const withoutPlace = (value: unknown): unknown => (value instanceof Literal ? value.value : value);

/** The last name of each function and method that is called. */
const callsIn = (root: Node): string[] =>
  nodesIn(root).flatMap((node) =>
    node.type === "CallExpression"
      ? (nameIn(node.callee.type === "MemberExpression" ? node.callee.property : node.callee) ?? "")
      : [],
  );

/** After `config.base = …` somewhere in the program, we no longer know that setting. */
function withUnknownAt(value: unknown, [key, ...rest]: string[]): unknown {
  if (key === undefined) return new Computed("a variable");
  return isData(value) ? { ...value, [key]: withUnknownAt(value[key], rest) } : value;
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

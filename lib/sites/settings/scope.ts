// What the names in a JavaScript or TypeScript program stand for, block by block.
import type { Node, Statement } from "@babel/types";

/** Where a name gets its value. `keys` lead from there to it, as in `const { base } = shared`. */
export type Binding =
  | { kind: "node"; node: Node; keys: string[]; scope: Scope }
  | { kind: "import"; path: string; exported: string }
  /** A parameter, or a variable that is declared without a value. */
  | { kind: "unknown" };

export class Scope {
  readonly #outer: Scope | undefined;
  readonly #bindings = new Map<string, Binding>();

  constructor(statements: Statement[], parameters: Node[] = [], outer?: Scope) {
    this.#outer = outer;
    for (const parameter of parameters) this.#bind(parameter, undefined);
    for (const statement of statements) this.#declare(statement);
  }

  lookUp(name: string): Binding | undefined {
    return this.#bindings.get(name) ?? this.#outer?.lookUp(name);
  }

  /** The default export goes by the name `default`, which no variable can have. */
  #declare(node: Node): void {
    switch (node.type) {
      case "VariableDeclaration":
        for (const { id, init } of node.declarations) this.#bind(id, init ?? undefined);
        return;
      case "FunctionDeclaration":
        if (node.id) this.#bind(node.id, node);
        return;
      case "ImportDeclaration":
        for (const each of node.specifiers) {
          const exported = each.type === "ImportSpecifier" ? nameIn(each.imported) : "default";
          this.#bindings.set(each.local.name, { kind: "import", path: node.source.value, exported: exported ?? "" });
        }
        return;
      case "ExportDefaultDeclaration":
        this.#set("default", node.declaration);
        return;
      case "ExportNamedDeclaration":
        if (node.declaration) this.#declare(node.declaration);
        for (const each of node.specifiers.filter((specifier) => specifier.type === "ExportSpecifier")) {
          const name = nameIn(each.exported) ?? "";
          if (node.source)
            this.#bindings.set(name, { kind: "import", path: node.source.value, exported: each.local.name });
          else if (name !== each.local.name) this.#set(name, each.local);
        }
        return;
      case "ExpressionStatement": {
        const { expression } = node;
        const isExport = expression.type === "AssignmentExpression" && EXPORTS.test(namesOf(expression.left).join("."));
        if (isExport) this.#set("default", expression.right);
      }
    }
  }

  #bind(pattern: Node, node: Node | undefined, keys: string[] = []): void {
    if (pattern.type === "Identifier") this.#set(pattern.name, node, keys);
    else if (pattern.type === "AssignmentPattern") this.#bind(pattern.left, undefined);
    else if (pattern.type === "ObjectPattern") {
      for (const each of pattern.properties.filter((property) => property.type === "ObjectProperty"))
        this.#bind(each.value, node, [...keys, nameIn(each.key) ?? ""]);
    }
  }

  #set(name: string, node: Node | undefined, keys: string[] = []): void {
    this.#bindings.set(name, node ? { kind: "node", node, keys, scope: this } : { kind: "unknown" });
  }
}

/** docsify's settings are a global variable. */
const EXPORTS = /^module\.exports$|^(?:window\.)?\$docsify$/;

/** `a`, `"a"` or `1`, as a key. */
export function nameIn(node: Node): string | undefined {
  if (node.type === "Identifier") return node.name;
  return node.type === "StringLiteral" || node.type === "NumericLiteral" ? String(node.value) : undefined;
}

/** `["a", "b"]` for `a.b` and `a["b"]`. Empty for anything but such a path. */
export function namesOf(node: Node): string[] {
  if (node.type === "Identifier") return [node.name];
  if (node.type !== "MemberExpression" && node.type !== "OptionalMemberExpression") return [];
  const key = node.computed && node.property.type === "Identifier" ? undefined : nameIn(node.property);
  const start = namesOf(node.object);
  return key === undefined || start.length === 0 ? [] : [...start, key];
}

/** Every node below one, in no special order. */
export function nodesIn(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) {
    for (const child of Object.values(node).flat()) if (typeof child?.type === "string") nodes.push(child);
  }
  return nodes;
}

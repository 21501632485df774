import fs from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

/** Each may import only those before it. */
const LAYERS = [
  ...["public-types", "util", "markdown", "workspace", "renderers", "sites", "options", "project", "checks"],
  ...["repair", "verdicts", "report", "lint", "rule", "command"],
];

const root = new URL("../", import.meta.url);
const read = (file) => fs.readFileSync(new URL(file, root), "utf8");
const layerOf = (file) => file.split("/")[0].replace(/\.[jt]s$/, "");
const imports = fs
  .readdirSync(new URL("lib", root), { recursive: true })
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.replaceAll("\\", "/"))
  .flatMap((file) =>
    [...read(`lib/${file}`).matchAll(/^(?:import|export) (type )?[^;]*?from "([^"]+)"|\bimport\("([^"]+)"\)/gm)].map(
      ([, isType, name, lazy]) => ({ file, isType, name: name ?? lazy }),
    ),
  );
const ownImports = imports
  .filter(({ name }) => name.startsWith("."))
  .map((each) => ({ ...each, target: posix.join(posix.dirname(each.file), each.name) }))
  .filter(({ file, target }) => layerOf(file) !== layerOf(target));

test("imports run one way", () => {
  const rank = (file) => LAYERS.indexOf(layerOf(file));
  expect(ownImports.length).toBeGreaterThan(50);
  expect(ownImports.filter(({ file, target }) => rank(target) < 0 || rank(target) > rank(file))).toEqual([]);
});

test("no two files import each other", () => {
  const pairs = imports
    .filter(({ name }) => name.startsWith("."))
    .map(({ file, name }) => [file, posix.join(posix.dirname(file), name).replace(/js$/, "ts")]);
  const all = new Set(pairs.map(String));
  expect(pairs.filter(([file, target]) => all.has(`${target},${file}`))).toEqual([]);
});

test("a stage is imported through its index", () => {
  expect(ownImports.filter(({ target }) => !/^(?:util\/.*|[\w-]+|\w+\/index)\.js$/.test(target))).toEqual([]);
});

test("only the workspace and the command reach the system", () => {
  const system = imports.filter(({ name }) => name.startsWith("node:") && name !== "node:module");
  expect(new Set(system.map(({ file }) => layerOf(file)))).toEqual(new Set(["workspace", "command"]));
});

const LIBRARY = /(?:^(?:import|\}).*from |lazyImport\(\s*)"(?!node:)((?:@[^"/]+\/)?[^"/]+)/gm;
const librariesOf = (bundle) => new Set(Array.from(read(bundle).matchAll(LIBRARY), ([, name]) => name));

test("the libraries that it runs are the pinned dependencies", () => {
  const { dependencies } = JSON.parse(read("package.json"));
  expect(librariesOf("dist/command.js")).toEqual(new Set(Object.keys(dependencies)));
  for (const version of Object.values(dependencies)) expect(version).toMatch(/^\d+\.\d+\.\d+$/);
  expect(read("dist/command.js")).not.toContain("// node_modules/");
});

test("the rule loads nothing of the command's", () => {
  expect(read("dist/index.js")).not.toMatch(/\/\/ (?:lib\/command|node_modules)\//);
  const onlyOfCommand = [...librariesOf("dist/command.js")].filter((name) => !librariesOf("dist/index.js").has(name));
  expect(onlyOfCommand.sort()).toEqual(["diff", "ini", "jsonc-parser", "picomatch"]);
});

// Writes dist/: the rule and the command as one file each, the public types, the schema of the options, and two configurations.
import fs from "node:fs";
import { build } from "esbuild";

/** @type {import("esbuild").BuildOptions} */
const common = { bundle: true, packages: "external", format: "esm", platform: "node", target: "node20.19" };

fs.rmSync("dist", { recursive: true, force: true });
await build({ ...common, entryPoints: ["index.ts"], outfile: "dist/index.js" });
await build({ ...common, entryPoints: ["command.ts"], outfile: "dist/command.js" });
const { OPTIONS, EVERY_LINK } = await importOptions();
const writeJson = (file, value) => fs.writeFileSync(file, `${JSON.stringify(value, undefined, 2)}\n`);
writeJson("dist/schema.json", schema());
writeJson("dist/links-only.json", onlyThisRule({}));
writeJson("dist/every-link.json", onlyThisRule(EVERY_LINK));

const types = fs.readFileSync("lib/public-types.ts", "utf8").replace(/^\/\/.*\s+/, "");
fs.writeFileSync("dist/index.d.ts", `${types}\ndeclare const rule: Rule;\nexport default rule;\n`);
// TypeScript before 5.6 cannot parse a quoted export name, so package.json shows this file to newer versions only.
fs.writeFileSync(
  "dist/with-require.d.ts",
  'export * from "./index.js";\nexport { default, default as "module.exports" } from "./index.js";\n',
);

/**
 * markdownlint-cli merges this into the project's configuration, where later keys win and letter case does not count.
 * Spelt `Md013`, a key is new, so it comes after whatever the project says about that rule.
 */
function onlyThisRule(options) {
  const builtIn = Array.from({ length: 99 }, (_, index) => [`Md${String(index + 1).padStart(3, "0")}`, false]);
  return { default: false, ...Object.fromEntries(builtIn), "valid-link-fragments": options };
}

async function importOptions() {
  // The bundle lies in dist/ for a moment, where it finds the dependencies.
  await build({ ...common, entryPoints: ["lib/options.ts"], outfile: "dist/options.js" });
  const options = await import(new URL("../dist/options.js", import.meta.url).href);
  fs.rmSync("dist/options.js");
  return options;
}

function schema() {
  const severity = { enum: ["error", "warning"] };
  const options = {
    type: "object",
    properties: { ...OPTIONS, enabled: { type: "boolean" }, severity },
    additionalProperties: false,
  };
  const rules = { properties: { "valid-link-fragments": { $ref: "#/definitions/rule" } } };
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "markdownlint or markdownlint-cli2 configuration with valid-link-fragments",
    type: "object",
    properties: { ...rules.properties, config: { type: "object", ...rules } },
    definitions: { options, rule: { anyOf: [{ type: "boolean" }, severity, { $ref: "#/definitions/options" }] } },
  };
}

// Bundles the rule with its libraries, which loads several times faster than their hundred or so files do.
import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";

const common = { bundle: true, format: "esm", platform: "node", target: "node20.19", logLevel: "warning" };

fs.rmSync("dist", { recursive: true, force: true });
const { metafile } = await build({ ...common, entryPoints: ["index.ts"], outfile: "dist/index.js", metafile: true });
fs.writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licenses(metafile.outputs["dist/index.js"].inputs));
fs.writeFileSync("dist/schema.json", `${JSON.stringify(await schema(), undefined, 2)}\n`);

function licenses(inputs) {
  const used = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
  const folders = new Set(used.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  return [...folders].sort().map(licenseOf).join("\n\n");
}

function licenseOf(folder) {
  const read = (name) => fs.readFileSync(path.join(folder, name), "utf8");
  const { name, version } = JSON.parse(read("package.json"));
  const file = fs.readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (!file) throw new Error(`${name} has no licence file to ship with the bundle`);
  return `${name} ${version}\n\n${read(file)}`;
}

async function schema() {
  const { outputFiles } = await build({ ...common, entryPoints: ["lib/options.ts"], write: false });
  const { OPTIONS } = await import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`
  );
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

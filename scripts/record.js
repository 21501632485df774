// Renews what the tests know of the real generators. See "Recorded builds" in docs/architecture.md.
// Usage: node scripts/record.js WORK_FOLDER [FLAVOR…]
import fs from "node:fs";
import { Workshop } from "./record/builds.js";
import { idsOf, RENDERERS } from "./record/ids.js";
import { workingLinks } from "./record/links.js";
import { SAMPLE_SITES } from "./record/sample-sites.js";

const [folder, ...flavors] = process.argv.slice(2);
if (!folder) {
  console.error("Usage: node scripts/record.js WORK_FOLDER [FLAVOR…]");
  process.exit(2);
}
const isWanted = (flavor) => flavors.length === 0 || flavors.includes(flavor);
const workshop = new Workshop(folder);

function renew(name, change) {
  const file = new URL(`../test/${name}`, import.meta.url);
  const record = JSON.parse(fs.readFileSync(file, "utf8"));
  change(record);
  fs.writeFileSync(file, `${JSON.stringify(record, undefined, 2)}\n`);
}

// Each document lists the renderers that it is meant for.
for (const flavor of RENDERERS.filter(isWanted)) {
  console.log(`${flavor}: ids`);
  renew("recorded-ids.json", (record) => {
    const documents = record.filter(({ ids }) => flavor in ids);
    const found = idsOf(
      documents.map(({ markdown }) => markdown),
      flavor,
      workshop,
    );
    for (const [index, { ids }] of documents.entries()) ids[flavor] = found[index];
  });
}

for (const site of SAMPLE_SITES.filter(({ flavor }) => isWanted(flavor))) {
  console.log(`${site.name}: ${site.links.length} links`);
  const works = workingLinks(site, workshop.build(site.flavor, site.name, site.files));
  renew("recorded-links.json", (record) => {
    record[site.name] = { version: workshop.versionOf(site.flavor), hash: site.hash, works };
  });
}

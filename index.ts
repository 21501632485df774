import { rule } from "./lib/rule.js";

export type { FlavorName } from "./lib/flavors/index.js";
export type { FixLevel, Options } from "./lib/options.js";

// `require()` returns the "module.exports" export, which is how markdownlint-cli and older hosts load a rule.
export { rule as default, rule as "module.exports" };

import { createRule } from "./lib/rule.js";
import { createWorkspace, realDisk } from "./lib/workspace/index.js";

export type { FixLevel, FlavorName, Options } from "./lib/public-types.js";

const rule = createRule(createWorkspace(realDisk));

// `require()` returns the "module.exports" export, which is how markdownlint-cli and older hosts load a rule.
export { rule as default, rule as "module.exports" };

import { createRequire } from "node:module";
import { once } from "./once.js";

/** Loads a library on first use. The rule is synchronous, so this is `require`, which also loads ES modules. */
export const lazyImport = <Module>(name: string): (() => Module) => once(() => createRequire(import.meta.url)(name));

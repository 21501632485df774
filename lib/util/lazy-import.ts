import { createRequire } from "node:module";
import { once } from "./once.js";

/**
 * Loads a library on first use, or else one file beside its entry point.
 * The rule is synchronous, so this is `require`, which also loads ES modules.
 */
export function lazyImport<Module>(name: string, file?: string): () => Module {
  return once(() => {
    const load = createRequire(import.meta.url);
    return file ? createRequire(load.resolve(name))(`./${file}`) : load(name);
  });
}

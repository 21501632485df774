import { createRequire } from "node:module";
import { once } from "./once.js";

/** Its message is the library's name. */
export class UnloadableLibrary extends Error {}

/**
 * Loads a library on first use, or else one file beside its entry point.
 * The rule is synchronous, so this is `require`, which also loads ES modules.
 */
export function lazyImport<Module>(name: string, file?: string): () => Module {
  return once(() => {
    const load = createRequire(import.meta.url);
    try {
      return file ? createRequire(load.resolve(name))(`./${file}`) : load(name);
    } catch (cause) {
      throw new UnloadableLibrary(name, { cause });
    }
  });
}

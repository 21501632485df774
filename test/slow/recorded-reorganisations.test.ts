// `--fix` and its redirects must leave the very files that the real generators built. scripts/reorganise.js makes the record.
import { describe, expect, test } from "vitest";
import { hashOf, play, SEEDS } from "../../scripts/reorganise/play.js";
import { SITES } from "../../scripts/reorganise/sites.js";
import { runIn } from "../command-helpers.ts";
import { folderWith } from "../helpers.ts";
import recorded from "../recorded-reorganisations.json";

describe.each(Object.keys(SITES))("%s", (flavor) => {
  test.each(SEEDS)("reorganisation %i", async (seed) => {
    const folder = folderWith({})();
    const run = async (words) => JSON.parse((await runIn(folder, words)).stdout);
    const { steps, files, result } = await play(flavor, seed, folder, run);
    expect([result.findings, hashOf(files)], steps.join("; ")).toEqual([[], recorded[`${flavor} ${seed}`].hash]);
  });
});

import { RENDERERS } from "../../renderers/index.js";
import type { Generator } from "../types.js";

export const pandoc: Generator = {
  kind: "generator",
  title: "Pandoc",
  renderer: RENDERERS.pandoc,
  markers: ["_quarto.yml", "_bookdown.yml"],
  indexNames: [],
  urlEndings: [],
};

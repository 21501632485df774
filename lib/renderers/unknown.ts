// A generator that we do not model. Its pages are read as on GitHub, with the syntax for code that generators share.
import { anyOf } from "../util/patterns.js";
import { github } from "./github.js";
import { MDX } from "./structure.js";
import type { Renderer } from "./types.js";

const { ids, generatedIds, idPrefix } = github;

export const unknownRenderer: Renderer = {
  dialect: { hasTemplates: true, codeCalls: anyOf("gm", /\{[%{][^{}]{0,2000}/, /<[A-Z][^<>]{0,2000}/) },
  ids,
  generatedIds,
  idPrefix,
};

export const unknownMdxRenderer: Renderer = { ...unknownRenderer, dialect: MDX };

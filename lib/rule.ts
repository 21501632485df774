// The rule as markdownlint wants it.
import { lint, type Outcome } from "./lint.js";
import { documentFromHost } from "./markdown/index.js";
import type { Rule, RuleError, RuleParams } from "./public-types.js";
import { describeUnloadableLibrary } from "./report/index.js";
import { UnloadableLibrary } from "./util/lazy-import.js";
import { once } from "./util/once.js";
import type { Encoding, Workspace } from "./workspace/index.js";

export const RULE_NAME = "valid-link-fragments";
export const RULE_TAG = "links";

export const createRule = (workspace: Workspace): Rule => ({
  names: [RULE_NAME],
  description: "Internal links should work",
  information: new URL("../docs/reference.md", import.meta.url),
  tags: [RULE_TAG],
  parser: "micromark",
  function: (params, onError) => {
    // A file that is only front matter has no links, and some hosts throw if it gets a finding.
    if (params.lines.length === 1 && params.lines[0] === "" && params.frontMatterLines.length > 0) return;
    for (const error of errorsIn(params, workspace)) onError(error);
  },
});

function errorsIn(params: RuleParams, workspace: Workspace): RuleError[] {
  const { name, config } = params;
  const input = {
    name,
    config,
    document: documentFromHost(params),
    encoding: once(() => encodingFor(params, workspace)),
  };
  try {
    const errors = asErrors(lint(input, workspace), params);
    return errors.length > 0 && workspace.dropStale() ? asErrors(lint(input, workspace), params) : errors;
  } catch (error) {
    if (error instanceof UnloadableLibrary)
      return [{ lineNumber: 1, detail: describeUnloadableLibrary(error.message) }];
    throw error;
  }
}

/** An editor copes with any encoding. A host that does not has put U+FFFD in the text. */
function encodingFor({ name, lines, frontMatterLines }: RuleParams, workspace: Workspace): Encoding {
  const saved = workspace.encodingOf(name);
  const isDecoded = (): boolean => ![...frontMatterLines, ...lines].some((line) => line.includes("\uFFFD"));
  return saved === "other" && isDecoded() ? "UTF-8" : saved;
}

/** The host counts lines from the end of the front matter. */
function asErrors(outcome: Outcome, { frontMatterLines }: RuleParams): RuleError[] {
  if (outcome.kind === "wrong options") return [{ lineNumber: 1, detail: outcome.message }];
  return outcome.reports.map(({ range, message, context, fix }) => ({
    lineNumber: range ? range.line - frontMatterLines.length : 1,
    range: range && [range.column, range.length],
    detail: message,
    context,
    fixInfo: fix?.edit,
  }));
}

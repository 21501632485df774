// GitHub Actions shows these lines beside the code of a pull request.
import path from "node:path";
import { withoutLogCommands } from "../report/index.js";
import { RULE_NAME } from "../rule.js";
import type { LocatedFinding } from "./result.js";
import { pathFrom } from "./roots.js";

/** Escaped, a text can neither end its command nor start another. */
const asMessage = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const asProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

/** GitHub wants paths from the folder of the checkout. */
export function annotationsFor(findings: LocatedFinding[], workingFolder: string, checkout: string): string {
  const lines = findings.map(({ file, line, column, message, severity }) => {
    const name = pathFrom(checkout, path.resolve(workingFolder, file));
    return `::${severity} file=${asProperty(name)},line=${line},col=${column},title=${RULE_NAME}::${asMessage(message)}\n`;
  });
  return withoutLogCommands(lines.join(""));
}

import { expect, test, vi } from "vitest";
import { details, lintText } from "./helpers.ts";

vi.mock("../lib/markdown/budget.ts", () => ({ withinBudget: () => undefined }));

test("a page that cannot be read says so", () => {
  expect(details(lintText("# $a$\n\n[a](#a)\n"))).toEqual(["No links were checked: this file is too complex to parse"]);
});

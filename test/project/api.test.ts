// Programs keep compiling: a change to a public name or declaration must be made on purpose.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { DECLARATIONS, readDeclarations, REPORT, reportOf } from "../../scripts/api-report.js";

const read = (path) => readFileSync(path, "utf8").replaceAll("\r\n", "\n");

test("the declarations agree with the committed report", () => {
  const advice = "If the change breaks no program, run `node scripts/api-report.js`";
  expect(reportOf(readDeclarations()), advice).toBe(read(REPORT));
});

test("`import` gets the very same declarations as `require`", () => {
  // Two copies would not be assignable to each other.
  expect(read(DECLARATIONS.replace(/cts$/, "ts")).trim()).toBe('export * from "./index.cjs";');
});

const one = "declare function f(a: 1): Hidden;";
const two = "declare function f(a: 2): void;";
const hidden = "type Hidden = string;";
const exported = "export { f };";

test.each([
  ["a doc comment", true, ["/** Text. */", one, two, hidden, exported]],
  ["a moved declaration", true, [hidden, one, two, exported]],
  ["reordered overloads", false, [two, one, hidden, exported]],
  ["a change in an unexported type", false, [one, two, "type Hidden = number;", exported]],
  ["a renamed export", false, [one, two, hidden, "export { f as g };"]],
])("after %s, the report is the same: %s", (_, same, lines) => {
  const before = reportOf([one, two, hidden, exported].join("\n"));
  expect(reportOf(lines.join("\n")) === before).toBe(same);
});

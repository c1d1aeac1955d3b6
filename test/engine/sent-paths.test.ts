// Whichever part finds an issue, its path names the keys and rows of the input.
import * as t from "sumguard";
import { expect, test } from "vitest";

const snake = (type) => t.withKeys(type, "snake_case");
const at = (...path) => t.rule((_, report) => report("no", { path }));
const pathsOf = (type, input) => t.validate(type, input).error.issues.map(({ path }) => path);

const Row = t.struct({ rowId: t.integer });
const Mails = t.arrayOf(t.string);
const form = new URLSearchParams("e[0]=&e[1]=a@b.c&e[2]=bad");
const secondMail = (_, report) => report("no", { path: ["e", 1] });

test.each([
  ["a rule", t.struct({ e: Mails.pipe(at(1)) })],
  ["a later Type", t.struct({ e: Mails.pipe(t.arrayOf(t.email)) })],
  ["a rule further out", t.struct({ e: Mails }).pipe(t.rule(secondMail))],
  ["withRule", t.withRule(t.struct({ e: Mails }), ["e"], secondMail)],
  ["a class's rule", t.defineStruct("Form", { e: Mails }, { rule: secondMail })],
])("%s names a form's row as it was sent", (_, type) => {
  expect(pathsOf(t.coerce(type), form)).toEqual([["e", 2]]);
});

test("so does an asynchronous rule", async () => {
  const Form = t.asyncSchema(t.coerce(t.struct({ e: Mails })), secondMail);
  expect((await Form["~standard"].validate(form)).issues).toMatchObject([{ path: ["e", 2] }]);
});

test("a key is named in the spelling that this input has", () => {
  const Checked = snake(Row).pipe(at("rowId"), t.unknown);
  expect([{ row_id: 1 }, { rowId: 1 }].map((input) => pathsOf(Checked, input))).toEqual([
    [["row_id"]],
    [["rowId"]],
  ]);
});

test.each([
  ["a step before", t.string.pipe(JSON.parse, snake(Row)), '{"row_id":1}'],
  ["JSON text", t.jsonText(snake(Row)), '{"row_id":1}'],
  ["a fallback", t.withFallback(snake(Row), { rowId: 0 }), { row_id: 1 }],
  ["a union", t.struct({ rowId: t.string }).or(snake(Row)), { row_id: 1 }],
])("a path is traced through %s", (_, row, input) => {
  expect(pathsOf(t.struct({ row }).pipe(at("row", "rowId")), { row: input })).toEqual([
    ["row", "row_id"],
  ]);
});

test("a path is traced from a step in the middle of a pipe", () => {
  const Text = t.string.pipe(JSON.parse, snake(Row), at("rowId"));
  expect(['{"row_id":1}', 1].map((input) => pathsOf(Text, input))).toEqual([[["row_id"]], [[]]]);
});

test("a key of a rest stays, and the keys inside its value are as sent", () => {
  const Rows = snake(t.struct({ firstRow: Row }, { rest: Row }));
  const input = { first_row: { row_id: 1 }, lastRow: { row_id: 2 } };
  expect(pathsOf(Rows.pipe(at("lastRow", "rowId")), input)).toEqual([["lastRow", "row_id"]]);
});

test("a positional member is named by its place in the layout, unless a variant was given", () => {
  const Shape = t.define("Shape", { line: ["from", "to"] });
  const Sent = t.withLayout(Shape, { kind: "external" });
  expect(pathsOf(Sent.pipe(at("to")), { line: [1, 2] })).toEqual([["line", 1]]);
  expect(pathsOf(Sent.pipe(at("to")), Shape.line(1, 2))).toEqual([["to"]]);
  expect(pathsOf(Sent.pipe(at("length")), { line: [1, 2] })).toEqual([["length"]]);
});

test("a Map's entry is a pair in JSON", () => {
  const pairs = [
    ["a", { row_id: 1 }],
    ["b", { row_id: 2 }],
  ];
  for (const key of ["b", 1])
    expect(pathsOf(snake(t.mapOf(t.string, Row)).pipe(at(key, "rowId")), pairs)).toEqual([
      [1, 1, "row_id"],
    ]);
});

test("a path that names no part, or cannot be traced, stays as it is", () => {
  expect(pathsOf(snake(Row).pipe(at("other", 0)), { row_id: 1 })).toEqual([["other", 0]]);
  let reads = 0;
  const once = {
    get row_id() {
      if (reads++) throw new Error("read again");
      return 1;
    },
  };
  expect(pathsOf(snake(Row).pipe(at("rowId")), once)).toEqual([["rowId"]]);
});

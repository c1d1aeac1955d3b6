// Compile errors whose text is written for the user.
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const withFields = (fields: string) => `isUser(t.struct({ ...fields, ${fields} }))`;

const ERRORS = {
  'isUser(t.omit(t.struct(fields), "id"))': "missing key: id",
  [withFields("more: t.optional(t.string)")]: "extra key: more",
  [withFields("id: t.number")]: "different type at key: id",
  [withFields("id: t.optional(t.string)")]: "key must be required: id",
  [withFields("age: t.number")]: "key must be optional: age",
  [withFields("home: t.struct({ zip: t.string })")]: "different type at key: home",
  [withFields("home: t.nullable(t.struct({ zip: t.string, city: t.optional(t.string) }))")]:
    "extra key: home.city",
  [withFields("tags: t.arrayOf(t.struct({ text: t.literal('a') }))")]:
    "different type at key: tags[].text",
  [withFields("pay: t.omit(Pay, 'note')")]: "missing key: pay.note",
  [withFields("pay: Pay.variants.card")]: "missing option: cash, at key: pay",
  [withFields("home: t.nullable(t.date)")]: "different type at key: home",
  't.exactly<"a">()(t.literal("a", "b"))': "extra option: b",
  "isUser(t.string)": "the output is a different type",
  't.define("Color", Color)': "use t.enum(TheEnum)",
  't.definePlain("Color", Color)': "pass Object.values(TheEnum)",
  't.enum(["red"])': "use definePlain(name, names)",
  't.definePlain("Size", ["small"], { methods: {} })': "use statics, or define",
};

const file = fileURLToPath(new URL("wrong.ts", import.meta.url)).replaceAll("\\", "/");
const text = `import * as t from "../../src/index.js";
enum Color { Red = "red" }
interface User {
  id: string;
  age?: number;
  home: { zip: string } | null;
  tags: { text: string }[];
  pay: { type: "cash" } | { type: "card"; note?: string };
}
const Pay = t.definePlain("Pay", { cash: {}, card: { note: t.optional(t.string) } });
const fields = {
  id: t.string,
  age: t.optional(t.number),
  home: t.nullable(t.struct({ zip: t.string })),
  tags: t.arrayOf(t.struct({ text: t.string })),
  pay: Pay,
};
const isUser = t.exactly<User>();
const User = isUser(t.struct(fields));
${Object.keys(ERRORS).join(";\n")}`;

const options = { strict: true, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.Preserve };
const host = ts.createCompilerHost(options);
host.readFile = (name) => (name === file ? text : ts.sys.readFile(name));
const program = ts.createProgram([file], { ...options, types: [] }, host);
const messages = program
  .getSemanticDiagnostics(program.getSourceFile(file))
  .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));

test("each wrong line has one error, and no other line has any", () => {
  expect(messages).toHaveLength(Object.keys(ERRORS).length);
});

test.each(Object.entries(ERRORS).map((row, i) => [...row, i]))("%s", (_, message, i) => {
  expect(messages[i]).toContain(message);
});

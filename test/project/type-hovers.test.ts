// What an editor shows for a user's Types: their own keys, and none of the library's machinery.
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const HOVERS = {
  "Point.parse(0)": "{ x: number; y: number; }",
  "t.struct({ a: t.optional(t.string), b: Point }).parse(0)":
    "{ a?: string | undefined; b: { x: number; y: number; }; }",
  "t.struct({ a: t.withDefault(t.string, '') })": "Struct<{ a: WithDefault<ExactType<string>>; }>",
  "t.struct({ a: t.withDefault(t.string, '') }).ensure(0)": "{ a?: string | undefined; }",
  "t.extend(Point, { z: t.null }).parse(0)": "{ x: number; y: number; z: null; }",
  "t.pick(Point, 'x').parse(0)": "{ x: number; }",
  "t.partial(Point, 'x').parse(0)": "{ x?: number | undefined; y: number; }",
  "t.required(t.partial(Point), 'y').parse(0)": "{ x?: number | undefined; y: number; }",
  "t.deepPartial(t.struct({ at: t.date })).parse(0)": "{ at?: Date | undefined; }",
  "t.number.pipe(t.positive, String)": "Type<number, string>",
  "t.string.or(t.null)": "Type<string | null, string | null>",
  "t.tuple(t.string, t.date).parse(0)": "[string, Date]",
  "t.hashOf(t.string, t.date).parse(0)": "Record<string, Date>",
  "t.schema({ a: t.optional(t.null), b: [t.many(Number)] }).parse(0)":
    "{ a?: null | undefined; b: number[]; }",
  "t.definePlain('Status', ['draft', 'sent']).parse(0)": '"draft" | "sent"',
  "t.definePlain('Pay', { cash: {}, card: { last4: t.string } }).parse(0)":
    '{ type: "cash"; } | { type: "card"; last4: string; }',
  "t.brand(t.string, 'Id').parse(0)": 'string & Brand<"Id">',
};

const file = fileURLToPath(new URL("hovered.ts", import.meta.url)).replaceAll("\\", "/");
const text = `import * as t from "../../src/index.js";
const Point = t.struct({ x: t.number, y: t.number });
${Object.keys(HOVERS).join(";\n")}`;

const options = { strict: true, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.Preserve };
const host = ts.createCompilerHost(options);
host.readFile = (name) => (name === file ? text : ts.sys.readFile(name));
const program = ts.createProgram([file], { ...options, types: [] }, host);
const checker = program.getTypeChecker();
const expressions = program.getSourceFile(file).statements.filter(ts.isExpressionStatement);

test.each(Object.entries(HOVERS).map((row, i) => [...row, i]))("%s", (_, hover, i) => {
  expect(checker.typeToString(checker.getTypeAtLocation(expressions[i].expression))).toBe(hover);
});

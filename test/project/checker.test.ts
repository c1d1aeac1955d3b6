// What the published declarations cost the checker, and how they read in errors, hovers and output.
import { readFileSync } from "node:fs";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { check, FILE, OPTIONS, textsOf } from "./checker-program.js";
import { pairWithPatterns, structs, sumWithMatch, sumWithPatterns } from "./checker-workloads.js";
import { blocksOf } from "./docs-markdown.js";

const DRINKS = `import * as t from "sumguard";
export const Size = t.define("Size", ["small", "large"]);
export const Drink = t.define("Drink", {
  water: {},
  coffee: [{ size: Size }],
  tea: { leaf: t.string, steepedAt: t.optional(t.date) },
});
declare const drink: t.Infer<typeof Drink>;
`;

test.for([
  ["a sum of 200 variants with a full match", sumWithMatch(200), 39_999],
  ["a sum of 50 variants with a full match", sumWithMatch(50), 14_000],
  ["50 structs of five fields, one nested", structs(50), 22_000],
  ["a sum of 200 variants with a chain of patterns", sumWithPatterns(200), 220_000],
  ["a pair of sums of 10 variants, with an arm for each pair", pairWithPatterns(10), 1_000_000],
] as const)("instantiations: %s", async ([, source, limit], { annotate }) => {
  const { program, errors } = check(source);
  await annotate(`${program.getInstantiationCount()} instantiations`);
  expect(errors).toEqual([]);
  expect(program.getInstantiationCount()).toBeLessThanOrEqual(limit);
});

describe("a wrong match gets one error, whose first line names the variant", () => {
  test.each([
    ["drink.match({ water: 0, coffee: 1 })", 'MissingArm<"tea">'],
    ["drink.match({ water: 0, tea: ({ leaf }) => leaf.length })", 'MissingArm<"coffee">'],
    ["t.match(drink, { water: 0 })", 'MissingArm<"coffee" | "tea">'],
    ["Drink.matcher({ coffee: 0, tea: 1 })", 'MissingArm<"water">'],
    ["t.Result.success(1).match({ success: (n) => n })", 'MissingArm<"failure">'],
    ['t.match("red" as "red" | "green", { red: 0 })', 'MissingArm<"green">'],
    ["drink.match({ juice: 0, _: (other) => other.type })", 'NoSuchVariant<"juice">'],
    ["drink.match({ water: 0, coffee: 1, tae: 2 })", 'NoSuchVariant<"tae">'],
    ["drink.match((m) => m.water(0).coffee(1))", 'ArmsLeft<"tea"'],
    ["drink.match((m) => m.juice(0))", "'juice' does not exist"],
    [
      't.match(drink).when(Drink.water, 0).when({ type: "tea" }, 1).exhaustive()',
      'MissingCase<{ type: "coffee"; }>',
    ],
    [
      "t.match(drink).when({ size: Size.small }, 0).when(t.noneOf(Drink.coffee), 1).exhaustive()",
      'size: { type: "large"; }',
    ],
    ['t.match(drink).when({ type: "tae" }, 0)', "FitsNoValue<"],
  ])("%s", (code, name) => {
    const { errors } = check(DRINKS + code);
    expect(errors).toHaveLength(1);
    expect(errors[0]?.split("\n")[0]).toContain(name);
  });
});

describe("a common slip gets one error, whose first line names the cause", () => {
  test.each([
    ["t.string.pipe(t.min(1))", "for a length, use minLength or maxLength"],
    ["t.arrayOf(t.string).pipe(t.nonEmpty, t.max(3))", "for a length, use minLength or maxLength"],
    ["t.integer.pipe(t.minLength(1))", "for a bound, use min or max"],
    ["t.object({ id: t.string })", "for fields, use struct"],
    ["t.array(t.string)", "for items, use arrayOf"],
    ["t.set(t.string)", "for items, use setOf"],
    ["t.map(t.string, t.number)", "for entries, use mapOf"],
    ['t.define("A", { a: t.string })', "is not assignable to type 'ObjectOrListOfMembers'"],
    ['t.define("A", { a: { id: String } })', /^Type 'StringConstructor' is missing .* 'AnyType'/],
    ['t.define("A", ["a", "b"], { fallback: "c" })', /^Type '"c"' is not .*"a" \| "b"/],
    ['t.define("A", { a: {} }, { frozn: true })', "Did you mean to write 'frozen'?"],
    ['Drink.coffee("huge")', /'"huge"' is not .*"small" \| "large"/],
    ['Drink.tea({ leef: "" })', "'leef' does not exist"],
  ])("%s", (code, cause) => {
    const { errors } = check(DRINKS + code);
    expect(errors).toHaveLength(1);
    expect(errors[0]?.split("\n")[0]).toMatch(cause);
  });
});

test("the README's Drink, its type and its values have short hovers that show each variant", () => {
  const source = `${blocksOf(readFileSync("README.md", "utf8"))[0]?.code}`;
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => OPTIONS,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [FILE],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(name === FILE ? source : (ts.sys.readFile(name) ?? "")),
  });
  for (const [before, name] of [
    ["const ", "Drink"],
    ["type ", "Drink"],
    ["(", "drink"],
  ]) {
    const at = source.indexOf(before + name) + before.length;
    const hover = ts.displayPartsToString(service.getQuickInfoAtPosition(FILE, at)?.displayParts);
    expect(hover).toMatch(/water[^]*coffee[^]*shots[^]*tea[^]*steepedAt/);
    expect(hover.length).toBeLessThanOrEqual(310);
  }
});

test.each([
  ['Drink.tea({ leaf: "" })', 'Variant<"tea", { leaf: string; steepedAt: Date | undefined; }, '],
  ['drink.match({ water: 0, _: "a" })', "string | number"],
  ["t.Maybe.of(1).toResult(new Error())", "Result<number, Error>"],
])("the hover on %s starts with what matters", (code, start) => {
  const { program, file } = check(DRINKS + code);
  const checker = program.getTypeChecker();
  const { expression } = file.statements.at(-1) as ts.ExpressionStatement;
  const hover = checker.typeToString(checker.getTypeAtLocation(expression));
  expect(hover.slice(0, start.length)).toBe(start);
});

test.each([
  ["a sum", "export const Copy = Drink;", 500],
  ["a variant", 'export const tea = Drink.tea({ leaf: "" });', 800],
  ["a constructor", "export const { tea } = Drink;", 1000],
  ["a matcher", "export const isSmall = Size.matcher({ small: true, large: false });", 500],
  ["a Result", "export const half = (n: number) => t.Result.success(n).map(String);", 100],
  ["a struct", "export const User = t.struct({ id: t.string, age: t.optional(t.number) });", 250],
  ["a struct with a sum", "export const Cup = t.struct({ size: Size });", 1200],
  [
    "a recursive sum with options",
    `export const Tree = t.define("Tree", { leaf: {}, fork: { children: t.arrayOf(t.self) } }, {
      frozen: true, methods: { depth: () => 1 }, statics: { limit: 9 } });`,
    500,
  ],
  [
    "a named struct",
    `export class Account extends t.defineStruct("Account", { name: t.string }) {
      renamed(name: string) { return this.with({ name }); }
    }`,
    300,
  ],
  [
    "an instance of a named struct",
    'export const origin = new (t.defineStruct("Point", [{ x: t.number }]))(0);',
    250,
  ],
])("the declaration of %s is brief, and names only public types", (_, code, longest) => {
  const emit = (source: string) => {
    const { program, file, errors } = check(source);
    let text = "";
    const { diagnostics } = program.emit(file, (_name, written) => (text = written));
    expect([...errors, ...textsOf(diagnostics)]).toEqual([]);
    return text;
  };
  const declarations = emit(DRINKS + code);
  const added = declarations.slice(emit(DRINKS).length).replace(/\s+/g, " ");
  expect(added).not.toMatch(/import\(|\bany\b|~/);
  expect(added.length).toBeLessThanOrEqual(longest);
  expect(check(declarations.replaceAll("export {};", "")).errors).toEqual([]);
});

// Every public name, value or type, is explained and tested.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import * as t from "sumguard";
import { proseOf } from "./docs-markdown.js";
import { createProgram, ENTRY, ROOT } from "./docs-program.js";

const program = createProgram([ENTRY]);
const checker = program.getTypeChecker();
const entry = checker.getSymbolAtLocation(program.getSourceFile(ENTRY) as ts.SourceFile);
const exported = checker.getExportsOfModule(entry as ts.Symbol);
const names = exported.map(({ name }) => name);

/** The names in the first column of the reference's tables of exports. */
function referenceEntries(): string[] {
  const page = proseOf(readFileSync(join(ROOT, "docs/reference.md"), "utf8"));
  return [...page.matchAll(/^\| export .*\n((?:\|.*\n)+)/gm)]
    .flatMap(([, rows = ""]) => rows.split("\n"))
    .flatMap((row) => [...(row.split(/(?<!\\)\|/)[1] ?? "").matchAll(/`(\w+)[^`]*`/g)])
    .map(([, name = ""]) => name);
}

/** The exports that a file's code refers to. A comment, a string or a bare import is no use. */
function usesIn(path: string): string[] {
  const file = ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest);
  const namespaces = new Set<string>();
  const imported = new Map<string, string>();
  const uses: (string | undefined)[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node)) {
      const bindings = node.importClause?.namedBindings;
      if (!bindings || (node.moduleSpecifier as ts.StringLiteral).text !== "sumguard") return;
      if (ts.isNamespaceImport(bindings)) namespaces.add(bindings.name.text);
      else
        for (const { name, propertyName = name } of bindings.elements)
          imported.set(name.text, propertyName.text);
    } else if (ts.isPropertyAccessExpression(node) || ts.isQualifiedName(node)) {
      const [owner, member] =
        "left" in node ? [node.left, node.right] : [node.expression, node.name];
      if (ts.isIdentifier(owner) && namespaces.has(owner.text)) uses.push(member.text);
      else visit(owner);
    } else if (ts.isIdentifier(node)) uses.push(imported.get(node.text));
    else ts.forEachChild(node, visit);
  };
  visit(file);
  return uses.filter((name) => name !== undefined);
}

test("the checker sees every export that exists at run time", () => {
  expect(names).toEqual(expect.arrayContaining(Object.keys(t)));
});

test("every export has a doc comment", () => {
  const hasComment = (node: ts.Node) => ts.getJSDocCommentsAndTags(node).some((doc) => doc.comment);
  const bare = exported.filter((symbol) => {
    const isAlias = symbol.flags & ts.SymbolFlags.Alias;
    const { declarations = [] } = isAlias ? checker.getAliasedSymbol(symbol) : symbol;
    // A name may be both a value and a type. The first overload speaks for a function.
    const firsts = declarations.filter((node, i) => node.kind !== declarations[i - 1]?.kind);
    return !firsts.length || !firsts.every(hasComment);
  });
  expect(bare.map(({ name }) => name)).toEqual([]);
});

test("the reference lists every export, and nothing else", () => {
  expect([...new Set(referenceEntries())].sort()).toEqual([...names].sort());
});

test("every export is used by a test", () => {
  const files = readdirSync(join(ROOT, "test"), { recursive: true, encoding: "utf8" });
  const used = new Set(
    files
      .filter((path) => path.endsWith(".ts"))
      .flatMap((path) => usesIn(join(ROOT, "test", path))),
  );
  expect(names.filter((name) => !used.has(name))).toEqual([]);
});

test("the manual explains every issue code, and no other", () => {
  const symbol = exported.find(({ name }) => name === "IssueCode") as ts.Symbol;
  const { types } = checker.getDeclaredTypeOfSymbol(
    checker.getAliasedSymbol(symbol),
  ) as ts.UnionType;
  const page = readFileSync(join(ROOT, "docs/errors.md"), "utf8");
  const [, table = ""] = /^\| code .*\n((?:\|.*\n)+)/m.exec(page) ?? [];
  expect([...table.matchAll(/^\| `(\w+)`/gm)].map(([, code]) => code).sort()).toEqual(
    types.map((type) => (type as ts.StringLiteralType).value).sort(),
  );
});

// Writes the report of the public API, from the built declarations: node scripts/api-report.js
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const DECLARATIONS = fromRoot("dist/index.d.cts");

/** Every declaration, and then the public exports. */
export const readDeclarations = () =>
  readFileSync(fromRoot("dist/internal.d.cts"), "utf8").replace(/^export \{.*$/m, "") +
  readFileSync(DECLARATIONS, "utf8");

export const REPORT = fromRoot("test/project/api-report.txt");

const nameOf = (statement) => (statement.declarationList?.declarations[0] ?? statement).name.text;

/** The exported names, then every declaration, sorted so that moving code changes nothing. */
export function reportOf(declarations) {
  const file = ts.createSourceFile("index.d.ts", declarations, ts.ScriptTarget.Latest);
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const print = (syntax) => printer.printNode(ts.EmitHint.Unspecified, syntax, file);
  const sorted = (items, key) =>
    items.toSorted((a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b)));

  const exported = file.statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => [...exportClause.elements]);
  const declared = file.statements.filter((statement) => !ts.isExportDeclaration(statement));
  return [
    "// The public API. To accept a change: npm run build && node scripts/api-report.js",
    "",
    ...sorted(exported, nameOf).map((specifier) => `export { ${print(specifier)} };`),
    "",
    // The sort is stable, so overloads keep their order, which matters.
    ...sorted(declared, nameOf).map((statement) => `${print(statement)}\n`),
  ].join("\n");
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(REPORT, reportOf(readDeclarations()));
}

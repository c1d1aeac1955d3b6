// A user's declaration file can name only what some entry exports, and prints `any` or an unbound
// name for the rest. So every type is exported from `sumguard/internal`, and the main entry picks
// the public ones.
import { readFileSync, writeFileSync } from "node:fs";
import ts from "typescript";

const inDist = (name) => new URL(`../dist/${name}`, import.meta.url);

const text = readFileSync(inDist("index.d.cts"), "utf8");
const file = ts.createSourceFile("index.d.ts", text, ts.ScriptTarget.Latest, true);
const exports = file.statements.filter(ts.isExportDeclaration);
const names = file.statements
  .filter((statement) => !exports.includes(statement))
  .map((statement) => (statement.declarationList?.declarations[0] ?? statement).name.text);
const numbered = names.filter((name) => name.includes("$"));
// The bundler numbers them in an order that may change, under the feet of users' declaration files.
if (numbered.length) throw new Error(`Two types share a name: ${numbered.join(", ")}`);
const list = `export { ${[...new Set(names)].join(", ")} };`;

writeFileSync(inDist("internal.d.cts"), `${text.slice(0, exports[0].getFullStart())}\n\n${list}\n`);
writeFileSync(
  inDist("index.d.cts"),
  exports.map((each) => each.getText().replace(/;$/, ' from "./internal.cjs";\n')).join(""),
);
// One file declares the types for both formats, so that a program which mixes them sees one library.
writeFileSync(inDist("index.d.ts"), 'export * from "./index.cjs";\n');

// One file of a user's, checked against the built declarations.
import { fileURLToPath } from "node:url";
import ts from "typescript";

// It is never written. From inside the package, "sumguard" resolves to dist through `exports`.
export const FILE = fileURLToPath(new URL("consumer.ts", import.meta.url)).replaceAll("\\", "/");

export const OPTIONS: ts.CompilerOptions = {
  strict: true,
  declaration: true,
  emitDeclarationOnly: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2022.d.ts"],
  types: [],
};

const disk = ts.createCompilerHost(OPTIONS);
const parsed = new Map<string, ts.SourceFile | undefined>();

export const textsOf = (diagnostics: readonly ts.Diagnostic[]) =>
  diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));

export function check(source: string) {
  const program = ts.createProgram([FILE], OPTIONS, {
    ...disk,
    getSourceFile(name, version) {
      if (name === FILE) return ts.createSourceFile(name, source, version);
      if (!parsed.has(name)) parsed.set(name, disk.getSourceFile(name, version));
      return parsed.get(name);
    },
  });
  const file = program.getSourceFile(FILE) as ts.SourceFile;
  return { program, file, errors: textsOf(program.getSemanticDiagnostics(file)) };
}

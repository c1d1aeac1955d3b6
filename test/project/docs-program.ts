// The checker, set up as in a user's strict project.
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const ENTRY = join(ROOT, "src/index.ts");

export const createProgram = (files: readonly string[]): ts.Program =>
  ts.createProgram(files, {
    strict: true,
    noUncheckedIndexedAccess: true,
    allowJs: true,
    checkJs: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    moduleDetection: ts.ModuleDetectionKind.Force,
    types: ["node"],
    typeRoots: [join(ROOT, "node_modules/@types")],
    paths: { sumguard: [ENTRY], "sumguard/compiled": [ENTRY], "sumguard/portable": [ENTRY] },
  });

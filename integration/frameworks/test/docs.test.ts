// Compiles and runs each example that needs other packages, as a module of its own.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";
import { withAssertions } from "../../../test/project/docs-claims.js";
import { blocksOf, PAGES_WITH_PACKAGES } from "../../../test/project/docs-markdown.js";
import tsconfig from "../tsconfig.json";

const pathOf = (relative: string) => fileURLToPath(new URL(`../${relative}`, import.meta.url));

const folder = pathOf(".scratch/docs");
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });

const examples = PAGES_WITH_PACKAGES.flatMap((page) =>
  blocksOf(readFileSync(pathOf(`../../${page}`), "utf8")).map((block) => ({ ...block, page })),
)
  .filter(({ language }) => /^tsx?$/.test(language))
  .map(({ language, code, line, page }) => {
    const name = `${folder}/${basename(page, ".md")}-${line}`;
    const [source, checked] = [`${name}.${language}`, `${name}.run.${language}`];
    writeFileSync(source, code);
    writeFileSync(checked, withAssertions(code, source));
    return { page, line, source, checked };
  });

test("the examples compile", () => {
  const { options } = ts.convertCompilerOptionsFromJson(tsconfig.compilerOptions, pathOf(""));
  const program = ts.createProgram(
    examples.map(({ source }) => source),
    options,
  );
  const errors = ts.formatDiagnostics(
    ts.getPreEmitDiagnostics(program),
    ts.createCompilerHost(options),
  );
  expect(examples.length).toBeGreaterThan(0);
  expect(errors).toBe("");
});

test.each(examples)("the example at $page:$line does what it says", async ({ checked }) => {
  await expect(import(checked)).resolves.toBeDefined();
});

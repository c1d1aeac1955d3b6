import { fileURLToPath } from "node:url";
import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";

const source = (file: string) => fileURLToPath(new URL(`src/${file}`, import.meta.url));

/** Tests of the package, the docs and the checker, which no state of the library affects. */
const ONCE = ["test/project/**"];

/** The suite, with the library in one of its states. */
const suite = (
  name: string,
  test: TestProjectInlineConfiguration["test"],
): TestProjectInlineConfiguration => ({
  extends: true,
  test: { name, include: ["test/**/*.test.ts"], exclude: ONCE, ...test },
});

const compileAtOnce = ["test/support/compile-at-once.ts"];

export default defineConfig({
  resolve: { alias: { sumguard: source("index.ts") } },
  test: {
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
    coverage: {
      include: ["src/**"],
      reporter: ["text", "json"],
      thresholds: { lines: 98, branches: 98 },
    },
    projects: [
      suite("closures", {}),
      suite("compiled", { setupFiles: compileAtOnce }),
      suite("refused", {
        setupFiles: compileAtOnce,
        execArgv: ["--disallow-code-generation-from-strings"],
        exclude: [...ONCE, "**/*.codegen.test.ts"],
      }),
      {
        extends: true,
        test: {
          name: "project",
          include: ["test/project/**/*.test.ts"],
          typecheck: {
            enabled: true,
            include: ["test/**/*.test-d.ts"],
            tsconfig: "test/tsconfig.json",
          },
        },
      },
    ],
  },
});

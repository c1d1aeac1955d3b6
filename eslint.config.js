import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

/** A folder of `src` may import only from those after it. */
const LAYERS = [
  "interop",
  "json-schema",
  "wire-model",
  "describe",
  "derive",
  "compiler",
  "coerce",
  "sum",
  "wire",
  "kinds",
  "type",
  "engine",
  "issues",
  "result",
  "match",
  "value",
  "support",
];

/** For the files `depth` folders below `src`, from where that many `../` lead to another layer. */
const oneWayAt = (depth) =>
  LAYERS.map((layer, i) => ({
    files: [`src/${layer}/${"*/".repeat(depth - 1)}*.ts`],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            { regex: "^[^.]", message: "The library has no dependency, and runs outside Node." },
            {
              regex: `^(\\.\\./){${depth}}(?!(${LAYERS.slice(i + 1).join("|")})/)`,
              message: `Imports run one way: ${LAYERS.join(" → ")}.`,
            },
          ],
        },
      ],
    },
  }));

const oneWayImports = [1, 2, 3].flatMap(oneWayAt);

export default defineConfig(
  globalIgnores(["**/dist", "coverage", "**/.scratch"]),
  js.configs.recommended,
  {
    // Scripts run on several platforms, each with its own globals.
    rules: { "no-undef": "off" },
  },
  {
    files: ["**/*.{ts,tsx,mts,cts}"],
    extends: [tseslint.configs.strict],
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["src/**"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      // `{}` is the precise type in several places: no methods, no members, anything but nil.
      "@typescript-eslint/no-empty-object-type": "off",
      "@typescript-eslint/no-generated-empty-object-type": "off",
      // These simplifications change what the checker infers for users.
      "@typescript-eslint/no-invalid-void-type": "off",
      "@typescript-eslint/no-unnecessary-type-parameters": "off",
      "@typescript-eslint/unified-signatures": "off",
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  {
    files: ["test/**", "integration/**"],
    // Tests hand the library what it must refuse, and state types by using them.
    rules: {
      "no-sparse-arrays": "off",
      "@typescript-eslint/no-empty-object-type": "off",
      "@typescript-eslint/no-extraneous-class": "off",
      "@typescript-eslint/no-unused-expressions": "off",
    },
  },
  {
    files: ["test/**/*.test-d.ts"],
    // An assignment is a test here, and `any` and `void` are among the types that are tested.
    rules: {
      "no-useless-assignment": "off",
      "@typescript-eslint/no-explicit-any": "off",
      "@typescript-eslint/no-invalid-void-type": "off",
    },
  },
  oneWayImports,
);

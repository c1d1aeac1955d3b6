import { writeFile } from "node:fs/promises";
import { defineConfig, type Options } from "tsup";

const shared: Options = {
  entry: ["src/index.ts", "src/compiled.ts"],
  target: "es2022",
  platform: "neutral",
  // Tighter code for users' bundlers to start from, which keeps its names and lines for stack traces.
  minify: "terser",
  terserOptions: {
    mangle: false,
    // Inlining a function would make a closure at each call of its caller.
    compress: {
      passes: 2,
      inline: false,
      reduce_funcs: false,
      keep_classnames: true,
      keep_fnames: true,
    },
    // One letter outside ASCII would make the engine hold the whole source at two bytes a letter.
    format: { beautify: true, indent_level: 1, preserve_annotations: true, ascii_only: true },
  },
  // With a shared chunk, loading the compiled entry would make the portable one generate code too.
  splitting: false,
};

// One file declares the types for both formats, so that a program which mixes them sees one library.
export default defineConfig([
  { ...shared, format: "cjs", dts: { entry: "src/index.ts" } },
  {
    ...shared,
    format: "esm",
    onSuccess: () => writeFile("dist/index.d.ts", 'export * from "./index.cjs";\n'),
  },
]);

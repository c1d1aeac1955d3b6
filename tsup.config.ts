import { defineConfig, type Options } from "tsup";

const shared: Options = {
  entry: ["src/index.ts", "src/compiled.ts"],
  target: "es2022",
  platform: "neutral",
  sourcemap: true,
  esbuildOptions(options) {
    // The package holds `src` once, which is smaller than a copy in each of the four maps.
    options.sourcesContent = false;
  },
  // With a shared chunk, loading the compiled entry would make the portable one generate code too.
  splitting: false,
};

export default defineConfig([
  { ...shared, format: "cjs", dts: { entry: "src/index.ts" } },
  { ...shared, format: "esm" },
]);

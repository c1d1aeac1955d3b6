import { defineConfig } from "tsup";

export default defineConfig({
  entry: ["src/index.ts", "src/compiled.ts"],
  format: ["esm", "cjs"],
  dts: { entry: "src/index.ts" },
  target: "es2022",
  platform: "neutral",
  treeshake: true,
  // With a shared chunk, loading the compiled entry would make the portable one generate code too.
  splitting: false,
});

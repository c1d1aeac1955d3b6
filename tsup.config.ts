// The declarations of the package. scripts/bundle.js builds its JavaScript.
import { defineConfig } from "tsup";

export default defineConfig({ entry: ["src/index.ts"], format: "cjs", dts: { only: true } });

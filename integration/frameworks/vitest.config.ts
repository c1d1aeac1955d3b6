import { compileModule } from "svelte/compiler";
import { defineConfig, type Plugin } from "vitest/config";

/** Compiles the tests and the manual's examples that use runes, as Svelte's own plugin would for a browser. */
const runes: Plugin = {
  name: "runes",
  enforce: "post",
  transform: (code, filename) =>
    /\$state[.(]/.test(code) ? compileModule(code, { filename, generate: "client" }).js : undefined,
};

export default defineConfig({
  plugins: [runes],
  test: {
    include: ["test/*.test.{ts,tsx}"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Node loads the linked package, as it would an installed one.
    server: { deps: { external: [/\/dist\/[^/]+\.js$/] } },
  },
});

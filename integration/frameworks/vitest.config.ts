import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/*.test.{ts,tsx}"],
    testTimeout: 120_000,
    // Node loads the linked package, as it would an installed one.
    server: { deps: { external: [/\/dist\/[^/]+\.js$/] } },
  },
});

import assert from "node:assert/strict";
import { webhookSuite } from "../schemas/webhook.js";

export const startupCases = [
  {
    name: "startup",
    family: "schemas",
    // A process can start only once, so more samples take more processes.
    processesPerRound: 2,
    async measure(load) {
      const suite = webhookSuite();
      // Otherwise the library would pay for collecting the megabytes of examples just read.
      globalThis.gc();

      const start = performance.now();
      const { build, validate, succeeded } = await load("schemas");
      const result = validate(build(suite))(suite.valid[0]);
      const elapsed = performance.now() - start;

      assert(succeeded(result));
      return elapsed * 1e6;
    },
  },
];

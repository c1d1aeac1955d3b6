import assert from "node:assert/strict";
import { viaJSON } from "../harness/inputs.js";
import { objectSuite } from "../schemas/object.js";

const COUNT = 5000;

function heapUsed() {
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

export const heapCases = [
  {
    name: "heap-per-type",
    family: "heap",
    unit: "B",
    async measure(load) {
      const { build, validate, succeeded } = await load("schemas");
      const suite = objectSuite();
      // The copy shares no nodes, so each field is declared anew, as it is in an application.
      const description = viaJSON(suite.description);

      // Each Type is used once, so that what a library builds lazily is counted too.
      function declare() {
        const schema = build({ description });
        assert(succeeded(validate(schema)(suite.valid[0])));
        return schema;
      }

      declare();
      const before = heapUsed();
      const kept = Array.from({ length: COUNT }, declare);
      return (heapUsed() - before) / kept.length;
    },
  },
];

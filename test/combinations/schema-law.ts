// What `encode` writes fits the output schema, as a real validator and a real serializer read it.
import assert from "node:assert/strict";
import Ajv from "ajv";
import serializerOf from "fast-json-stringify";
import type { Lib } from "../properties/support/leaves.js";
import { partsOf } from "./data.js";
import type { Laws } from "./laws.js";

export function schemaLaw(t: Lib): Laws {
  const ajv = new Ajv({ strict: false, validateFormats: false, validateSchema: false });
  // Compiling is slow, and many combinations have the same schema and data.
  const passed = new Set<string>();
  return {
    schema({ type, data, holds }) {
      const options = { target: "draft-07", side: "output", unrepresentable: "skip" } as const;
      const schema = t.toJSONSchema(type, options);
      const key = JSON.stringify([schema, data]);
      if (passed.has(key)) return;
      ajv.removeSchema().addSchema(schema, "root");
      assert.ok(ajv.validate("root", data), `${ajv.errorsText()} in ${key}`);
      for (const [path, example] of partsOf(schema).filter(([at]) => at.at(-2) === "examples")) {
        const fits = ajv.validate(`root#${["", ...path.slice(0, -2)].join("/")}`, example);
        assert.ok(fits, `an example does not fit: ${ajv.errorsText()}`);
      }
      if (holds("serializer")) assert.deepEqual(JSON.parse(serializerOf(schema)(data)), data);
      passed.add(key);
    },
  };
}

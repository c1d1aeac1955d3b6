import fc from "fast-check";
import * as t from "sumguard";
import { it } from "vitest";
import { propertiesOf } from "./all.js";

it.each(Object.entries(propertiesOf(t)))("%s", (_, property) => {
  fc.assert(property, { seed: 1, numRuns: 200 });
});

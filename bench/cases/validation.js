import assert from "node:assert/strict";
import { viaJSON } from "../harness/inputs.js";
import { time } from "../harness/time.js";
import { objectSuite } from "../schemas/object.js";
import { unionSuite } from "../schemas/union.js";
import { webhookSuite } from "../schemas/webhook.js";

// In each case the opposite verdict is checked after the timing, so that it cannot slow the code.

function measureIs({ is }, schema, { valid, invalid }) {
  const operation = is(schema);
  const figure = time(valid, operation, (verdict) => verdict === true);
  for (const input of invalid) assert.equal(operation(input), false);
  return figure;
}

function measureValidate({ validate, succeeded, output }, schema, { valid, invalid }) {
  const operation = validate(schema);
  const figure = time(valid, operation, succeeded);
  // Compared as JSON, because sury fills absent optional keys with undefined.
  for (const input of valid) assert.deepEqual(viaJSON(output(operation(input))), input);
  for (const input of invalid) assert(!succeeded(operation(input)));
  return figure;
}

function measureInvalid({ validate, succeeded }, schema, { valid, invalid }) {
  const operation = validate(schema);
  const figure = time(invalid, operation, (result) => !succeeded(result));
  for (const input of valid) assert(succeeded(operation(input)));
  return figure;
}

const validationCase = (name, makeSuite, measure) => ({
  name,
  family: "schemas",
  async measure(load) {
    const suite = makeSuite();
    const library = await load("schemas");
    return measure(library, library.build(suite), suite);
  },
});

export const validationCases = [
  validationCase("object-is", objectSuite, measureIs),
  validationCase("object-validate", objectSuite, measureValidate),
  validationCase("union-is", unionSuite, measureIs),
  validationCase("union-validate", unionSuite, measureValidate),
  validationCase("webhook-is", webhookSuite, measureIs),
  validationCase("webhook-validate", webhookSuite, measureValidate),
  validationCase("object-invalid", objectSuite, measureInvalid),
];

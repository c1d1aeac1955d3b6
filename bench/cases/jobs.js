// Whole jobs, as applications have them. Each adapter declares its own schema; the outputs are compared.
import assert from "node:assert/strict";
import { time } from "../harness/time.js";
import { jobs } from "../schemas/jobs.js";

/** What a result holds, whatever its class; a peer may fill an absent key with `undefined`. */
function plain(value) {
  if (typeof value !== "object" || value === null || value instanceof Date) return value;
  if (Array.isArray(value)) return value.map(plain);
  const entries = Object.entries(value).filter(([, part]) => part !== undefined);
  // An enum's variant stands for its name.
  if (entries.length === 1 && entries[0][0] === "type") return value.type;
  return Object.fromEntries(entries.map(([key, part]) => [key, plain(part)]));
}

function measureOutputs(
  { validate, stripping, succeeded, output },
  schema,
  { valid, expected, invalid, padded },
) {
  const operation = padded && stripping ? stripping(schema) : validate(schema);
  const figure = time(valid, operation, succeeded);
  for (const input of valid) assert.deepEqual(plain(output(operation(input))), expected(input));
  if (padded) assert.deepEqual(plain(output(operation(padded))), expected(valid[0]));
  for (const input of invalid) assert(!succeeded(operation(input)));
  return figure;
}

const toCamelCase = (key) => key.replace(/_(.)/g, (_, letter) => letter.toUpperCase());

function withCamelKeys(value) {
  if (typeof value !== "object" || value === null || value instanceof Date) return value;
  if (Array.isArray(value)) return value.map(withCamelKeys);
  return Object.fromEntries(
    Object.entries(value).map(([key, part]) => [toCamelCase(key), withCamelKeys(part)]),
  );
}

/** The same payloads into a sum that has other keys, another tag key and other names. */
const renamedCase = {
  name: "decode-renamed",
  family: "forms",
  baseline: "decode",
  target: 1.2,
  async measure(load) {
    const job = jobs.decode();
    const expected = (input) => {
      const { action, ...members } = withCamelKeys(job.expected(input));
      return { type: action.toUpperCase(), ...members };
    };
    const schema = (await load("jobs")).decodeRenamed(toCamelCase);
    return measureOutputs(await load("schemas"), schema, { ...job, expected });
  },
};

function measureMessages(_, schema, { faulty, faultCount }) {
  const standard = schema["~standard"];
  const countMessages = (input) => {
    let count = 0;
    for (const { message } of standard.validate(input).issues) if (message.length > 0) count++;
    return count;
  };
  return time(faulty, countMessages, (count) => count === faultCount);
}

function measureCall(_, operation, { valid, expected }) {
  const figure = time(valid, operation, (result) => result !== undefined);
  for (const input of valid) assert.deepEqual(plain(operation(input)), expected(input));
  return figure;
}

const jobCase = (name, job, measure, family = name) => ({
  name,
  family,
  async measure(load) {
    return measure(await load("schemas"), (await load("jobs"))[job](), jobs[job]());
  },
});

export const jobCases = [
  jobCase("decode", "decode", measureOutputs),
  renamedCase,
  jobCase("catalog", "catalog", measureOutputs),
  jobCase("catalog-errors", "catalog", measureMessages),
  jobCase("signup", "signup", measureOutputs),
  jobCase("tree", "tree", measureOutputs),
  jobCase("encode", "encode", measureCall),
  jobCase("coerce", "coerce", measureCall),
];

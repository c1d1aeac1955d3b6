// GitHub's `pull_request` schema, rebuilt with the vocabulary, against Ajv on the original.
import { createRequire } from "node:module";
import { Ajv } from "ajv";
import addFormats from "ajv-formats";
import fc from "fast-check";
import * as t from "sumguard";
import { expect, test } from "vitest";

interface Schema {
  $ref?: string;
  type?: string | string[];
  enum?: (string | boolean | null)[];
  format?: string;
  oneOf?: Schema[];
  allOf?: Schema[];
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema | false;
}

const require = createRequire(import.meta.url);
const { definitions } = require("@octokit/webhooks-schemas");
const recorded: object[] = require("@octokit/webhooks-examples").find(
  ({ name }) => name === "pull_request",
).examples;
const root = { $ref: "#/definitions/pull_request_event" };

const ajvAccepts = addFormats(new Ajv({ strict: false })).compile({ ...root, definitions });

const FORMATS = {
  "date-time": t.isoDateTime,
  uri: t.urlWith("http", "https", "git"),
  // The vocabulary has no URI templates: this is text with balanced braces, and no space or control.
  "uri-template": t.pattern(/^(?:[^\0- {}]|\{[^\0- {}]+\})*$/),
};

function objectOf({ properties = {}, required = [], additionalProperties }: Schema): t.Type {
  if (additionalProperties) return t.hashOf(t.string, rebuild(additionalProperties));
  const fields = Object.entries(properties).map(([key, field]) => [
    key,
    required.includes(key) ? rebuild(field) : t.exactOptional(rebuild(field)),
  ]);
  const unknownKeys = additionalProperties === false ? "reject" : "keep";
  return t.struct(Object.fromEntries(fields), { unknownKeys });
}

function kindOf(kind: string, schema: Schema): t.Type {
  if (kind === "object") return objectOf(schema);
  if (kind === "array") return schema.items ? t.arrayOf(rebuild(schema.items)) : t.array;
  return kind === "string" && schema.format ? FORMATS[schema.format] : t[kind];
}

const named = new Map<string, t.Type>();

function rebuild(schema: Schema): t.Type {
  const { $ref, oneOf, allOf } = schema;
  if ($ref) {
    if (!named.has($ref)) named.set($ref, rebuild(definitions[$ref.split("/")[2]]));
    return named.get($ref) as t.Type;
  }
  if (oneOf) return t.union(...oneOf.map(rebuild));
  if (allOf) return t.intersection(...allOf.map(rebuild));
  const kinds = t.union(...[schema.type].flat().map((kind) => kindOf(kind, schema)));
  return schema.enum ? kinds.and(t.literal(...schema.enum)) : kinds;
}

const PullRequestEvent = rebuild(root);

/** Each object or array in `value`, with each of its keys. */
const placesIn = (value: unknown): [holder: object, key: string][] =>
  Object.entries(typeof value === "object" ? (value ?? {}) : {}).flatMap(([key, part]) => [
    [value, key],
    ...placesIn(part),
  ]);

// No text here is a URI of another scheme, which Ajv's "uri" would take and `urlWith` would not.
const REPLACEMENTS = [
  ...[null, true, false, 0, 1.5, [], [null], {}, "", "open", "closed", "two words", "{open"],
  ...["https://example.com/a", "2026-04-30T09:30:00+02:00", "2026-04-31T09:30:00Z", "2026-04-30"],
];

const SPOILERS: ((holder: object, key: string) => unknown)[] = [
  ...REPLACEMENTS.map((value) => (holder, key) => (holder[key] = structuredClone(value))),
  (holder, key) => (Array.isArray(holder) ? holder.pop() : Reflect.deleteProperty(holder, key)),
  (holder) => (Array.isArray(holder) ? holder.push(holder[0]) : (holder.surplus = 1)),
];

function expectAgreement(payload: object, label: string): boolean {
  const verdict = ajvAccepts(payload);
  const result = PullRequestEvent.validate(payload);
  expect(result.isSuccess(), label).toBe(verdict);
  expect(PullRequestEvent.is(payload), label).toBe(verdict);
  if (result.isSuccess()) expect(result.value, label).toBe(payload);
  return verdict;
}

test("agrees with Ajv on each recorded payload", () => {
  const verdicts = recorded.map((payload, i) => expectAgreement(payload, `payload ${i}`));
  expect(verdicts.filter(Boolean).length).toBeGreaterThan(25);
});

test("agrees with Ajv on spoiled copies", () => {
  const draws = fc.sample(fc.tuple(fc.nat(), fc.nat(), fc.nat()), {
    seed: 3339,
    numRuns: 1500,
    unbiased: true,
  });
  const places = recorded.map(placesIn);
  const verdicts = draws.map(([which, where, how]) => {
    const i = which % recorded.length;
    const [holder, key] = places[i][where % places[i].length];
    const whole = { ...holder };
    SPOILERS[how % SPOILERS.length](holder, key);
    const verdict = expectAgreement(recorded[i], `draw ${[which, where, how].join()}, at ${key}`);
    if (Array.isArray(holder)) holder.length = 0;
    delete Object.assign(holder, whole).surplus;
    return verdict;
  });
  // Some changes do no harm, so both verdicts are put to the test.
  expect(verdicts.filter(Boolean).length).toBeGreaterThan(150);
  expect(verdicts.filter((verdict) => !verdict).length).toBeGreaterThan(750);
});

test("an issue names the spoiled place, inside the action that was meant", () => {
  const payload = structuredClone(recorded.find(({ action }) => action === "closed"));
  payload.pull_request.head.repo.owner.id = "1";
  expect(() => PullRequestEvent.parse(payload)).toThrow(
    /^pull_request\.head\.repo\.owner\.id: expected integer, got string$/,
  );
});

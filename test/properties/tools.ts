// What a model may send by a tool's schema is accepted, unless it breaks a check of the Type's own.
import assert from "node:assert/strict";
import fc from "fast-check";
import { forAllValues, seeds, type Properties } from "./support/check.js";
import { wireSpec } from "./support/grammar.js";
import { SCALAR_LEAVES, STEP_LEAVES, TEXT_LEAVES, type Lib } from "./support/leaves.js";
import { build, fittingValues } from "./support/model.js";
import { Random } from "./support/random.js";

const KEYWORDS =
  "type enum format description items properties required additionalProperties anyOf $ref $defs".split(
    " ",
  );

function assertInSubset(schema): void {
  assert.deepEqual(
    Object.keys(schema).filter((key) => !KEYWORDS.includes(key)),
    [],
  );
  assert.equal(["type", "anyOf", "$ref"].filter((key) => key in schema).length, 1);
  assert.ok(!Array.isArray(schema.type) && (!schema.$ref || Object.keys(schema).length === 1));
  if (schema.type === "array") assertInSubset(schema.items);
  if (schema.type === "object") {
    assert.deepEqual(
      [schema.required.toSorted(), schema.additionalProperties],
      [Object.keys(schema.properties).sort(), false],
    );
  }
  [
    ...(schema.anyOf ?? []),
    ...Object.values({ ...schema.properties }),
    ...Object.values({ ...schema.$defs }),
  ].forEach(assertInSubset);
}

/** A value that fits the schema. It is made from that alone, as a model's is. */
function sampleOf(schema, root, random: Random, depth = 0): unknown {
  const inner = (part) => sampleOf(part, root, random, depth + 1);
  if (depth > 40) throw new RangeError("no finite value");
  if (schema.$ref) return inner(root.$defs[schema.$ref.split("/").pop()]);
  if (schema.anyOf) {
    const option = depth > 8 ? schema.anyOf.at(-1) : random.pick(schema.anyOf);
    return inner({ description: schema.description, ...option });
  }
  if (schema.enum) return random.pick(schema.enum);
  if (schema.type === "object")
    return Object.fromEntries(
      Object.entries(schema.properties).map(([key, part]) => [key, inner(part)]),
    );
  if (schema.type === "array") {
    const exactly = /exactly (\d+) item/.exec(schema.description)?.[1];
    return Array.from({ length: Number(exactly ?? (depth > 8 ? 0 : random.below(2))) }, () =>
      inner(schema.items),
    );
  }
  if (schema.format === "date-time") return "2026-01-31T09:00:00Z";
  return { string: "1", number: 1.5, integer: 1, boolean: true, null: null }[schema.type];
}

/** The leaves that accept every value of their JSON kind, or at least the one above. */
const UNCHECKED = [
  "string",
  "number",
  "integer",
  "boolean",
  "date",
  "bigint",
  "codeLike",
  "one",
  "enum",
  "shout",
  "keyOf",
  "label",
  "timestamp",
];
const CHECKED = Object.keys({ ...TEXT_LEAVES, ...SCALAR_LEAVES, ...STEP_LEAVES }).filter(
  (name) => !UNCHECKED.includes(name),
);
const hasChecks = new RegExp(`"(${[...CHECKED, "nonEmptyList", "absentOrTidy"].join("|")})"`);

const CHECK_CODES = [
  "too_short",
  "too_long",
  "below_minimum",
  "above_maximum",
  "invalid_format",
  "invalid_text",
  "invalid_value",
  "custom",
  "async",
];

export const tools = (t: Lib): Properties => ({
  "a tool, strict or not, reads what encode writes, with no wrapper around it": forAllValues(
    t,
    wireSpec,
    (type, value) => {
      for (const strict of [true, false]) {
        let tool, data;
        try {
          tool = t.toolSchema(type, { strict });
          data = t.encode(type, t.parse(type, value));
        } catch (error) {
          if (
            error instanceof t.ValidationError ||
            /^toolSchema: cannot express/.test(error.message)
          )
            continue;
          throw error;
        }
        assert.deepEqual(
          t.encode(type, tool.parse(data)),
          t.encode(type, t.json(type).parse(data)),
        );
      }
    },
    fittingValues,
  ),

  "a tool's validator accepts what fits its schema and its checks": fc.property(
    wireSpec,
    seeds,
    (spec, seed) => {
      // What such text must hold is said in words alone.
      fc.pre(!JSON.stringify(spec).includes('"jsonText"'));
      let tool, value;
      try {
        tool = t.toolSchema(build(t, spec).type);
        value = sampleOf(tool.jsonSchema, tool.jsonSchema, new Random(seed));
      } catch (error) {
        fc.pre(!/^toolSchema: cannot express|^no finite value/.test(error.message));
        throw error;
      }
      assert.equal(tool.jsonSchema.type, "object");
      assertInSubset(tool.jsonSchema);
      const excused = hasChecks.test(JSON.stringify(spec)) ? CHECK_CODES : [];
      const issues = tool.validate(value).match({ success: [], failure: (error) => error.issues });
      assert.deepEqual(
        issues.filter(({ code }) => !excused.includes(code)),
        [],
        JSON.stringify(value),
      );
    },
  ),
});

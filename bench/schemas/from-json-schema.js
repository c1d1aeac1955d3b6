import * as d from "./description.js";

const leaves = {
  string: d.string,
  number: d.number,
  integer: d.integer,
  boolean: d.boolean,
  null: d.onlyNull,
};

// In these schemas, the second part of an allOf only narrows fields of the first.
function narrow([base, narrower]) {
  const optional = base.optional.filter(
    (key) => !(key in narrower.fields) || narrower.optional.includes(key),
  );
  return d.object({ ...base.fields, ...narrower.fields }, optional);
}

function anyOf(options) {
  const others = options.filter((option) => option !== d.onlyNull);
  if (others.length === 0) return d.onlyNull;
  const node = others.length === 1 ? others[0] : d.union(others);
  return others.length < options.length ? d.nullable(node) : node;
}

/**
 * Reads the part of JSON Schema that GitHub's webhook schemas use. It drops `format`, which each
 * library defines differently, and `additionalProperties: false`.
 */
export function fromJSONSchema(root, definitions) {
  const shared = new Map();

  function definition(name) {
    if (!shared.has(name)) {
      shared.set(name, { ...read(definitions[name]), name: name.replace(/\W/g, "_") });
    }
    return shared.get(name);
  }

  function readObject({ properties, required = [], additionalProperties }) {
    if (!properties) return d.record(read(additionalProperties));
    return d.object(
      Object.fromEntries(Object.entries(properties).map(([key, field]) => [key, read(field)])),
      Object.keys(properties).filter((key) => !required.includes(key)),
    );
  }

  function readAs(type, schema) {
    if (type === "object") return readObject(schema);
    if (type === "array") return d.array(read(schema.items));
    if (type !== "null" && schema.enum) {
      return d.literal(...schema.enum.filter((value) => value !== null));
    }
    if (type in leaves) return leaves[type];
    throw new Error(`Unsupported schema: ${JSON.stringify(schema)}`);
  }

  function read(schema) {
    if (schema.$ref) return definition(schema.$ref.split("/").at(-1));
    if (schema.allOf) return narrow(schema.allOf.map(read));
    if (schema.oneOf) return anyOf(schema.oneOf.map(read));
    return anyOf([schema.type].flat().map((type) => readAs(type, schema)));
  }

  return read(root);
}

// Every library builds its schema from these nodes, so that all of them check the same things.
// Objects accept unknown keys. A node that is used twice is one object, and is translated once.

export const string = { kind: "string" };
export const number = { kind: "number" };
export const integer = { kind: "integer" };
export const boolean = { kind: "boolean" };
export const onlyNull = { kind: "null" };

export const literal = (...values) => ({ kind: "literal", values });
export const nullable = (child) => ({ kind: "nullable", children: [child] });
export const array = (child) => ({ kind: "array", children: [child] });
export const record = (child) => ({ kind: "record", children: [child] });
export const union = (children) => ({ kind: "union", children });
export const tagged = (tag, children) => ({ kind: "tagged", tag, children });
export const object = (fields, optional = []) => ({ kind: "object", fields, optional });

/**
 * `builders` has a function per kind of node, and three more: `optional` and `optionalKey` mark a
 * field on its type or on its key, and `definition` may wrap a node that has a `name`.
 */
export function translate(root, builders) {
  const { optional = (type) => type, optionalKey = (key) => key } = builders;
  const built = new Map();

  function fieldsOf(node) {
    return Object.fromEntries(
      Object.entries(node.fields).map(([key, field]) =>
        node.optional.includes(key)
          ? [optionalKey(key), optional(visit(field))]
          : [key, visit(field)],
      ),
    );
  }

  function build(node) {
    const builder = builders[node.kind];
    switch (node.kind) {
      case "object":
        return builder(fieldsOf(node), node);
      case "literal":
        return builder(node.values);
      case "union":
        return builder(node.children.map(visit));
      case "tagged":
        return builder(node.children.map(visit), node.tag);
      default:
        return node.children ? builder(visit(node.children[0])) : builder();
    }
  }

  function visit(node) {
    if (!built.has(node)) {
      const type = build(node);
      built.set(
        node,
        node.name && builders.definition ? builders.definition(type, node.name) : type,
      );
    }
    return built.get(node);
  }

  return visit(root);
}

// JSON that fits a Type, or nearly does. It is made from the Type, so it owes nothing to the schema.
import fc from "fast-check";
import * as t from "sumguard";

const MOMENT = "2026-01-31T09:00:00.000Z";

const TEXTS = [
  ...["", "a", "b", "ab", " a ", "a.b", "b.", "abc", "😀", "😀😀", "5", "-12", "1.5", "small"],
  ...[MOMENT, "2026-01-31T09:00:00+05:30", "2026-04-31T09:00:00Z", "2026-01-31T09:00:00"],
  ...["2026-01-31", "2026-02-30", "09:00:00", "09:00:00.5Z", "24:00:00", "a@example.com", "a@"],
  ...["https://example.com/a?b", "HTTP://example.com", "wss://example.com", "ftp://example.com"],
  ...["123e4567-e89b-42d3-a456-426614174000", "123e4567-e89b-92d3-a456-426614174000"],
  ...["192.0.2.1", "192.0.2.256", "2001:db8::1", "2001::db8::1", "YQ==", "YWI=", "Y===", "YQ="],
];
const NUMBERS = [0, 1, 2, 3, 4, -1, -2, -3, 0.5, 1.5, 2 ** 53 - 1, 2 ** 53, -(2 ** 53)];

const text = fc.constantFrom(...TEXTS);
const number = fc.constantFrom(...NUMBERS);
const primitive = fc.oneof(text, number, fc.constantFrom(null, true, false));
const listOf = (item) => fc.array(item, { maxLength: 3 });
const hashOf = (item) =>
  fc.dictionary(fc.constantFrom("a", "b", "ab", "type"), item, {
    maxKeys: 2,
    noNullPrototype: true,
  });
const anything = fc.oneof(
  { weight: 3, arbitrary: primitive },
  listOf(primitive),
  hashOf(primitive),
);

const mostly = (usual, rare) => fc.oneof({ weight: 6, arbitrary: usual }, rare);

function objectOf(entries) {
  const fields = entries.map(([key, value]) =>
    mostly(
      value.map((item) => [[key, item]]),
      fc.constant([]),
    ),
  );
  const surplus = mostly(fc.constant([]), fc.constant([["surplus", 1]]));
  return fc.tuple(...fields, surplus).map((parts) => Object.fromEntries(parts.flat()));
}

/** Each variant's tag and members, in the places where its layout has them. */
function laidOut(sum, depth) {
  const forms = sum.sentVariants().map(({ node, envelope }) => {
    const { tagKey, contentKey } = envelope;
    const parts = node.children.map((child) => near(child, depth + 2));
    const members = node.spelling.wireKeys.map((key, i) => [key, parts[i]]);
    const tag = mostly(fc.constant(envelope.tag), primitive);
    const usual = {
      none: () => fc.constant(null),
      member: () => parts[0],
      list: () => fc.tuple(...parts),
      members: () => objectOf(members),
    }[envelope.content]();
    const content = mostly(usual, anything);
    if (!sum.layout.isTagged) return content;
    const rest = contentKey === undefined ? members : [[contentKey, content]];
    return mostly(objectOf(tagKey === undefined ? rest : [[tagKey, tag], ...rest]), tag);
  });
  return fc.oneof(...forms);
}

function shaped(node, depth) {
  const { kind, spelling, info, args, force } = node;
  const keys = spelling?.wireKeys;
  if (force) return depth > 6 ? primitive : near(force(), depth + 1);
  if (kind === "sum" && !node.layout.isOwn) return laidOut(node, depth);
  const parts = node.children.map((child) => near(child, depth + 1));
  if (keys) {
    const entries = keys.map((key, i) => [key, parts[i]]);
    if (!info?.sum.tag) return objectOf(entries);
    const tag = mostly(fc.constant(info.name), primitive);
    // An enum's schema has only the names, as the manual says.
    if (info.sum.isEnum) return tag;
    return mostly(objectOf([[info.sum.tag, tag], ...entries]), tag);
  }
  if (/^(arrayOf|setOf|iterableOf)$/.test(kind)) return listOf(parts[0]);
  if (kind === "hashOf") return hashOf(parts[1]);
  if (kind === "tuple") return fc.tuple(...parts);
  if (parts.length) return fc.oneof(...parts);
  if (kind === "literal") return fc.constantFrom(...args.map((arg) => t.encode(t.unknown, arg)));
  if (kind === "date") return mostly(fc.constant(MOMENT), text);
  if (kind === "number" || kind === "integer") return number;
  return /^(string|bigint|format)$/.test(kind) ? text : anything;
}

const near = (node, depth) => mostly(shaped(node, depth), anything);

export const nearValues = (type, numRuns) => [
  ...fc.sample(near(type["~node"], 0), { seed: 6, numRuns }),
  ...TEXTS,
  ...NUMBERS,
  null,
  [],
  {},
];

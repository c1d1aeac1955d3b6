// A serializer that is driven by a schema writes a value with the first option of an `anyOf` that
// fits, and drops the keys which that one does not list. Under `{ id } | { id, note }` it would
// drop every `note`. So on the output side, such an option goes behind the one that it would cut.
import type { Field, Variant, Wire } from "../wire-model/model.js";

/** Stands among the fields for all the keys that an open object may have besides. No real key is a symbol. */
const OTHER_KEYS = {
  key: /* @__PURE__ */ Symbol("other keys"),
  type: { kind: "any" },
  isRequired: false,
} as const;

/** The fields of one object that an option may write. */
type Fields = readonly (Pick<Field, "key" | "type" | "isRequired"> | typeof OTHER_KEYS)[];

/** A lazy Type may stand for itself. */
const MAX_HOPS = 20;

function fieldsOfVariant({ tag, tagKey, contentKey, content }: Variant, hops: number): Fields[] {
  if (contentKey === undefined) return content ? objectsOf(content, hops) : [];
  const held = { key: contentKey, type: { kind: "any" }, isRequired: false } as const;
  if (tagKey === undefined) return [[{ ...held, isRequired: true }]];
  return [[{ key: tagKey, type: { kind: "enum", values: [tag] }, isRequired: true }, held]];
}

function objectsOf(wire: Wire, hops = 0): Fields[] {
  const inside = (part: Wire) => (hops < MAX_HOPS ? objectsOf(part, hops + 1) : []);
  switch (wire.kind) {
    case "reference":
      return wire.notes?.override ? [] : inside(wire.target());
    case "object":
      return [wire.unknownKeys === "keep" ? [...wire.fields, OTHER_KEYS] : wire.fields];
    case "map":
      return [[OTHER_KEYS]];
    case "nullable":
      return inside(wire.inner);
    case "union":
      return wire.options.flatMap(inside);
    case "choice":
      return wire.variants.flatMap((variant) => fieldsOfVariant(variant, hops + 1));
    case "intersection": {
      const sides = wire.parts.map(({ type }) => inside(type)).filter((objects) => objects.length);
      const [first = [], ...others] = sides;
      return first.map((fields) => [...fields, ...others.flat(2)]);
    }
    default:
      return [];
  }
}

function constantsOf(wire: Wire): readonly unknown[] | undefined {
  const target = wire.kind === "reference" ? wire.target() : wire;
  return target.kind === "enum" ? target.values : undefined;
}

/** Whether an object with the fields `later` may fit `earlier`, and yet has a key that this lacks. */
function cuts(earlier: Fields, later: Fields): boolean {
  if (earlier.includes(OTHER_KEYS)) return false;
  const mayFit = earlier.every(({ key, type, isRequired }) => {
    const other = later.find((field) => field.key === key);
    if (!other) return !isRequired || later.includes(OTHER_KEYS);
    const [own, others] = [constantsOf(type), constantsOf(other.type)];
    return !own || !others || own.some((value) => others.includes(value));
  });
  return mayFit && later.some(({ key }) => !earlier.some((field) => field.key === key));
}

/** The options in their order, but for each that an earlier one would cut, which moves before that. */
export function inSerializerOrder<Option>(
  options: readonly Option[],
  wireOf: (option: Option) => Wire | undefined,
): Option[] {
  const ordered: { option: Option; objects: Fields[] }[] = [];
  for (const option of options) {
    const wire = wireOf(option);
    const objects = wire ? objectsOf(wire) : [];
    const at = ordered.findIndex((earlier) =>
      earlier.objects.some((fields) =>
        objects.some((own) => cuts(fields, own) && !cuts(own, fields)),
      ),
    );
    ordered.splice(at < 0 ? ordered.length : at, 0, { option, objects });
  }
  return ordered.map(({ option }) => option);
}

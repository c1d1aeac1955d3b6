// From a description to the Type, and to values that are meant to fit it.
import { show, withNamedMembers, type Fields, type Spec } from "./grammar.js";
import { LEAVES, type AnyType, type Lib } from "./leaves.js";
import { Random } from "./random.js";
import { behindProxy, calls, junk, snapshot, spoil } from "./values.js";

/** Which `withKeys` refuses. */
const mayIntersectHash = (spec: Spec) =>
  [/"intersection"/, /"object"|"hashOf"/].every((word) => word.test(show(spec)));

/** `fuel` is how many more levels of recursion a value may have. */
type Fit = (random: Random, fuel: number) => unknown;

export interface Model {
  readonly type: AnyType;
  readonly fit: Fit;
}

class Row {}

const model = (type: AnyType, fit: Fit): Model => ({ type, fit });
const typesOf = (models: Model[]) => models.map(({ type }) => type);
const anyOf =
  (fits: Fit[]): Fit =>
  (random, fuel) =>
    random.pick(fits)(random, fuel);
const listOf =
  (fit: Fit): Fit =>
  (random, fuel) =>
    random.oneIn(6) ? Array(2).fill(fit(random, fuel)) : random.list(3, () => fit(random, fuel));
const tupleOf =
  (models: Model[]): Fit =>
  (random, fuel) =>
    models.map(({ fit }) => fit(random, fuel));
const mapped =
  (fit: Fit, change: (value: never, random: Random) => unknown): Fit =>
  (random, fuel) =>
    change(fit(random, fuel) as never, random);
const setOf = (fit: Fit) =>
  mapped(listOf(fit), (items, random) =>
    random.oneIn(6) ? behindProxy(new Set(items)) : new Set(items),
  );
const repeat = (fit: Fit, [min, max]: number[], random: Random, fuel: number) =>
  Array.from({ length: Math.min(min + random.below(3), max) }, () => fit(random, fuel));

/** Objects with these fields: some in another order, with a key too many, or not plain. */
const recordOf =
  (fields: [string, Pick<Model, "fit">][]): Fit =>
  (random, fuel) => {
    const entries = fields
      .map(([key, { fit }]) => [key, fit(random, fuel)])
      .filter(([, value]) => value !== undefined || random.oneIn(2));
    if (random.oneIn(4)) entries.reverse();
    if (random.oneIn(8)) entries.push(["extra", 1]);
    const record = Object.fromEntries(entries);
    if (!random.oneIn(5)) return record;
    return random.pick([
      () => Object.setPrototypeOf(record, null),
      () => Object.setPrototypeOf(record, Row.prototype),
      () => Object.create(record),
      () => new Proxy(record, {}),
    ])();
  };

const constant = (value: unknown) => ({ fit: () => value });

/** @param again What `["again"]` stands for: the nearest recursive Type or sum around it. */
export function build(t: Lib, spec: Spec, again?: Model): Model {
  if (typeof spec === "string") {
    const [make, fitting] = LEAVES[spec];
    return model(make(t), (random) => random.pick(fitting()));
  }
  const part = (inner: Spec) => build(t, inner, again);
  const fieldsOf = (fields: Fields, self = again) =>
    fields.map(([key, inner]): [string, Model] => [key, build(t, inner, self)]);
  const declare = (fields: [string, Model][], positional = false) =>
    positional
      ? fields.map(([key, { type }]) => ({ [key]: type }))
      : Object.fromEntries(fields.map(([key, { type }]) => [key, type]));
  const struct = (fields: [string, Model][], unknownKeys?) =>
    model(t.struct(declare(fields), { unknownKeys }), recordOf(fields));
  const union = (options: Model[]) =>
    model(t.union(...typesOf(options)), anyOf(options.map(({ fit }) => fit)));
  const wrap =
    (make: (type: AnyType) => AnyType, refit = (fit: Fit) => fit) =>
    (inner: Spec) => {
      const { type, fit } = part(inner);
      return model(make(type), refit(fit));
    };
  const or =
    (...values: unknown[]) =>
    (fit: Fit) =>
      anyOf([fit, fit, (random) => random.pick(values)]);
  /** Plain data, or now and then the instance that it parses to. */
  const revived = (type: () => AnyType, fit: Fit) =>
    mapped(fit, (data, random) =>
      random.oneIn(3) ? (t.validate(type(), data).value ?? data) : data,
    );
  const wrapperOf = (type: AnyType, cases: Fit[]) =>
    model(type, again ? anyOf(cases) : revived(() => type, anyOf(cases)));
  const caseOf = (name: string, key: string, inner: Model) =>
    recordOf([
      ["type", constant(name)],
      [key, inner],
    ]);
  /** Wraps a Type that needs one of its own values at once, and so cannot wait for `again`. */
  const withSample = (inner: Spec, make: (type: AnyType, sample: unknown) => AnyType) => {
    const { type, fit } = build(t, inner);
    const sample = fit(new Random(1), 1);
    // A default is copied, which takes reading it.
    const isData =
      sample !== undefined && typeof sample !== "function" && !snapshot(sample).includes("sealed");
    const fits = isData && t.is(type, sample);
    return model(fits ? make(type, sample) : type, fits ? or(undefined)(fit) : fit);
  };
  const tie = (body: Spec) => {
    const self = model(
      t.lazy(() => whole.type),
      (random, fuel) => whole.fit(random, fuel),
    );
    const whole = build(t, body, self);
    return whole;
  };
  const firstKey = (type: AnyType) =>
    t
      .describe(type)
      .fields.slice(0, 1)
      .map(({ name }) => name);

  const builders: Record<string, (...args: never[]) => Model> = {
    optional: wrap(t.optional, or(undefined)),
    exactOptional: wrap(t.exactOptional, or(undefined)),
    nullable: wrap(t.nullable, or(null)),
    nullish: wrap(t.nullish, or(null, undefined)),
    withDefault: (inner) => withSample(inner, t.withDefault),
    withFallback: (inner) =>
      withSample(inner, (type, sample) => t.withFallback(type, () => t.parse(type, sample))),
    not: wrap(t.not, () => junk),
    brand: wrap((type) => t.brand(type, "Id")),
    readonly: wrap(t.readonly),
    annotate: wrap((type) => t.annotate(type, { title: "Title" })),
    withMessage: wrap((type) => t.withMessage(type, 'not "this"')),
    refined: wrap((type) =>
      t.compose(
        type,
        t.refine((value) => value !== 1),
      ),
    ),
    lazy: wrap((type) => t.lazy(() => type)),
    json: wrap(t.json),
    coerce: wrap(t.coerce, (fit) =>
      mapped(fit, (value) => (/number|boolean|bigint/.test(typeof value) ? ` ${value}` : value)),
    ),
    partial: wrap(t.partial),
    required: wrap(t.required),
    deepPartial: wrap(t.deepPartial),
    deepStrict: wrap(t.deepStrict),
    pick: wrap((type) => t.pick(type, ...firstKey(type))),
    omit: wrap((type) => t.omit(type, ...firstKey(type))),
    arrayOf: wrap(t.arrayOf, listOf),
    nonEmptyList: wrap((type) => t.arrayOf(type).pipe(t.nonEmpty), listOf),
    iterableOf: wrap(t.iterableOf, (fit) =>
      mapped(listOf(fit), (items, random) => (random.oneIn(2) ? items : new Set(items))),
    ),
    setOf: wrap(t.setOf, setOf),
    notedSet: (inner: Spec, note: string) =>
      wrap(
        (type) => t.setOf(type).pipe(t[note](t.maxLength(9), note === "annotate" ? {} : "few")),
        setOf,
      )(inner),
    absentOrTidy: wrap((type) => t.exactOptional(type).pipe(t.trim), or(undefined)),
    tuple: (items: Spec[]) => {
      const models = items.map(part);
      return model(t.tuple(...typesOf(models)), tupleOf(models));
    },
    mapOf: (...pair: Spec[]) => {
      const models = pair.map(part);
      const fit = mapped(listOf(tupleOf(models)), (entries) => new Map(entries));
      return model(t.mapOf(...typesOf(models)), fit);
    },
    hashOf: (...pair: Spec[]) => {
      const models = pair.map(part);
      return model(
        t.hashOf(...typesOf(models)),
        mapped(listOf(tupleOf(models)), (entries: unknown[][]) =>
          Object.fromEntries(
            entries.map(([key, item]) => [t.isVariant(key) ? key.type : key, item]),
          ),
        ),
      );
    },
    struct: (fields: Fields, unknownKeys) => struct(fieldsOf(fields), unknownKeys),
    extend: (base: Spec, fields: Fields) => {
      const [{ type, fit }, added] = [part(base), fieldsOf(fields)];
      const isKept = ([key]: [string, unknown]) => !fields.some(([name]) => name === key);
      return model(t.extend(type, declare(added)), (random, fuel) => ({
        ...Object.fromEntries(Object.entries(fit(random, fuel)).filter(isKept)),
        ...recordOf(added)(random, fuel),
      }));
    },
    union: (options: Spec[]) => union(options.map(part)),
    tagged: (key: string, cases: [unknown, Fields][], untagged?: Spec) =>
      union([
        ...cases.map(([tag, fields]) =>
          struct([[key, model(t.literal(tag), () => tag)], ...fieldsOf(fields)]),
        ),
        ...(untagged ? [part(untagged)] : []),
      ]),
    intersection: (sides: Spec[]) => {
      const models = sides.map(part);
      const fit = mapped(tupleOf(models), (values: unknown[], random) =>
        sides.some((side) => typeof side === "string") || random.oneIn(4)
          ? random.pick(values)
          : Object.fromEntries(values.flatMap(entriesOf)),
      );
      return model(t.intersection(...typesOf(models)), fit);
    },
    sequence: (parts: [Spec, number[]][]) => {
      const models = parts.map(([inner]) => part(inner));
      return model(
        t.schema(models.map(({ type }, i) => t.many(type, ...parts[i][1]))),
        (random, fuel) => models.flatMap(({ fit }, i) => repeat(fit, parts[i][1], random, fuel)),
      );
    },
    entries: (rules: [Spec, Spec, number[]][]) => {
      const pairs = rules.map(([key, value]) => [part(key), part(value)]);
      const pattern = pairs.map(([key, value], i) => [
        t.many(key.type, ...rules[i][2]),
        value.type,
      ]);
      return model(t.schema(new Map(pattern)), (random, fuel) => {
        const entries = pairs.flatMap((pair, i) =>
          repeat(tupleOf(pair), rules[i][2], random, fuel),
        );
        return random.oneIn(2) ? new Map(entries) : Object.fromEntries(entries);
      });
    },
    maybe: (inner: Spec) => {
      const value = part(inner);
      const just = caseOf("just", "value", value);
      return wrapperOf(t.maybe(value.type), [just, just, or("nothing")(() => t.Maybe.nothing)]);
    },
    result: (...pair: Spec[]) => {
      const [value, error] = pair.map(part);
      const cases = [caseOf("success", "value", value), caseOf("failure", "error", error)];
      return wrapperOf(t.result(value.type, error.type), cases);
    },
    // Each sum inside is declared with `definePlain`.
    plain: (inner: Spec) =>
      build({ ...t, define: t.definePlain } as Lib, withNamedMembers(inner), again),
    list: (names: string[]) => {
      const type = t.define("List", names);
      return wrapperOf(type, [(random) => random.pick(names)]);
    },
    sum: (cases: [string, Fields][], { positional, ...options }, tag: string, grows: boolean) => {
      const self = model(t.self, (random, fuel) => fit(random, fuel));
      const variants = cases.map(([name, fields]) => [name, fieldsOf(fields, self)] as const);
      const type = t.define(
        "Sum",
        Object.fromEntries(variants.map(([name, fields]) => [name, declare(fields, positional)])),
        {
          ...options,
          tag,
          fallback: grows ? cases.find(([, { length }]) => !length)?.[0] : undefined,
        },
      );
      const plain = variants.map(([name, fields]) => recordOf([[tag, constant(name)], ...fields]));
      const fit = revived(() => type, anyOf(plain));
      return model(type, fit);
    },
    laidOut: (
      cases: [string, Fields][],
      { positional, ...options },
      kind: string,
      wantsRenaming: boolean,
    ) => {
      const isRenamed = wantsRenaming && !mayIntersectHash(cases);
      const self = model(t.self, (random, fuel) => fit(random, fuel));
      const variants = cases.map(([name, fields]) => [name, fieldsOf(fields, self)] as const);
      const Sum = t.define(
        "Sum",
        Object.fromEntries(variants.map(([name, fields]) => [name, declare(fields, positional)])),
        options,
      );
      const tagOf = (name: string, fields: unknown[], i: number) =>
        (kind === "external" ? (fields.length ? undefined : i) : [0, true][i]) ?? `${name}!`;
      const tags = Object.fromEntries(
        variants.map(([name, fields], i) => [name, tagOf(name, fields, i)]),
      );
      const layout = {
        internal: { tag: "t", tags },
        adjacent: { tag: "t", content: "c", tags },
        external: { tags },
      }[kind];
      const keys = variants.flatMap(([, fields]) => fields.map(([key]) => key));
      const laidOut = t.withLayout(Sum, { kind, ...layout });
      const type = isRenamed
        ? t.withKeys(laidOut, Object.fromEntries(keys.map((key) => [key, `${key}?`])))
        : laidOut;
      const forms = variants.map(([name, fields]): Fit => {
        const members = fields.map(([key, field]): [string, Model] => [
          isRenamed ? `${key}?` : key,
          field,
        ]);
        const listed =
          fields.length > 1 ? tupleOf(fields.map(([, field]) => field)) : fields[0]?.[1].fit;
        const content = {
          fit: !fields.length ? () => null : positional ? listed : recordOf(members),
        };
        if (kind === "untagged") return content.fit;
        if (kind === "external") return recordOf([[String(tags[name]), content]]);
        return recordOf([
          ["t", constant(tags[name])],
          ...(kind === "internal" ? members : [["c", content] as never]),
        ]);
      });
      const fit = again ? anyOf(forms) : revived(() => type, anyOf(forms));
      return model(type, fit);
    },
    renamed: ([, fields, unknownKeys]: [string, Fields, string], isSent: boolean) => {
      const models = fieldsOf(fields);
      if (mayIntersectHash(fields)) return struct(models, unknownKeys);
      const keys = Object.fromEntries(fields.map(([key]) => [key, `${key}?`]));
      const sent = recordOf(models.map(([key, field]) => [keys[key], field]));
      return model(
        t.withKeys(struct(models, unknownKeys).type, keys),
        isSent ? sent : anyOf([sent, recordOf(models)]),
      );
    },
    // Only `next` and the like change, so most values still fit.
    restyled: (inner: Spec) => {
      const { type, fit } = part(inner);
      return /"(?:__proto__|again|lazy|intersection|recursive\w*)"/.test(show(inner))
        ? model(type, fit)
        : model(
            t.withKeys(
              type,
              show(inner).length % 2 ? "kebab-case" : (key) => key.replace("next", "NEXT"),
            ),
            fit,
          );
    },
    rest: (fields: Fields, inner: Spec) => {
      const [models, rest] = [fieldsOf(fields), part(inner)];
      return model(
        t.struct(declare(models), { rest: rest.type }),
        recordOf([...models, ["more", rest]]),
      );
    },
    withRule: (fields: Fields) => {
      const [{ type, fit }, [[key]]] = [struct(fieldsOf(fields)), fields];
      const rule = (own, report) => {
        calls.push("withRule");
        if (typeof own[key] === "number") report("a number", { path: [key] });
      };
      return model(t.withRule(type, [key], rule), fit);
    },
    generic: (inner: Spec) => {
      const item = part(inner);
      const List = t.defineGeneric("List", (Item) => ({
        nil: {},
        cons: { head: Item, tail: t.self },
      }));
      const tail = { fit: (random, fuel) => (fuel ? fit(random, fuel - 1) : "nil") };
      const { type, fit } = wrapperOf(List.of(item.type), [
        () => "nil",
        recordOf([
          ["type", constant("cons")],
          ["head", item],
          ["tail", tail],
        ]),
      ]);
      return model(type, fit);
    },
    group: (inner: Spec) => {
      const item = build(t, inner);
      const { Even } = t.defineGroup({
        Even: { end: {}, on: { odd: t.ref("Odd") } },
        Odd: { on: { item: item.type, even: t.ref("Even") } },
      });
      const even = { fit: (random, fuel) => (fuel ? fit(random, fuel - 1) : "end") };
      const odd = {
        fit: recordOf([
          ["type", constant("on")],
          ["item", item],
          ["even", even],
        ]),
      };
      const { fit } = wrapperOf(Even, [() => "end", caseOf("on", "odd", odd as Model)]);
      return model(Even, fit);
    },
    open: (inner: Spec) => {
      const item = build(t, inner);
      const type = t.define(
        "Open",
        { known: { item: item.type }, other: { raw: t.unknown } },
        { fallback: "other" },
      );
      return wrapperOf(
        type,
        ["known", "other", "new"].map((name) => caseOf(name, "item", item)),
      );
    },
    ruled: (inner: Spec) => {
      const item = build(t, inner);
      const only = ({ item }, report) => {
        calls.push("rule");
        if (typeof item === "number") report("a number", { path: ["item"] });
      };
      const type = t.define(
        "Ruled",
        { only: { item: item.type } },
        { frozen: true, rules: { only } },
      );
      return wrapperOf(type, [caseOf("only", "item", item)]);
    },
    error: (members: Fields) => {
      const fields = members.map(([key, inner]): [string, Model] => [key, build(t, inner)]);
      class Failed extends t.defineError("Failed", declare(fields)) {}
      return wrapperOf(Failed, [recordOf([["type", constant("Failed")], ...fields])]);
    },
    named: (members: Fields, { positional, ...options }) => {
      const fields = fieldsOf(
        members,
        model(t.self, (random, fuel) => fit(random, fuel)),
      );
      class Named extends t.defineStruct("Named", declare(fields, positional), options) {}
      const fit = revived(() => Named, recordOf(fields));
      return model(Named, fit);
    },
    recursive: (body: Spec) => tie(["tuple", [body, ["again", "next"]]]),
    recursiveUnion: (body: Spec) => tie(["union", [body, ["again", "next"], ["again", "items"]]]),
    again: (through: string) => {
      const { type, fit } = again ?? part("integer");
      return through === "items"
        ? model(t.arrayOf(type), (random, fuel) => random.list(fuel, () => fit(random, fuel - 1)))
        : model(t.struct({ next: t.optional(type) }), (random, fuel) =>
            fuel ? { next: fit(random, fuel - 1) } : {},
          );
    },
  };
  const [kind, ...args] = spec;
  return builders[kind](...(args as never[]));
}

function entriesOf(value: unknown): [string, unknown][] {
  try {
    return Object.entries(value as object);
  } catch {
    return [];
  }
}

export const fittingValues = ({ fit }: Model, seed: number): unknown[] =>
  [0, 1, 2, 3].map((offset) => fit(new Random(seed + offset), 2));

/** Three values that are meant to fit, three that nearly do, and one of any kind. */
export function valuesFor({ fit }: Model, seed: number): unknown[] {
  const random = new Random(seed);
  const fitting = () => fit(random, 2);
  const near = () => spoil(fitting(), random);
  return [fitting(), near(), fitting(), near(), fitting(), spoil(near(), random), junk(random)];
}

// The table of features. Each row is tried inside and around every other, so a new feature is one new row.
import type { AnyType, Lib } from "../properties/support/leaves.js";
import { ALARM, pathTo } from "./data.js";

export interface Feature {
  /** The feature around `inner`. `example` is an output of `inner`, where one is known. */
  readonly type: (inner: AnyType, example?) => AnyType;
  /** An output of the result, from one of `inner`. Without it, the two are the same. */
  readonly output?: (value, type) => unknown;
  /** Whether the result has any output for this one of `inner`. */
  readonly takes?: (value) => boolean;
  /** The laws that hold for this row alone, and what makes it an exception to others. */
  readonly is?: readonly Trait[];
}

export type Trait =
  /** It changes no verdict, output or JSON form. */
  | "neutral"
  /** It gives the same before a derivation as after it. */
  | "commuting"
  | "derivation"
  /** Keys are sent in its style, so none may be written as it was declared. */
  | "style"
  /** What one option refuses, another may accept. */
  | "forgiving";

/** Reports the text `ALARM`, wherever it is in the value, and nothing else. */
export function alarm(value, report): undefined {
  const path = pathTo(ALARM, value);
  if (path) report("alarm", { path });
}

const withTildes = (key: string) => key.replace(/[A-Z]/g, (capital) => `~${capital.toLowerCase()}`);

export function featuresOf(t: Lib): Record<string, Feature> {
  // Whatever has fields has these two, so that any derivation applies to any holder.
  const fields = (mainPart) => ({ rowId: t.integer, mainPart });
  const filled = (mainPart) => ({ rowId: 1, mainPart });
  const variants = (inner) => ({ none: {}, held: fields(inner) });
  const held = (value, Sum) => Sum.held(filled(value));
  const instance = (value, Class) => new Class(filled(value));

  const struct = (options?): Feature => ({
    type: (inner) => t.struct(fields(inner), options),
    output: filled,
  });
  const layout = (options): Feature => ({ type: (inner) => t.withLayout(inner, options) });
  const neutral = (type): Feature => ({ type, is: ["neutral"] });
  const derivation = (type, output?): Feature => ({ type, output, is: ["derivation"] });

  const modifiers: Record<string, Feature> = {
    "withKeys snake_case": {
      type: (inner) => t.withKeys(inner, "snake_case"),
      is: ["commuting", "style"],
    },
    "withKeys PascalCase": {
      type: (inner) => t.withKeys(inner, "PascalCase"),
      is: ["commuting", "style"],
    },
    "withKeys by a function": {
      type: (inner) => t.withKeys(inner, withTildes),
      is: ["commuting", "style"],
    },
    "withKeys given": {
      type: (inner) => t.withKeys(inner, { mainPart: "main" }),
      is: ["commuting"],
    },
    "withLayout internal": layout({ kind: "internal", tag: "t", tags: { held: 7 } }),
    "withLayout with a boolean tag": layout({ kind: "internal", tag: "ok", tags: { held: true } }),
    "withLayout adjacent": layout({ kind: "adjacent", content: "c" }),
    "withLayout external": layout({ kind: "external", tags: { held: "H" } }),
    "withLayout untagged": layout({ kind: "untagged" }),
    withJSON: {
      type: (inner) =>
        t.withJSON(inner, t.struct({ box: t.literal(true), boxed: inner }), {
          encode: (boxed) => ({ box: true, boxed }),
          decode: ({ boxed }) => boxed,
        }),
    },
    json: { type: t.json, is: ["commuting"] },
    coerce: { type: (inner) => t.coerce(inner), is: ["commuting"] },
    annotate: neutral((inner, example) =>
      t.annotate(inner, { description: "a note", ...(example && { examples: [example] }) }),
    ),
    withMessage: neutral((inner) => t.withMessage(inner, "a message")),
    brand: neutral((inner) => t.brand(inner, "Brand")),
    readonly: neutral((inner) => t.readonly(inner)),
    refine: neutral((inner) =>
      t.compose(
        inner,
        t.refine(() => true),
      ),
    ),
    rule: neutral((inner) => t.compose(inner, t.rule(alarm))),
    withRule: neutral((inner) => t.withRule(inner, ["mainPart"], alarm)),
  };

  const derivations: Record<string, Feature> = {
    extend: derivation(
      (inner) =>
        t.extend(inner, {
          addedAt: t.date,
          addedRows: t.arrayOf(t.struct({ unitPrice: t.withDefault(t.number, 0) })),
        }),
      (value) => ({ ...value, addedAt: new Date(0), addedRows: [{ unitPrice: 5 }] }),
    ),
    pick: {
      type: (inner) => t.pick(inner, "mainPart"),
      output: ({ mainPart }) => ({ mainPart }),
      // It drops a sum's tag, and another variant may then take what this one refuses.
      is: ["derivation", "forgiving"],
    },
    omit: derivation(
      (inner) => t.omit(inner, "rowId"),
      ({ rowId: _, ...others }) => others,
    ),
    partial: derivation(
      (inner) => t.partial(inner, "rowId"),
      ({ rowId: _, ...others }) => others,
    ),
    required: derivation(
      (inner) => t.required(inner, "mainPart"),
      (value) => ({ ...value }),
    ),
    deepPartial: derivation((inner) => t.deepPartial(inner)),
    deepStrict: derivation((inner) => t.deepStrict(inner)),
    fieldsOf: {
      ...derivation(
        (inner) => t.fieldsOf(inner).mainPart,
        ({ mainPart }) => mainPart,
      ),
      takes: (value) => value.mainPart !== undefined,
    },
    keyOf: {
      ...derivation(t.keyOf, () => "mainPart"),
      takes: (value) => value.mainPart !== undefined,
    },
  };

  const holders: Record<string, Feature> = {
    struct: struct(),
    "struct that rejects": struct({ unknownKeys: "reject" }),
    "struct that keeps": struct({ unknownKeys: "keep" }),
    "struct with a rest": struct({ rest: t.string }),
    "named struct": {
      type: (inner) => t.defineStruct("Named", fields(inner), { rule: alarm }),
      output: instance,
    },
    error: { type: (inner) => t.defineError("Failed", fields(inner)), output: instance },
    sum: { type: (inner) => t.define("Sum", variants(inner)), output: held },
    "frozen sum with a rule": {
      type: (inner) => t.define("Ruled", variants(inner), { frozen: true, rules: { held: alarm } }),
      output: held,
    },
    "positional sum": {
      type: (inner) =>
        t.define("Listed", { held: [{ mainPart: inner }] }, { rules: { held: alarm } }),
      output: (value, Sum) => Sum.held(value),
    },
    "sum with a fallback": {
      type: (inner) =>
        t.define("Open", { held: fields(inner), other: ["sent"] }, { fallback: "other" }),
      output: held,
      is: ["forgiving"],
    },
    "plain sum": { type: (inner) => t.definePlain("Plain", variants(inner)), output: held },
    "frozen plain sum with a rule and a fallback": {
      type: (inner) =>
        t.definePlain(
          "OpenPlain",
          { held: fields(inner), other: { sent: t.unknown } },
          { frozen: true, rules: { held: alarm }, fallback: "other" },
        ),
      output: held,
      is: ["forgiving"],
    },
    group: {
      type: (inner) =>
        t.defineGroup({
          A: { ...variants(inner), next: { b: t.ref("B") } },
          B: { a: { a: t.ref("A") } },
        }).A,
      output: held,
    },
    "generic sum": {
      type: (inner) => t.defineGeneric("Generic", (Item) => variants(Item)).of(inner),
      output: (value, Sum) => Sum.parse({ type: "held", ...filled(value) }),
    },
    maybe: { type: t.maybe, output: (value) => t.Maybe.just(value) },
    union: {
      type: (inner) => t.union(t.struct({ rowId: t.integer }), inner),
      takes: (value) => value.rowId === undefined || value.mainPart !== undefined,
      is: ["forgiving"],
    },
    intersection: {
      type: (inner) => t.intersection(inner, t.struct({ extraNote: t.string })),
      output: (value) => ({ ...value, extraNote: "extra" }),
      // The values of a hash would have to fit the added field too.
      takes: (value) => value?.constructor === Object && !("k" in value),
    },
    arrayOf: { type: t.arrayOf, output: (value) => [value] },
    tuple: { type: (inner) => t.tuple(t.integer, inner), output: (value) => [1, value] },
    setOf: { type: t.setOf, output: (value) => new Set([value]) },
    mapOf: {
      type: (inner) => t.mapOf(t.string, inner),
      output: (value) => new Map([["k", value]]),
    },
    hashOf: { type: (inner) => t.hashOf(t.string, inner), output: (value) => ({ k: value }) },
    optional: { type: t.optional },
    nullable: { type: t.nullable },
    pipe: { type: (inner) => t.compose(inner, (value) => value) },
    lazy: neutral((inner) => t.lazy(() => inner)),
  };

  return { ...modifiers, ...derivations, ...holders };
}

// A value that is written as a form, and read with `coerce`, comes back.
import assert from "node:assert/strict";
import fc from "fast-check";
import type { Properties } from "./support/check.js";
import type { AnyType, Lib } from "./support/leaves.js";

type Sent = [name: string, text: string][];

/** A Type, one of its outputs, and the inputs that a page would have for it under a name. */
interface Control {
  readonly type: AnyType;
  readonly values: fc.Arbitrary<{ output: unknown; send: (name: string) => Sent }>;
}

const input = <Value>(values: fc.Arbitrary<Value>, text: (value: Value) => string = String) =>
  values.map((output) => ({ output, send: (name: string): Sent => [[name, text(output)]] }));

const blank = (output: unknown) => input(fc.constant(output), () => "");
const nothing = (output: unknown) => fc.constant({ output, send: (): Sent => [] });

export function forms(t: Lib): Properties {
  const words = fc.stringMatching(/^ ?[a-z&=%+.[\]é]{1,5} ?$/);
  const Size = t.define("Size", ["small", "large"]);
  const scalars: Control[] = [
    { type: t.string, values: input(words) },
    { type: t.integer, values: input(fc.maxSafeInteger()) },
    { type: t.number, values: input(fc.double({ min: 1e-300, max: 1e15, noNaN: true })) },
    { type: t.bigint, values: input(fc.bigInt()) },
    { type: Size, values: input(fc.constantFrom(...Size.values), ({ type }) => type) },
    {
      type: t.date,
      values: input(
        fc.nat().map((n) => new Date(n * 999)),
        (date) => date.toJSON(),
      ),
    },
    { type: t.isoTime, values: input(fc.constant("09:30:00"), (time) => time.slice(0, 5)) },
  ];
  const hiddenAndBox = (output: boolean) => ({
    output,
    send: (name: string): Sent => [[name, "0"], ...(output ? ([[name, "1"]] as Sent) : [])],
  });
  const always: Control[] = [
    ...scalars,
    ...scalars.map(({ type, values }) => ({
      type: t.nullable(type),
      values: fc.oneof(values, blank(null)),
    })),
    { type: t.literal("").or(t.url), values: input(fc.constantFrom("", "https://example.com/")) },
    { type: t.boolean, values: fc.boolean().map(hiddenAndBox) },
  ];
  const box = {
    type: t.withDefault(t.boolean, false),
    values: fc.oneof(
      input(fc.constant(true), () => "on"),
      nothing(false),
    ),
  };
  const patches = scalars.map(({ type, values }) => ({
    type: t.optional(t.nullable(type)),
    values: fc.oneof(values, blank(null), nothing(undefined)),
  }));

  const group = (
    parts: Control[],
    type: AnyType,
    keys: unknown[],
    join: (entries) => unknown,
    dots: boolean,
  ): Control => ({
    type,
    values: fc.tuple(...parts.map(({ values }) => values)).map((filled) => ({
      output: join(filled.map(({ output }, i) => [keys[i], output])),
      send: (name) =>
        filled.flatMap(({ send }, i) =>
          send(!name ? `${keys[i]}` : dots ? `${name}.${keys[i]}` : `${name}[${keys[i]}]`),
        ),
    })),
  });
  const listOf = (parts: Control[], type: AnyType) =>
    group(
      parts,
      type,
      parts.map((_, i) => i),
      (entries) => entries.map(([, item]) => item),
      false,
    );
  /** The first field is always sent, or a form could not say that the group is there. */
  const structs = (inner: fc.Arbitrary<Control>) =>
    fc
      .tuple(fc.constantFrom(...always), fc.array(inner, { maxLength: 3 }), fc.boolean())
      .map(([first, rest, dots]) => {
        const parts = [first, ...rest];
        const keys = ["a", "b", "c", "d"];
        const type = t.struct(Object.fromEntries(parts.map(({ type }, i) => [keys[i], type])));
        return group(parts, type, keys, Object.fromEntries, dots);
      });
  const fields = fc.constantFrom(...always, box, ...patches);
  const lists = fc
    .tuple(fc.constantFrom(...always), fc.integer({ min: 1, max: 3 }))
    .map(([item, length]) => listOf(Array(length).fill(item), t.arrayOf(item.type)));
  const boxes = fc.constant(
    listOf([box, box, { ...box, values: input(fc.constant(true)) }], t.arrayOf(box.type)),
  );
  const rows = structs(fields).map(({ type, values }) => {
    // A row that is all blank is no row.
    const filled = values.filter(({ send }) => send("a").some(([, text]) => text));
    return listOf(Array(2).fill({ type, values: filled }), t.arrayOf(type));
  });
  const pages = structs(fc.oneof(fields, structs(fields), lists, boxes, rows));

  return {
    "coerce reads what a form sends": fc.property(
      pages.chain(({ type, values }) => values.map((value) => ({ type, ...value }))),
      ({ type, output, send }) => {
        const query = String(new URLSearchParams(send("")));
        const back = t.coerce(type).parse(new URLSearchParams(query));
        assert.ok(t.equals(back, output), `${String(type)} from ${query}`);
      },
    ),
  };
}

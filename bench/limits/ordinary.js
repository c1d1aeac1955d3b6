// Everyday payloads. Each gives the call to measure and a way to make its input at any size.
const times = (length, make) => Array.from({ length }, (_, i) => make(i));

const order = (id) => ({
  id,
  email: `buyer${id}@example.com`,
  placedAt: new Date(id * 1000).toISOString(),
  lines: times(3, (i) => ({ sku: `sku-${i}`, quantity: i + 1 })),
});

const Order = (t, placedAt) =>
  t.struct({
    id: t.integer,
    email: t.email,
    placedAt,
    lines: t.arrayOf(t.struct({ sku: t.string, quantity: t.integer.pipe(t.positive) })),
  });

const tree = (size, node, leaf) =>
  size > 1 ? node(tree(size >> 1, node, leaf), tree(size - (size >> 1), node, leaf)) : leaf();

const Expression = (t) =>
  t.define("Expression", { number: { value: t.number }, add: { left: t.self, right: t.self } });
const expression = (size) =>
  tree(
    size,
    (left, right) => ({ type: "add", left, right }),
    () => ({ type: "number", value: 1 }),
  );

export const ordinary = {
  "a list of structs": (t) => ({
    run: t.arrayOf(Order(t, t.isoDateTime)).parse,
    input: (size) => times(size, order),
  }),
  "JSON text with dates": (t) => ({
    run: t.jsonText(t.arrayOf(Order(t, t.date))).parse,
    input: (size) => JSON.stringify(times(size, order)),
  }),
  "encode, with dates": (t) => {
    const Orders = t.arrayOf(Order(t, t.date));
    return {
      run: (orders) => t.encode(Orders, orders),
      input: (size) => t.json(Orders).parse(times(size, order)),
    };
  },
  "a Map of structs": (t) => ({
    run: t.mapOf(t.integer, t.json(Order(t, t.date))).parse,
    input: (size) => new Map(times(size, (id) => [id, order(id)])),
  }),
  "a tree of variants": (t) => ({ run: Expression(t).parse, input: expression }),
  "a tree of an untagged union": (t) => {
    const self = t.lazy(() => Tree);
    const Tree = t.union(t.struct({ value: t.number }), t.struct({ left: self, right: self }));
    return { run: Tree.parse, input: expression };
  },
  "a sequence pattern": (t) => ({
    run: t.schema([t.many(Order(t, t.string)), { id: Number }]).parse,
    input: (size) => times(size, order),
  }),
  "rows of typed text": (t) => ({
    run: t.coerce(t.arrayOf(t.struct({ id: t.integer, paid: t.boolean, on: t.date }))).parse,
    input: (size) => times(size, (id) => ({ id: ` ${id}`, paid: "Yes", on: "2026-01-31" })),
  }),
  "equals on lists of structs": (t) => ({
    run: ([a, b]) => t.equals(a, b),
    input: (size) => times(2, () => times(size, order)),
  }),
};

// What must hold on every runtime. Only the language and the web's common globals are used.

const show = (value) =>
  JSON.stringify(value, (_, part) => (typeof part === "bigint" ? `${part}n` : part));

function same(actual, expected) {
  if (show(actual) !== show(expected)) throw new Error(`${show(actual)} is not ${show(expected)}`);
}

function throws(block, Class) {
  try {
    block();
  } catch (error) {
    if (error instanceof Class) return;
    throw error;
  }
  throw new Error(`no ${Class.name} was thrown`);
}

const codes = (result) => result.error.issues.map(({ code }) => code);

function nest(depth, innermost, wrap) {
  let value = innermost;
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

/** The checks by name, over Types that are declared anew at each call. */
export function checksOf(t) {
  const Size = t.define("Size", ["small", "large"]);
  const Drink = t.define("Drink", {
    water: {},
    coffee: [{ size: Size }, { shots: t.withDefault(t.integer, 1) }],
    tea: { leaf: t.string, steepedAt: t.optional(t.date) },
  });
  const List = t.define("List", { end: {}, link: [{ next: t.self }] }, { frozen: true });
  const Order = t.struct({
    email: t.email,
    items: t.arrayOf(t.struct({ name: t.string.pipe(t.trim), price: t.number.pipe(t.positive) })),
  });
  const Nested = t.arrayOf(t.lazy(() => Nested));
  const tea = Drink.tea({ leaf: "sencha", steepedAt: new Date(0) });

  return {
    validation() {
      const order = { email: "a@example.com", items: [{ name: " tea ", price: 3, extra: 1 }] };
      same(Order.parse(order).items, [{ name: "tea", price: 3 }]);
      same([Order.is(order), Order.is({ ...order, email: "a" })], [true, false]);
      same(Order["~standard"].validate(null).issues.length, 1);
    },
    errors() {
      const bad = { email: "a@example.com", items: [{ name: "", price: "3" }] };
      const { error } = Order.validate(bad);
      same([error instanceof t.ValidationError, error instanceof TypeError], [true, true]);
      same(String(error), "ValidationError: items[0].price: expected number, got string");
      same(typeof error.stack, "string");
      const loadOrder = () => [Order.parse(bad)];
      same(t.Result.try(loadOrder).error.stack.includes("\n"), true);
      throws(() => Order.parse(bad), t.ValidationError);
      throws(() => t.arrayOf(Date), t.DefinitionError);
    },
    "formats and built-in classes"() {
      const rows = [
        [t.url, "http://api:8080", "javascript:1"],
        [t.ipv6, "::ffff:192.0.2.1", "1::2::3"],
        [t.isoDate, "2024-02-29", "2023-02-29"],
        [t.maxLength(1), "🍵", "ab"],
        [t.date, new Date(0), new Date(NaN)],
        [t.map, new Map(), Object.create(Map.prototype)],
        [t.object, Object.create(null), new URLSearchParams()],
        [t.stream, new ReadableStream(), {}],
      ];
      for (const [type, good, bad] of rows) {
        same([String(type), type.is(good), type.is(bad)], [String(type), true, false]);
      }
    },
    "awkward values"() {
      const { proxy, revoke } = Proxy.revocable({}, {});
      revoke();
      same(Order.validate(proxy).isFailure(), true);
      const hash = t.hashOf(t.string, t.trim).parse(JSON.parse('{"__proto__":" a "}'));
      same(Object.entries(hash), [["__proto__", "a"]]);
      same(codes(Drink.validate({ type: "toString" })), ["unknown_tag"]);
    },
    sums() {
      const coffee = Drink.coffee(Size.large);
      same(String(coffee), "Drink.coffee(size: Size.large, shots: 1)");
      same([coffee instanceof Drink, coffee.isCoffee(), coffee.is("tea")], [true, true, false]);
      same(Drink.parse("water") === Drink.water, true);
      same(Drink.parse(structuredClone(coffee)).equals(coffee), true);
      throws(() => (coffee.shots = "two"), t.ValidationError);
      same(coffee.with({ shots: 2 }).members(), ["large", 2]);
      same(Object.isFrozen(List.link(List.end)), true);
    },
    "named structs"() {
      class Account extends t.defineStruct("Account", { balance: t.number }) {}
      same(t.arrayOf(Account).parse([{ balance: 1 }])[0] instanceof Account, true);
      throws(() => new Account({ balance: "1" }), t.ValidationError);
    },
    match() {
      same(tea.match({ water: 0, coffee: 1, tea: ({ leaf }) => leaf }), "sencha");
      same(
        tea.match((m) => m.water(0)._((other) => other.type)),
        "tea",
      );
      throws(() => tea.match({ tea: 1 }), t.UnmatchedVariantError);
      throws(() => tea.match({ beer: 1, _: 2 }), t.UnknownVariantError);
    },
    "Maybe and Result"() {
      same(
        t.Maybe.of(0)
          .map((n) => n + 1)
          .orElse(9),
        1,
      );
      same(t.Result.try(() => BigInt("x"), SyntaxError).isFailure(), true);
      same(t.Result.all([t.integer.validate(1), t.string.validate("a")]).value, [1, "a"]);
    },
    JSON() {
      const text = '{"type":"tea","leaf":"sencha","steepedAt":"1970-01-01T00:00:00.000Z"}';
      same(JSON.stringify(tea), text);
      same(Drink.fromJSON(text).equals(tea), true);
      const Ledger = t.mapOf(t.bigint, t.maybe(t.setOf(Drink)));
      const ledger = new Map([[2n ** 70n, t.Maybe.just(new Set([tea]))]]);
      same(t.equals(t.json(Ledger).parse(t.encode(Ledger, ledger)), ledger), true);
      same(t.toJSONSchema(t.arrayOf(t.string)).items, { type: "string" });
    },
    "JSON text"() {
      const Text = t.jsonText(t.string);
      same(Text.parse(new TextEncoder().encode('\uFEFF"é"')), "é");
      same(Text.parse(Uint8Array.of(0xff, 0xfe, 0x22, 0, 0xe9, 0, 0x22, 0)), "é");
      same(Text.parse(Uint8Array.of(0, 0x22, 0, 0xe9, 0, 0x22)), "é");
      same(codes(Text.validate(Uint8Array.of(0x22, 0xe9, 0x22))), ["invalid_text"]);
      // Each engine words its own syntax errors, and some quote the text.
      same(Text.validate('{"pin": s3cret}').error.message.includes("s3cret"), false);
    },
    coerce() {
      const Query = t.coerce(t.struct({ page: t.integer, sizes: t.arrayOf(Size), at: t.date }));
      const query = new URLSearchParams("page=+2+&sizes=LARGE&at=1970-01-01 01:00:00%2B01:00");
      const form = new FormData();
      for (const [name, value] of query) form.append(name, value);
      for (const input of [query, form]) {
        same(Query.parse(input), { page: 2, sizes: ["large"], at: new Date(0) });
      }
    },
    "devOnly, whether or not there is a `process`"() {
      same(t.devOnly(t.string).is(1), false);
    },
    recursion() {
      same([Nested.is([[], [[]]]), Nested.validate([[1]]).isFailure()], [true, true]);
      same(List.parse({ type: "link", next: "end" }).next === List.end, true);
    },
    limits() {
      const deep = nest(100_000, [], (inner) => [inner]);
      same(codes(Nested.validate(deep)), ["too_deep"]);
      same(Nested.is(deep), false);
      same(Nested.is(nest(400, [], (inner) => [inner])), true);
      const { error } = t.arrayOf(t.string).validate(Array(300_000).fill(0));
      same([error.issues.length, error.truncated], [100, true]);
      same(codes(t.iterableOf(t.number).validate(Array(9).keys(), { maxItems: 5 })), ["too_big"]);
    },
    "a limit beyond the engine's stack"() {
      const cycle = [];
      cycle.push(cycle);
      same(codes(Nested.validate(cycle, { maxDepth: 10_000_000 })), ["too_deep"]);
      const [a, b] = [0, 1].map(() => nest(50_000, List.end, List.link));
      same(a.equals(b), true);
    },
  };
}

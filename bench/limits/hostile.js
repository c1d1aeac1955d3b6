// Inputs made to cost far more than their size. Each case builds its input, and gives the call to
// measure and the answer that it must have: "accepted", the first issue's code, or a value.
const MEGABYTE = 1_000_000;

function nest(levels, core, wrap) {
  let value = core;
  for (let i = 0; i < levels; i++) value = wrap(value, i);
  return value;
}

const times = (length, make) => Array.from({ length }, (_, i) => make(i));
const sparse = () => new Array(2 ** 32 - 1);

function* endless(make) {
  for (;;) yield make();
}

/** Validates and, as a server would, writes the error out. `is` has to agree. */
const check = (type, value, expected) => ({
  expected,
  run() {
    const input = () => (typeof value === "function" ? value() : value);
    const { error } = type.validate(input());
    if (type.is(input()) !== !error) return "is and validate disagree";
    return error ? JSON.parse(JSON.stringify(error)).issues[0].code : "accepted";
  },
  type,
});

const call = (run, expected) => ({ run, expected });

function refusal(run) {
  try {
    run();
    return "no error";
  } catch (error) {
    return error instanceof RangeError ? "RangeError" : "a clear error";
  }
}

function recursive(t, declare) {
  const self = t.lazy(() => type);
  const type = declare(self);
  return type;
}

const Nested = (t) => recursive(t, (self) => t.arrayOf(self));
const List = (t) => t.define("List", { end: {}, link: [{ next: t.self }] });
const chain = (List, length) => nest(length, List.end, (next) => List.link(next));
const deepArrays = () => nest(100_000, [], (inner) => [inner]);
const doubled = (levels, core = []) => nest(levels, core, (inner) => [inner, inner]);

const depth = {
  "100,000 nested arrays": (t) => check(Nested(t), deepArrays(), "too_deep"),
  "100,000 nested arrays, as JSON text": (t) =>
    check(t.jsonText(Nested(t)), "[".repeat(100_000) + "]".repeat(100_000), "too_deep"),
  "100,000 nested arrays, coerced": (t) => check(t.coerce(Nested(t)), deepArrays(), "too_deep"),
  "100,000 nested arrays, under not": (t) => check(t.not(Nested(t)), deepArrays(), "too_deep"),
  "100,000 nested variants, as data": (t) =>
    check(
      List(t),
      nest(100_000, "end", (next) => ({ type: "link", next })),
      "too_deep",
    ),
  "a form key with 100,000 dots": (t) =>
    check(
      t.coerce(recursive(t, (self) => t.struct({ a: t.optional(self) }))),
      new URLSearchParams(`${"a.".repeat(100_000)}a=1`),
      "too_deep",
    ),
  "a cycle through a wide array": (t) => {
    const list = times(100_000, () => []);
    list.push(list);
    return check(Nested(t), list, "too_deep");
  },
};

const sharing = {
  "2^200 paths through shared arrays": (t) => check(Nested(t), doubled(200), "accepted"),
  "2^200 paths to one bad leaf": (t) => check(Nested(t), doubled(200, 1), "invalid_type"),
  "2^200 paths through shared variants' data": (t) =>
    check(
      t.define("Tree", { leaf: {}, fork: { left: t.self, right: t.self } }),
      nest(200, "leaf", (part) => ({ type: "fork", left: part, right: part })),
      "accepted",
    ),
  "2^200 paths through an intersection": (t) =>
    check(
      recursive(t, (self) => t.arrayOf(self).and(t.arrayOf(t.readonly(self)))),
      doubled(200),
      "accepted",
    ),
  "1000^4 paths, with no recursion": (t) =>
    check(
      nest(4, t.number, (inner) => t.arrayOf(inner)),
      nest(4, 1, (inner) => times(1000, () => inner)),
      "accepted",
    ),
  "1000^4 paths through objects, Maps and Sets": (t) => {
    const entries = (value) => times(1000, (i) => [`k${i}`, value]);
    const inner = new Map(entries(new Set(times(1000, (i) => i))));
    return check(
      t.hashOf(t.string, t.hashOf(t.string, t.mapOf(t.string, t.setOf(t.number)))),
      Object.fromEntries(entries(Object.fromEntries(entries(inner)))),
      "accepted",
    );
  },
  "one long array in 100,000 structs": (t) => {
    const list = times(1_000_000, (i) => i);
    const rows = times(100_000, () => ({ list }));
    return check(t.arrayOf(t.struct({ list: t.arrayOf(t.number) })), rows, "accepted");
  },
  "one wide object in 100,000 structs": (t) => {
    const wide = Object.fromEntries(times(20_000, (i) => [`k${i}`, i]));
    const rows = times(100_000, () => ({ wide }));
    return check(t.arrayOf(t.struct({ wide: t.struct({ k0: t.number }) })), rows, "accepted");
  },
  "one wide object, measured 100,000 times": (t) => {
    const wide = Object.fromEntries(times(20_000, (i) => [`k${i}`, i]));
    return check(
      t.arrayOf(t.object.pipe(t.nonEmpty)),
      times(100_000, () => wide),
      "accepted",
    );
  },
};

const Overlapping = (t) =>
  recursive(t, (self) =>
    t.union(t.null, ...["a", "b", "c"].map((key) => t.struct({ next: self, [key]: t.number }))),
  );
const Tagged = (t) =>
  recursive(t, (self) =>
    t.union(t.null, ...["a", "b", "c"].map((tag) => t.struct({ next: self, tag: t.literal(tag) }))),
  );
const links = (length, leaf) => nest(length, leaf, (next) => ({ next, c: 1, tag: "c" }));

const unions = {
  "200 links of an untagged union": (t) => check(Overlapping(t), links(200, null), "accepted"),
  "200 links of an untagged union, bad at the leaf": (t) =>
    check(Overlapping(t), links(200, 1), "invalid_type"),
  "200 links of a tagged union, bad at the leaf": (t) =>
    check(Tagged(t), links(200, 1), "invalid_type"),
  "200 links of an untagged union, coerced": (t) =>
    check(t.coerce(Overlapping(t)), links(200, null), "accepted"),
  "5,000 chains of 20 links of an untagged union": (t) =>
    check(
      t.arrayOf(Overlapping(t)),
      times(5000, () => links(20, null)),
      "accepted",
    ),
};

const bad = () => times(300_000, String);
const keys = () => Object.fromEntries(times(300_000, (i) => [`k${i}`, "x"]));

const width = {
  "300,000 bad items": (t) => check(t.arrayOf(t.number), bad(), "invalid_type"),
  "300,000 bad values": (t) => check(t.hashOf(t.string, t.number), keys(), "invalid_type"),
  "300,000 unknown keys": (t) =>
    check(t.struct({}, { unknownKeys: "reject" }), keys(), "unknown_key"),
  "300,000 items that fall back": (t) =>
    check(t.arrayOf(t.withFallback(t.number, 0)), bad(), "accepted"),
  "300,000 items against a backtracking sequence": (t) =>
    check(t.schema([...times(6, () => t.many(String)), Number]), bad(), "too_short"),
  "100,000 entries against overlapping rules": (t) =>
    check(
      t.schema(new Map(times(3, () => [t.many(String, 30_000, 40_000), Number]))),
      new Map(times(100_000, (i) => [`k${i}`, i])),
      "accepted",
    ),
  "100,000 repeats of a form key": (t) =>
    check(
      t.coerce(t.struct({ a: t.arrayOf(t.integer) })),
      new URLSearchParams("a=1&".repeat(100_000)),
      "accepted",
    ),
  "a form index of four billion": (t) => ({
    ...check(
      t.coerce(t.struct({ a: t.arrayOf(t.integer) })),
      new URLSearchParams("a[4000000000]=1"),
    ),
    expected: /^(accepted|invalid_type|missing|too_big)$/,
  }),
};

const unbounded = {
  "four billion holes, refused": (t) => check(t.arrayOf(t.number), sparse(), "invalid_type"),
  "four billion holes, allowed": (t) => check(t.arrayOf(t.optional(t.number)), sparse(), "too_big"),
  "four billion holes, filled": (t) =>
    check(t.arrayOf(t.withDefault(t.number, 0)), sparse(), "too_big"),
  "four billion holes, in a sequence": (t) =>
    check(t.schema([t.many(t.unknown), Number]), sparse(), "too_big"),
  "nine million holes, in a sequence": (t) =>
    check(t.schema([t.many(t.nil), t.many(t.nil), Number]), new Array(9e6), "too_short"),
  "four billion holes, made read-only": (t) => ({
    ...check(t.readonly(t.array), sparse()),
    expected: /^(accepted|too_big)$/,
  }),
  "four billion holes, coerced": (t) => check(t.coerce(t.arrayOf(t.unknown)), sparse(), "too_big"),
  "an endless iterator": (t) => check(t.iterableOf(t.number), () => endless(() => 1), "too_big"),
  "an endless iterator of bad items": (t) =>
    check(t.iterableOf(t.number), () => endless(String), "invalid_type"),
  "an endless iterator under a fallback": (t) =>
    check(t.withFallback(t.iterableOf(t.number), []), () => endless(() => 1), "too_big"),
};

const long = (unit, before = "", after = "") =>
  before + unit.repeat(MEGABYTE / unit.length) + after;

const NEAR_MISSES = {
  email: [long("a", "", "@"), long("a.", "a@", "-"), long("a-", "a@"), long("@")],
  url: [long("a", "http://", ":x"), long("é", "http://", "%"), long("@", "http://"), long("/")],
  uuid: [long("a"), long("0-")],
  isoDate: [long("1"), long("2026-01-")],
  isoTime: [long("1", "09:00:00.", "x"), long("00:")],
  isoDateTime: [long("1", "2026-01-31T09:00:00.", "+"), long("0", "2026-01-31T09:00:00.")],
  ipv4: [long("1."), long("1")],
  ipv6: [long("a:"), long(":")],
  base64: [long("A", "", "A=A="), long("="), long("A", "", "!!!!")],
};

const TYPED_MISSES = {
  number: [long("1", "", "x"), long("1."), long(" ", "1", "1"), long("1", ".", "e")],
  integer: [long("0", "1.", "1"), long("9")],
  bigint: [long("9"), long("9", "", "x")],
  boolean: [long(" ", "t", "e")],
  date: [long("1", "2026-01-31 09:00:00.", "x"), long("1/")],
};

const refusesAll = (type, texts) => ({
  ...call(() => texts.every((text) => type.validate(text).error?.message.length < 1000), true),
  type,
});

const text = {
  ...Object.fromEntries([
    ...Object.entries(NEAR_MISSES).map(([name, texts]) => [
      `a megabyte that is nearly ${name}`,
      (t) => refusesAll(t[name], texts),
    ]),
    ...Object.entries(TYPED_MISSES).map(([name, texts]) => [
      `a megabyte that is nearly a typed ${name}`,
      (t) => refusesAll(t.coerce(t[name]), texts),
    ]),
  ]),
  "a megabyte that is nearly JSON": (t) =>
    refusesAll(t.jsonText(t.unknown), [
      long("["),
      long("\\n", '"'),
      long("1,\n", "["),
      long(" ", "["),
    ]),
  "a megabyte as a key, at each of 400 levels": (t) => {
    const key = long("k");
    const type = recursive(t, (self) => t.hashOf(t.string, self));
    return check(
      type,
      nest(400, 1, (inner) => ({ [key]: inner })),
      "invalid_type",
    );
  },
};

const variants = {
  "equals on chains of 100,000 variants": (t) => {
    const Chain = List(t);
    const [a, b] = times(2, () => chain(Chain, 100_000));
    return call(() => t.equals(a, b), true);
  },
  "equals on 2^200 paths": (t) => call(() => t.equals(doubled(200), doubled(200)), true),
  "equals on four billion holes": (t) => call(() => t.equals(sparse(), sparse()), true),
  "equals on Sets of 20,000 objects, in order": (t) => {
    const [a, b] = times(2, () => new Set(times(20_000, (id) => ({ id }))));
    return call(() => t.equals(a, b), true);
  },
  "equals on Sets of 20,000 objects, reversed": (t) => {
    const [a, b] = times(2, () => times(20_000, (id) => ({ id })));
    return call(() => t.equals(new Set(a), new Set(b.reverse())), true);
  },
  "toString on a chain of 100,000 variants": (t) => {
    const list = chain(List(t), 100_000);
    return call(() => String(list).length < 10_000, true);
  },
  "toString on 2^200 paths": (t) =>
    call(() => String(t.Maybe.just(doubled(200))).length < 10_000, true),
  "toJSON on a chain of 100,000 variants": (t) => {
    const list = chain(List(t), 100_000);
    return call(() => refusal(() => JSON.stringify(list)), "a clear error");
  },
  "toJSON on four billion holes": (t) =>
    call(() => refusal(() => t.Maybe.just(sparse()).toJSON()), "a clear error"),
  "encode on 2^200 paths": (t) => call(() => t.encode(Nested(t), doubled(200)).length, 2),
};

export const hostile = {
  ...depth,
  ...sharing,
  ...unions,
  ...width,
  ...unbounded,
  ...text,
  ...variants,
};

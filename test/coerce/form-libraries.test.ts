// What browsers leave out, and what form libraries give in place of text.
import * as t from "sumguard";
import { describe, expect, test } from "vitest";

const read = (field, value) => t.coerce(t.struct({ field })).parse({ field: value });
const box = t.withDefault(t.boolean, false);

describe("a group of boxes of which none is ticked", () => {
  const Notify = t.struct({ byMail: box, note: t.optional(t.string) });
  const sentNothing = (notify) =>
    t.coerce(t.struct({ name: t.string, notify })).parse(new URLSearchParams("name=a")).notify;
  class Named extends t.defineStruct("Named", { byMail: box }) {}

  test.each([
    ["a struct", Notify, { byMail: false }],
    ["groups in a group", t.struct({ daily: Notify }), { daily: { byMail: false } }],
    ["a lazy one", t.lazy(() => Notify), { byMail: false }],
    [
      "a renamed one",
      t.withKeys(t.extend(Notify, { at: t.optional(t.date) }), "snake_case"),
      { byMail: false },
    ],
    ["one with a rule", t.withRule(Notify, ["byMail"], () => undefined), { byMail: false }],
    ["a named struct", Named, new Named({})],
  ])("is there, with its defaults: %s", (_, type, expected) => {
    expect(sentNothing(type)).toStrictEqual(expected);
  });

  test("stays absent if it may be, and missing if it needs a field", () => {
    const types = [t.optional(Notify), t.nullable(Notify), t.withDefault(Notify, { byMail: true })];
    expect(types.map(sentNothing)).toEqual([undefined, null, { byMail: true }]);
    const Endless = t.struct({ next: t.lazy(() => Endless) });
    for (const type of [t.struct({ byMail: t.boolean }), Endless])
      expect(() => sentNothing(type)).toThrow(/^notify: expected object/);
  });

  test("is a member of a variant too", () => {
    const Plan = t.define("Plan", { paid: { notify: Notify } });
    expect(t.coerce(Plan).parse(new URLSearchParams("type=paid")).notify).toEqual({
      byMail: false,
    });
  });
});

describe.each([
  ["NaN", NaN, t.integer, 1],
  ["an invalid Date", new Date(NaN), t.date, new Date(0)],
])("%s, from a blank input", (_, unfilled, type, usual) => {
  test("is a blank", () => {
    expect(read(t.withDefault(type, usual), unfilled)).toEqual({ field: usual });
    expect(read(t.optional(type), unfilled)).toStrictEqual({});
    expect(read(t.nullable(type), unfilled)).toEqual({ field: null });
    expect(t.coerce(t.optional(type)).parse(unfilled)).toBeUndefined();
    expect(
      t.coerce(t.struct({ field: type })).validate({ field: unfilled }).error.issues[0].code,
    ).toBe("missing");
  });

  test("is a blank in a list, a hash and a rest too", () => {
    expect(read(t.arrayOf(type), [unfilled, usual])).toEqual({ field: [usual] });
    expect(read(t.arrayOf(type), { 0: unfilled, 1: usual })).toEqual({ field: [usual] });
    expect(read(t.hashOf(t.string, type), { a: unfilled })).toEqual({ field: {} });
    expect(read(t.struct({}, { rest: type }), { a: unfilled })).toEqual({ field: {} });
  });

  test("goes on to a Type that may want it", () => {
    const wanting = [
      t.unknown,
      t.literal(NaN).or(t.instanceOf(Date)),
      t.not(t.string),
      t.compose((value) => value),
    ];
    for (const list of [t.array, t.arrayOf(t.unknown)])
      expect(read(list, unfilled).field).toEqual([unfilled]);
    const open = t.struct({ a: t.string }).or(t.struct({}, { unknownKeys: "keep" }));
    expect(t.coerce(open).parse({ a: unfilled })).toEqual({ a: unfilled });
    for (const each of wanting) expect(read(t.optional(each), unfilled).field).toBe(unfilled);
    expect(t.coerce(t.struct({}, { unknownKeys: "keep" })).parse({ a: unfilled })).toEqual({
      a: unfilled,
    });
  });
});

describe("a FileList", () => {
  // Node has none, and a browser's has no constructor that a program may call.
  class FileList {
    constructor(...files) {
      Object.assign(this, files, { length: files.length });
    }
    item(index) {
      return this[index] ?? null;
    }
  }
  const [first, second] = ["a.csv", "b.csv"].map((name) => new File(["1"], name));
  const Sheet = t.file({ types: [".csv"] });

  test("of one file is that file, of none is a blank, and of several is no single file", () => {
    for (const type of [Sheet, t.instanceOf(File)]) {
      expect(read(type, new FileList(first)).field).toBe(first);
      expect(t.coerce(type).parse(new FileList(first))).toBe(first);
      expect(read(t.optional(type), new FileList())).toStrictEqual({});
      expect(() => read(type, new FileList(first, second))).toThrow("got FileList");
    }
  });

  test("is a list or a Set of its files", () => {
    expect(read(t.arrayOf(Sheet), new FileList(first, second)).field).toStrictEqual([
      first,
      second,
    ]);
    expect(read(t.arrayOf(Sheet), new FileList()).field).toStrictEqual([]);
    expect(read(t.setOf(Sheet), new FileList(first)).field.has(first)).toBe(true);
    expect(() => read(t.arrayOf(Sheet), new FileList(first, new File([], "c.exe")))).toThrow(
      /^field\[1\]/,
    );
  });

  test("stays as it is for a Type that takes it", () => {
    for (const files of [new FileList(), new FileList(first)])
      expect(read(t.instanceOf(FileList), files).field).toBe(files);
  });
});

describe.each([null, false])(
  "%s, from radio buttons or checkboxes of which none is chosen",
  (unchosen) => {
    const Size = t.define("Size", ["small", "large"]);

    test("is a blank to a choice and to a list", () => {
      expect(read(t.optional(t.literal("a", "b")), unchosen)).toStrictEqual({});
      expect(read(t.withDefault(Size, "small"), unchosen).field).toBe(Size.small);
      expect(read(t.withDefault(t.arrayOf(Size), []), unchosen).field).toEqual([]);
      expect(read(t.withDefault(t.setOf(t.string), new Set()), unchosen).field.size).toBe(0);
    });

    test("is left to a JSON form of the user's, and to a tuple", () => {
      const Off = t.withJSON(t.literal("off"), t.literal(unchosen), {
        encode: () => unchosen,
        decode: () => "off",
      });
      expect(read(t.optional(Off), unchosen).field).toBe("off");
      expect(read(t.arrayOf(Off), [unchosen]).field).toEqual(["off"]);
      expect(read(t.withDefault(Size.or(t.tuple(t.boolean)), "small"), false).field).toEqual([
        false,
      ]);
    });

    test("stays for a Type that takes it, and is wrong for any other", () => {
      expect(read(t.withDefault(t.nullable(t.boolean.or(Size)), "small"), unchosen).field).toBe(
        unchosen,
      );
      expect(read(t.withDefault(t.arrayOf(t.boolean), []), false).field).toEqual([false]);
      expect(() => read(t.optional(t.string), unchosen)).toThrow("expected string");
    });
  },
);

import * as t from "sumguard";
import { afterEach, describe, expect, it, vi } from "vitest";
import { complaint, issuesOf, query, Size } from "../wire/support.js";

const ints = t.arrayOf(t.integer);
const Row = t.struct({ n: t.integer, note: t.optional(t.string) });
const field = (type) => t.coerce(t.struct({ a: type }));

describe("sources", () => {
  afterEach(() => vi.unstubAllEnvs());
  const Settings = t.coerce(t.struct({ PORT: t.integer, SIZE: Size, NOTE: t.optional(t.string) }));
  const typed = { PORT: " 80 ", SIZE: "Large", NOTE: "" };
  const formOf = (entries) => {
    const form = new FormData();
    for (const [name, value] of entries) form.append(name, value);
    return form;
  };
  const environment = () => {
    for (const [name, value] of Object.entries(typed)) vi.stubEnv(name, value);
    return process.env;
  };

  it.each([
    ["a frozen object", () => Object.freeze({ ...typed })],
    ["an object with no prototype", () => Object.assign(Object.create(null), typed)],
    ["an object with no class", () => Object.assign(Object.create(Object.create(null)), typed)],
    ["URLSearchParams", () => query(typed)],
    ["names with a mark or spaces", () => query("\ufeffPORT=80& SIZE =large\r\n")],
    ["FormData", () => formOf(Object.entries(typed))],
    ["process.env", environment],
  ])("%s", (_, source) => {
    expect(Settings.parse(source())).toStrictEqual({ PORT: 80, SIZE: Size.large });
  });

  it("Headers", () => {
    const Paging = t.coerce(t.struct({ "x-page": t.integer }));
    expect(Paging.parse(new Headers({ "X-Page": "2" }))).toEqual({ "x-page": 2 });
  });

  it("a file stays a file, and an empty file input is absent", () => {
    const Upload = field(t.optional(t.arrayOf(t.instanceOf(File))));
    const file = new File([], "empty.txt");
    expect(Upload.parse(formOf([["a", file]])).a[0].name).toBe("empty.txt");
    expect(Upload.parse(formOf([["a", new File([], "")]]))).toStrictEqual({});
  });

  it("an escape in a legacy code page is refused", () => {
    expect(field(t.string).parse(query("a=caf%C3%A9"))).toEqual({ a: "café" });
    expect(complaint(field(t.string), query("a=caf%E9"))).toContain("another encoding");
  });

  it("serve open objects and patterns too", () => {
    expect(t.coerce(t.object).parse(query("a=1&b=2&b=3"))).toEqual({ a: "1", b: ["2", "3"] });
    const Counts = t.schema(new Map([[t.oneOrMore(String), Number]]));
    expect(t.coerce(Counts).parse(query("a=1"))).toEqual({ a: 1 });
  });

  it("follow the policy on unknown keys", () => {
    const of = (unknownKeys) => t.coerce(t.struct({ a: t.integer }, { unknownKeys }));
    expect(of("keep").parse(query("a=1&b.c=2"))).toEqual({ a: 1, "b.c": "2" });
    expect(issuesOf(of("reject"), query("a=1&b.c=2"))).toEqual([["unknown_key", "b.c"]]);
  });
});

describe("names", () => {
  it.each([
    [ints, "a=1", [1]],
    [ints, "a=1&a=&a=3", [1, 3]],
    [ints, "a[]=1&a[]=2", [1, 2]],
    [ints, "a[10]=3&a[2]=2&a.0=1&a[5]=", [1, 2, 3]],
    [t.arrayOf(t.nullable(t.integer)), "a=1&a=&a=3", [1, null, 3]],
    [t.arrayOf(t.optional(t.integer)), "a[0]=1&a[1]=&a[2]=3", [1, undefined, 3]],
    [t.arrayOf(t.string), "a=x,y", ["x,y"]],
    [t.array, "a=x&a=", ["x"]],
    [t.iterableOf(t.integer), "a=1", [1]],
    [t.schema([t.boolean, t.many(t.integer)]), "a=on&a=&a=1", [true, 1]],
    [t.arrayOf(ints), "a[0][]=1&a[0][]=2&a[1][0]=3", [[1, 2], [3]]],
    [t.arrayOf(Row), "a[0].n=1&a[0][note]=x&a[1][n]=2", [{ n: 1, note: "x" }, { n: 2 }]],
    [t.arrayOf(Row), "a[0].n=1&a[1].n=&a[1].note=", [{ n: 1 }]],
    [t.arrayOf(Row), "a.n=1", [{ n: 1 }]],
    [t.arrayOf(Row), "a[][n]=1", [{ n: 1 }]],
    [t.tuple(t.optional(t.integer), t.boolean), "a=&a=on", [undefined, true]],
    [t.tuple(t.optional(t.integer), t.boolean), "a[1]=on", [undefined, true]],
    [t.setOf(Size), "a=small&a=SMALL", new Set([Size.small])],
    [t.set, "a=x", new Set(["x"])],
    [t.struct({ b: Row }), "a[b][n]=1&a.b.note=x", { b: { n: 1, note: "x" } }],
    [t.struct({ "b.c": t.integer }), "a[b.c]=1", { "b.c": 1 }],
    [t.optional(Row), "a.n=&a.note=&a.note=", undefined],
    [t.hashOf(t.string, t.integer), "a[example.com]=1&a.b=", { "example.com": 1 }],
    [t.hashOf(t.string, Size), "a[example.com]=small", { "example.com": Size.small }],
    [
      t.hashOf(t.string, ints),
      "a[10.0.0.1]=1&a[b.c][]=2&a[d][]=3",
      { "10.0.0.1": [1], "b.c": [2], d: [3] },
    ],
    [
      t.hashOf(t.string, Row),
      "a[example.com][n]=1&a.b.n=2",
      { "example.com": { n: 1 }, b: { n: 2 } },
    ],
    [t.mapOf(t.integer, t.boolean), "a[1]=on", new Map([[1, true]])],
  ])("%s from %s", (type, text, value) => {
    const { a } = field(type).parse(query(text));
    expect(a).toStrictEqual(value);
    expect(t.coerce(type).parse(a)).toStrictEqual(value);
  });

  it.each([
    [t.integer, "a=1&a=2", ["invalid_type", "a"]],
    [ints, "", ["missing", "a"]],
    [t.setOf(t.integer), "a=x", ["invalid_text", "a", 0]],
    [t.arrayOf(Row), "a[0].n=1&a[1].n=x", ["invalid_text", "a", 1, "n"]],
    [t.arrayOf(Row), "a[][n]=1&a[][n]=2", ["invalid_type", "a", 0, "n"]],
    [Row, "a=1&a.n=2", ["invalid_type", "a"]],
    [t.tuple(t.integer, t.integer), "a[0]=1&a[2]=3", ["too_long", "a"]],
    [t.tuple(t.integer, t.integer), "a=1", ["too_short", "a"]],
    [t.tuple(t.integer), "", ["missing", "a"]],
    [t.mapOf(t.integer, t.string), "a[1]=x&a[01]=y", ["conflict", "a", "01"]],
  ])("%s refuses %s", (type, text, issue) => {
    expect(issuesOf(field(type), query(text))).toEqual([issue]);
  });

  it("are left whole in data that has its structure", () => {
    const Hosts = t.coerce(t.hashOf(t.string, t.arrayOf(Row)));
    expect(Hosts.parse({ "a.b": [{ n: "1" }] })).toEqual({ "a.b": [{ n: 1 }] });
    expect(Hosts.parse({ "a.b": [] })).toEqual({ "a.b": [] });
    expect(t.coerce(t.iterableOf(t.integer)).parse(new Set(["1"]))).toEqual([1]);
    expect(t.coerce(t.iterableOf(t.string)).parse(query("a=x&b=").values())).toEqual(["x"]);
    expect(t.coerce(t.mapOf(t.integer, t.integer)).parse([["1", "2"]])).toEqual(new Map([[1, 2]]));
  });

  it("are found under a recursive value", () => {
    const Nest = t.lazy(() => t.arrayOf(t.integer.or(Nest)));
    expect(t.coerce(t.hashOf(t.string, Nest)).parse(query("a.b[0]=1"))).toEqual({ "a.b": [1] });
  });

  it("never reach a prototype", () => {
    const Open = t.coerce(t.hashOf(t.string, t.hashOf(t.string, t.integer)));
    const output = Open.parse(query("__proto__[x]=1&constructor.prototype=2"));
    expect(JSON.stringify(output)).toBe('{"__proto__":{"x":1},"constructor":{"prototype":2}}');
    expect([Object.getPrototypeOf(output), {}.x]).toEqual([Object.prototype, undefined]);
  });

  it("cost nothing for a large index, and have a limit on their parts", () => {
    expect(field(ints).parse(query("a[999999999]=1"))).toEqual({ a: [1] });
    const Chain = t.lazy(() => t.struct({ a: t.optional(t.integer.or(Chain)) }));
    const name = (parts) => Array(parts).fill("a").join(".");
    expect(t.coerce(Chain).is({ [name(32)]: "1" })).toBe(true);
    for (const type of [Chain, Chain.or(t.null)])
      expect(issuesOf(t.coerce(type), { [name(33)]: "1" })).toEqual([["too_deep"]]);
    expect(issuesOf(t.coerce(ints), { [`0.${name(32)}`]: "1" })).toEqual([["too_deep"]]);
  });

  it("leave the holes of a list to be counted", () => {
    const holes = t
      .coerce(t.arrayOf(t.optional(t.integer)))
      .validate(new Array(1e9), { maxItems: 9 });
    expect(holes.error.issues[0].code).toBe("too_big");
  });
});

describe("inside a variant or json", () => {
  const Name = t.coerce(t.string);
  const Person = t.coerce(t.struct({ name: t.string }));

  it.each([
    ["a blank", Name, ""],
    ["a nested blank", Person, { name: " " }],
    ["text in a wrong encoding", Name, "Zo\ufffd"],
  ])("%s is still refused", (_, type, value) => {
    const Form = t.define("Form", { sent: { field: type } });
    expect(t.json(type).is(value)).toBe(false);
    expect(Form.is({ type: "sent", field: value })).toBe(false);
    expect(t.maybe(type).is({ type: "just", value })).toBe(false);
  });

  it("a blank that would be read back as absent is not written", () => {
    const Noted = t.coerce(t.withDefault(t.struct({ note: t.optional(t.string) }), { note: "" }));
    expect(() => t.encode(Noted, Noted.parse(""))).toThrow(/would not come back from JSON/);
  });

  it("a variant that holds a blank survives JSON", () => {
    const Note = t.define("Note", { text: { body: t.string } });
    const [Typed, empty] = [t.coerce(Note), Note.text({ body: "" })];
    expect(t.json(Typed).parse(t.encode(Typed, empty))).toStrictEqual(empty);
  });
});

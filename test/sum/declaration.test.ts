import * as t from "sumguard";
import { describe, expect, test } from "vitest";

const method = () => 1;

describe("a wrong declaration throws at once", () => {
  test.each([
    ["no name", [["a"]], /define: expected a name/],
    ["an empty name", ["", ["a"]], /define: expected a name/],
    ["no variants", ["S"], /S: expected a list of names, or an object/],
    ["an empty list", ["S", []], /S: needs at least one variant/],
    ["an empty object", ["S", {}], /S: needs at least one variant/],
    ["a name that is no string", ["S", [1]], /S: a name must be a string/],
    ["a repeated variant", ["S", ["a", "a"]], /S: the name "a" is taken/],
    ["a repeated member", ["S", { a: ["x", { x: t.string }] }], /S\.a: the name "x" is taken/],
    ["a Type for members", ["S", { a: t.string }], /S\.a: expected members, got a Type/],
    ["null for members", ["S", { a: null }], /S\.a: expected an object/],
    ["a member with no Type", ["S", { a: { x: 1 } }], /S\.a.*x/],
    ["a bare class", ["S", { a: [{ at: Date }] }], /S\.a\.at.*instanceOf/],
    ["a nameless position", ["S", { a: [t.string] }], /S\.a: a positional member is a name/],
    ["an empty position", ["S", { a: [{}] }], /S\.a: a positional member/],
    ["two in one position", ["S", { a: [{ x: t.string, y: t.string }] }], /a positional member/],
    ["a member named as the tag", ["S", { a: ["type"] }], /S\.a.*"type".*tag option/],
    ["one named as a chosen tag", ["S", { a: ["kind"] }, { tag: "kind" }], /"kind".*tag/],
    ["a member named toJSON", ["S", { a: ["toJSON"] }], /S\.a.*"toJSON"/],
    ["a constructor named then", ["S", { then: ["x"] }], /thenable/],
    ["a method named then", ["S", ["a"], { methods: { then: method } }], /thenable/],
    ["a static named then", ["S", ["a"], { statics: { then: method } }], /thenable/],
    ["a method named as a member", ["S", { a: ["x"] }, { methods: { x: method } }], /"x"/],
    ["a method named as the tag", ["S", ["a"], { methods: { type: method } }], /"type"/],
    ["a static named as a variant", ["S", ["a"], { statics: { a: method } }], /"a"/],
    ["methods that are no object", ["S", ["a"], { methods: method }], /S, methods/],
    ["options that are no object", ["S", ["a"], true], /S: expected an object of options/],
    ["an unknown option", ["S", ["a"], { freeze: true }], /no option "freeze".*frozen/],
    ["frozen that is no boolean", ["S", ["a"], { frozen: "no" }], /frozen must be/],
    ["a tag that is no string", ["S", ["a"], { tag: 1 }], /S, tag/],
    ["keeping unknown keys", ["S", ["a"], { unknownKeys: "keep" }], /"strip" or "reject"/],
    ["an unknown fallback", ["S", ["a"], { fallback: "b" }], /fallback/],
    ["a fallback with two members", ["S", { a: ["x", "y"] }, { fallback: "a" }], /fallback/],
  ])("%s", (_, args, message) => {
    expect(() => t.define(...args)).toThrow(t.DefinitionError);
    expect(() => t.define(...args)).toThrow(message);
  });

  test.each(["_", "__proto__", "~standard"])("the name %s, wherever it stands", (name) => {
    const declarations = [
      () => t.define("S", [name]),
      () => t.define("S", { [name]: {} }),
      () => t.define("S", { a: [name] }),
      () => t.define("S", { a: { [name]: t.string } }),
      () => t.define("S", ["a"], { tag: name }),
      () => t.define("S", ["a"], { methods: { [name]: method } }),
      () => t.defineStruct("S", [name]),
    ];
    for (const declare of declarations) expect(declare).toThrow(`"${name}" is reserved`);
  });

  test("a literal __proto__ key, which would otherwise vanish", () => {
    expect(() => t.define("S", { __proto__: {}, a: {} })).toThrow(t.DefinitionError);
  });
});

describe("then, where it is not callable", () => {
  const Rule = t.define("Rule", { then: {}, when: ["then"], check: { then: t.unknown } });

  test("is an ordinary name", async () => {
    expect((await Rule).then.type).toBe("then");
    expect((await Rule.when("go")).then).toBe("go");
  });

  test.each([
    ["a constructor", () => Rule.when(method)],
    ["parse", () => Rule.parse({ type: "check", then: method })],
    ["an assignment", () => (Rule.when(1).then = method)],
    ["with", () => Rule.check({ then: 1 }).with({ then: method })],
  ])("cannot become a function through %s", (_, run) => {
    expect(run).toThrow(/thenable/);
  });
});

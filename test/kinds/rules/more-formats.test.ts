import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { validatorOf } from "../../json-schema/validators.js";

const part = (value) => Buffer.from(JSON.stringify(value)).toString("base64url");
const claims = part({ sub: "é" });
const label = "a".repeat(63);

const TABLE: [name: string, type: t.Type, accepted: string[], refused: string[]][] = [
  [
    "guid",
    t.guid,
    ["00000001-0002-0003-0004-00000000000F"],
    [
      "{00000001-0002-0003-0004-000000000005}",
      "00000001000200030004000000000005",
      "g0000001-0002-0003-0004-000000000005",
    ],
  ],
  [
    "cuid",
    t.cuid,
    [`c${"k0".repeat(12)}`],
    [`d${"k0".repeat(12)}`, `c${"K0".repeat(12)}`, `c${"k".repeat(23)}`, `c${"k-".repeat(12)}`],
  ],
  ["cuid2", t.cuid2, ["a1", "z".repeat(32)], ["a", "1a", "aB", "z".repeat(33), "a_b"]],
  [
    "ulid",
    t.ulid,
    ["0".repeat(26), `7${"Z".repeat(25)}`, `1${"x".repeat(25)}`],
    [
      `8${"0".repeat(25)}`,
      "0".repeat(25),
      "0".repeat(27),
      ...[..."ILOUilou"].map((letter) => letter.padStart(26, "0")),
    ],
  ],
  ["nanoid", t.nanoid, ["aB3_-".repeat(4) + "x"], ["a".repeat(20), "a".repeat(22), "+".repeat(21)]],
  [
    "e164",
    t.e164,
    ["+12025550123", `+${"9".repeat(15)}`],
    ["12025550123", "+0123456789", "+1 202 555 0123", `+${"9".repeat(16)}`, "+1"],
  ],
  ["hex", t.hex, ["", "0", "00fFa"], ["0x1f", "fg", "f f"]],
  ["base64url", t.base64url, ["", "YQ", "YWI", "-_-_"], ["YQ==", "a+b/", "YWJjZ"]],
  [
    "hostname",
    t.hostname,
    [
      "localhost",
      "3com.example",
      "xn--bcher-kva.example",
      "A-b.c1",
      `${label}.${label}.${label}.${"a".repeat(61)}`,
    ],
    [
      "",
      "-a.b",
      "a-.b",
      "a..b",
      ".a",
      "a.",
      "a_b",
      "bücher.example",
      "10.0.0.1",
      `${label}a`,
      `${label}.${label}.${label}.${"a".repeat(62)}`,
    ],
  ],
  [
    "cidrv4",
    t.cidrv4,
    ["0.0.0.0/0", "192.0.2.1/32", "10.0.0.0/8"],
    [
      "10.0.0.0",
      "10.0.0.0/",
      "10.0.0.0/33",
      "10.0.0.0/08",
      "10.0.0/8",
      "256.0.0.0/8",
      "10.0.0.0/8/8",
    ],
  ],
  [
    "cidrv6",
    t.cidrv6,
    ["::/0", "2001:db8::/32", "::ffff:10.0.0.1/128"],
    ["::", "::/129", "::/064", "10.0.0.0/8", "fe80::1%eth0/64"],
  ],
  [
    "isoDuration",
    t.isoDuration,
    ["P1Y2M3DT4H5M6S", "P1Y3D", "PT0S", "P3W", "PT36H", "PT1.5H", "P0,5Y", "PT1M0.25S"],
    [
      "P",
      "PT",
      "P1YT",
      "1Y",
      "P1S",
      "PT1D",
      "P1M1Y",
      "P1W1D",
      "P1.5Y2M",
      "PT1.5M1S",
      "-P1D",
      "P1",
      "p1d",
      "PT.5S",
    ],
  ],
  [
    "jwt",
    t.jwt,
    [`${part({ alg: "HS256" })}.${claims}.c2ln`, `${part({ alg: "none" })}.${claims}.`],
    ["", "a.b", `${claims}.${claims}.c2ln.a.b`, `${part({ alg: "HS256" })}.${claims}.c2l=`],
  ],
];

describe.each(TABLE)("%s", (name, type, accepted, refused) => {
  const near = accepted.filter(Boolean).flatMap((text) => [` ${text}`, `${text}\n`]);
  const texts = [...accepted, ...refused, ...near];

  test("accepts and refuses by its specification", () => {
    expect([...texts, 1].filter(type.is)).toEqual(accepted);
    expect(
      type.validate("\0").orElse(({ issues }) => [issues[0].code, issues[0].check?.name]),
    ).toEqual(["invalid_format", name]);
  });

  test.runIf(!process.execArgv.join().includes("disallow-code"))("so does its JSON Schema", () => {
    expect(
      texts.filter((text) => validatorOf(t.toJSONSchema(type), "draft-2020-12")(text)),
    ).toEqual(accepted);
  });

  test("gives a verdict on a megabyte of near misses", () => {
    for (const text of [...accepted, "1", "1.", "a-"].filter(Boolean)) {
      const long = `${text[0]}${text.repeat(2 ** 20 / text.length)}!`;
      expect(type.validate(long).orElse(({ issues }) => issues[0].code)).toBe("invalid_format");
    }
  });
});

test("what a pattern cannot say is checked too", () => {
  const tokens = [
    [{ typ: "JWT" }, {}, "c2ln"],
    [{ alg: "HS256" }, [], "c2ln"],
    [{ alg: "HS256" }, {}, ""],
    [{ alg: "none" }, {}, "c2ln"],
  ];
  expect(
    tokens
      .map(([header, body, signature]) => `${part(header)}.${part(body)}.${signature}`)
      .filter(t.jwt.is),
  ).toEqual([]);
  expect(["YQ.YQ.YQ"].filter(t.jwt.is)).toEqual([]);
  expect(["1::2::3/64", "1:2/64"].filter(t.cidrv6.is)).toEqual([]);
});

test("a format of one's own sees only strings, once each, and has a name", () => {
  const seen: unknown[] = [];
  const Even = t.format("even", (text) => seen.push(text) > 0 && BigInt(text) % 2n === 0n);
  const Row = t.struct({ n: Even });
  expect(
    ["2", "3", 4, "x"].map((n) =>
      Row.validate({ n }).match({ success: "fits", failure: ({ issues }) => issues[0].code }),
    ),
  ).toEqual(["fits", "invalid_format", "invalid_type", "custom"]);
  expect(seen).toEqual(["2", "3", "x"]);
  expect(t.coerce(Row).parse({ n: " 2 " })).toEqual({ n: "2" });
  expect(t.describe(Even)).toMatchObject({ kind: "format", name: "even" });
  expect(t.toJSONSchema(Even)).toMatchObject({ type: "string", format: "even" });
  expect(() => t.format("even", /a/ as never)).toThrow("format: expected a name and a function");
});

const UUID = "123e4567-e89b-42d3-a456-426614174000";

test.each<[Parameters<typeof t.template>, string[], string[]]>([
  [[], [""], ["a"]],
  [
    ["user_", t.integer],
    ["user_42", "user_-1"],
    ["user_", "user_1.0", "user_1e3", "user_ 1", "user_9007199254740993", "User_1"],
  ],
  [
    [t.number, t.literal("px", "em")],
    ["1.5px", "-2e3em"],
    ["px", "1.px", "1pt", "Infinitypx", "0x1px"],
  ],
  [["a.(", 1, t.boolean, t.null], ["a.(1truenull"], ["ab(1truenull"]],
  [[t.uuid, "-", t.integer.pipe(t.positive)], [`${UUID}-1`], [`${UUID}-0`, `${UUID}1`]],
  [
    [t.string, "-", t.bigint, ".log"],
    [`${"a-".repeat(40)}7.log`, "-7.log"],
    ["a7.log", "a-7"],
  ],
  [
    ["a", t.union(t.integer, t.literal("me"))],
    ["a1", "ame"],
    ["a1.0", "a1e3"],
  ],
  [[t.integer, "-", t.integer], ["-1--2"], ["1-", "-1"]],
  [[t.optional(t.nonEmpty), "/", t.brand(t.literal("a"), "A")], ["undefined/a", "x/a"], ["/a"]],
])("the template %s", (parts, accepted, refused) => {
  const type = t.template(...parts);
  expect([...accepted, ...refused, 1].filter(type.is)).toEqual(accepted);
  const pattern = new RegExp(t.toJSONSchema(type).pattern as string, "u");
  expect(accepted.filter((text) => !pattern.test(text))).toEqual([]);
});

test("a template names itself, takes long text, and refuses parts that it cannot read", () => {
  expect(() => t.template("v", t.integer).parse("v")).toThrow(
    "expected a string like `v${integer}`",
  );
  expect(
    t.template(t.string, "-", t.string, "-", t.string, "-", t.integer).is("-".repeat(2 ** 20)),
  ).toBe(false);
  expect(() => t.template(t.string, t.number)).toThrow("two Types need text between them");
  expect(() => t.template("a", t.trim)).toThrow("template, argument 2: a part may only check");
  expect(() => t.template({} as never)).toThrow("template, argument 1: expected a Type");
});

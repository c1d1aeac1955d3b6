// The readers of text against independent ones, on text that is right or a few edits away.
import assert from "node:assert/strict";
import { isIPv4, isIPv6 } from "node:net";
import fc from "fast-check";
import type { Properties } from "./support/check.js";
import type { Lib } from "./support/leaves.js";

/** Texts up to two edits away from one of `texts`. */
const near = (texts: fc.Arbitrary<string>, alphabet: string) =>
  fc
    .tuple(
      texts,
      fc.array(
        fc.tuple(fc.noBias(fc.nat()), fc.nat(1), fc.constantFrom("", ...alphabet, ..." \n\0é٣")),
        { maxLength: 2 },
      ),
    )
    .map(([start, edits]) =>
      edits.reduce((text, [place, removed, added]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + added + text.slice(at + removed);
      }, start),
    );

const moments = fc.date({
  min: new Date("0000-01-02"),
  max: new Date("9999-12-30"),
  noInvalidDate: true,
});
const stamps = moments.map((date) => date.toISOString());
const days = fc.oneof(
  stamps.map((text) => text.slice(0, 10)),
  fc.constantFrom("1900-02-28", "2000-02-29", "2026-04-30"),
);

function isDay(text: string): boolean {
  const date = new Date(`${text}T00:00:00Z`);
  return /^\d{4}-\d\d-\d\d$/.test(text) && date.toJSON()?.slice(0, 10) === text;
}

const TIME = /^([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d+)?(z|[+-]([01]\d|2[0-3]):[0-5]\d)$/i;
const isMoment = (text: string) =>
  isDay(text.slice(0, 10)) && /t/i.test(text.charAt(10)) && TIME.test(text.slice(11));
const momentTexts = near(
  fc.tuple(stamps, fc.constantFrom("Z", "+05:30", "-00:00")).map(([a, b]) => a.slice(0, -1) + b),
  "0123456789:-+.TZtz",
).filter((text) => !text.includes(":60"));

function isEmail(text: string): boolean {
  const [local, domain, surplus] = text.split("@");
  const isLabel = (label: string) =>
    label.length <= 63 && /^[a-z\d-]+$/i.test(label) && !/^-|-$/.test(label);
  return (
    surplus === undefined &&
    /^[!-~]+$/.test(local) &&
    !/["(),:;<>[\\\]]/.test(local) &&
    !!domain?.split(".").every(isLabel)
  );
}

function isUuid(text: string): boolean {
  const digits = text.toLowerCase().replaceAll("-", "");
  const lengths = text.split("-").map(({ length }) => length);
  if (String(lengths) !== "8,4,4,4,12" || /[^\da-f]/.test(digits)) return false;
  return /^(0+|f+)$/.test(digits) || (/[1-8]/.test(digits[12]) && /[89ab]/.test(digits[16]));
}

const isBase64 = (text: string) => /^([a-z\d+/]{4})*([a-z\d+/]{2}==|[a-z\d+/]{3}=)?$/i.test(text);

export function formats(t: Lib): Properties {
  const agrees = (name: string, texts: fc.Arbitrary<string>, holds: (text: string) => boolean) => ({
    [`${name} agrees with an independent reader`]: fc.property(texts, (text) => {
      assert.equal(t[name].is(text), holds(text));
    }),
  });
  const addresses = fc.constantFrom("a.b+c@example.com", "a@b", `a@${"b".repeat(63)}.c-d`);
  const links = fc.constantFrom(
    "http://api:8080",
    "https://a:b@example.com/c?d#e",
    "http://[::1]/",
  );
  return {
    ...agrees("ipv4", near(fc.ipV4(), "0123456789."), isIPv4),
    ...agrees("ipv6", near(fc.ipV6(), "019afFg:."), isIPv6),
    ...agrees("uuid", near(fc.uuid(), "0189acfFg-"), isUuid),
    ...agrees("base64", near(fc.base64String(), "aZ9+/=-_"), isBase64),
    ...agrees("email", near(addresses, 'aZ9.@-_"(,'), isEmail),
    ...agrees("isoDate", near(days, "0123456789-"), isDay),
    ...agrees("isoDateTime", momentTexts, isMoment),
    "url accepts only what leads to an http or https host": fc.property(
      near(links, "as:/\\@?#[].%\t"),
      (text) => {
        if (!t.url.is(text)) return;
        assert.match(new URL(text).href, /^https?:\/\/[^/]/);
        assert.match(text, /^https?:\/\/\S+$/);
      },
    ),
  };
}

const ENCODINGS: ((text: string) => Uint8Array)[] = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(text, "utf16le"),
  (text) => Buffer.from(text, "utf16le").swap16(),
];

export function typedText(t: Lib): Properties {
  const [number, integer, bigint, date] = [t.number, t.integer, t.bigint, t.date].map((type) =>
    t.coerce(type),
  );
  const anyJson = t.jsonText(t.unknown);
  const documents = fc.json({ maxDepth: 2, stringUnit: "grapheme" });
  const numerals = fc.oneof(fc.double(), fc.integer(), fc.maxSafeInteger()).map(String);

  return {
    "coerce reads a number as it was written": fc.property(
      fc.oneof(fc.maxSafeInteger(), fc.double({ min: -1e15, max: 1e15, noNaN: true })),
      (value) => {
        assert.ok(number.parse(` ${value}\r\n`) === value);
        assert.equal(integer.is(`${value}`), Number.isInteger(value));
      },
    ),

    "coerce never misreads a numeral": fc.property(near(numerals, "019.,e+-_x"), (text) => {
      for (const type of [number, integer, bigint]) {
        const { value } = type.validate(text);
        if (value === undefined) continue;
        assert.match(text.trim(), /^[\d.e+-]+$/);
        assert.ok(value === (type === bigint ? BigInt(text) : Number(text)));
      }
    }),

    "coerce and json read a moment as the platform does": fc.property(momentTexts, (text) => {
      const expected = isMoment(text) ? Date.parse(text.replace(/(\.\d{3})\d+/, "$1")) : undefined;
      const inFull = text
        .replace(" ", "T")
        .replace(/(?<=:.*[+-]\d\d)(\d\d)?$/, (_, minutes = "00") => `:${minutes}`);
      const lenient = isMoment(inFull)
        ? Date.parse(inFull.replace(/(\.\d{3})\d+/, "$1"))
        : expected;
      assert.equal(t.json(t.date).validate(text).value?.getTime(), lenient);
      const typed = date.validate(text.replace("T", " ")).value?.getTime();
      if (expected !== undefined) assert.equal(typed, expected);
    }),

    "jsonText agrees with JSON.parse, and says where the text goes wrong": fc.property(
      near(documents, '{}[],:"\\u0e-.t'),
      (text) => {
        const expected = t.Result.try(() => JSON.parse(text));
        const { value, error } = anyJson.validate(text);
        assert.deepEqual(value, expected.value);
        if (expected.isFailure()) assert.match(error.message, /line \d+, column \d+|empty|NUL/);
      },
    ),

    "jsonText reads each encoding, with or without a mark": fc.property(
      documents,
      fc.nat(ENCODINGS.length - 1),
      fc.constantFrom("", "\ufeff"),
      (text, encoding, mark) => {
        assert.deepEqual(anyJson.parse(ENCODINGS[encoding](mark + text)), JSON.parse(text));
      },
    ),

    "jsonText has only issues of text for any bytes": fc.property(fc.uint8Array(), (bytes) => {
      const { error } = anyJson.validate(bytes);
      if (error) assert.equal(error.issues[0].code, "invalid_text");
    }),
  };
}

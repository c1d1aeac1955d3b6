import { runInNewContext } from "node:vm";
import fc from "fast-check";
import * as t from "sumguard";
import { describe, expect, it } from "vitest";
import { complaint, ISO, issuesOf, MOMENT } from "../support.js";

const members = { title: t.string, at: t.date };
const Note = t.define("Note", { note: members });
class Memo extends t.defineStruct("Memo", members) {}

const TITLE = "Café ☕ 𝄞";
const TEXT = JSON.stringify({ type: "note", title: TITLE, at: ISO }, null, 2);
const BOM = "\ufeff";

const utf16le = (text) => Buffer.from(text, "utf16le");
const utf16be = (text) => utf16le(text).swap16();
const utf32le = (text) => Buffer.from(Uint32Array.from(text, (c) => c.codePointAt(0)).buffer);

describe.each([
  ["jsonText", t.jsonText(t.struct(members)).parse],
  ["a sum's fromJSON", (text) => Note.fromJSON(text)],
  ["a named struct's fromJSON", (text) => Memo.fromJSON(text)],
])("%s", (_, read) => {
  it.each([
    ["a string", TEXT],
    ["a string with a mark", BOM + TEXT],
    ["CRLF and stray spaces", ` \t${TEXT.replaceAll("\n", " \r\n")}\r\n\r\n`],
    ["UTF-8", Buffer.from(TEXT)],
    ["UTF-8 with a mark", Buffer.from(BOM + TEXT)],
    ["UTF-8 with two marks", Buffer.from(BOM + BOM + TEXT)],
    ["UTF-16LE", utf16le(TEXT)],
    ["UTF-16LE with a mark", utf16le(BOM + TEXT)],
    ["UTF-16BE", utf16be(TEXT)],
    ["UTF-16BE with a mark", utf16be(BOM + TEXT)],
    ["an ArrayBuffer", new TextEncoder().encode(TEXT).buffer],
    ["a part of a buffer", Buffer.from(`xx${TEXT}xx`).subarray(2, -2)],
    ["a DataView", new DataView(new TextEncoder().encode(TEXT).buffer)],
    [
      "another realm's buffer",
      runInNewContext("Uint8Array.from(bytes).buffer", { bytes: Buffer.from(TEXT) }),
    ],
  ])("reads %s", (_, input) => {
    expect(read(input)).toMatchObject({ title: TITLE, at: MOMENT });
  });

  it.each([
    [
      "a legacy code page",
      Buffer.from('{"title":"Café"}', "latin1"),
      "not UTF-8 (a legacy code page",
    ],
    ["UTF-16 cut short", utf16le(BOM + TEXT).subarray(0, -1), "not UTF-16LE"],
    ["UTF-32LE", utf32le(BOM + TEXT), "are UTF-32; save the text as UTF-8"],
    ["UTF-32BE", utf32le(TEXT).swap32(), "are UTF-32; save the text as UTF-8"],
    ["UTF-16 that was read as UTF-8", utf16le(BOM + TEXT).toString(), "pass the bytes"],
    ["a date with two spaces", TEXT.replace("31T", "31  "), "at: expected a date and time as"],
    ["no bytes", Buffer.alloc(0), "the text is empty"],
    ["blanks", `${BOM} \r\n`, "the text is empty"],
    ["data that is parsed already", JSON.parse(TEXT), "as a string or bytes, got object"],
    ["a local date", TEXT.replace(ISO, "31.01.2026"), "at: expected a date and time as YYYY-MM-DD"],
  ])("names the cause for %s", (_, input, cause) => {
    expect(() => read(input)).toThrow(t.ValidationError);
    expect(() => read(input)).toThrow(cause);
  });
});

const Any = t.jsonText(t.unknown);

describe("jsonText", () => {
  it.each(["1", "12", '""', '"Ā"', "[]"])("finds the encoding of a text as short as %s", (text) => {
    for (const encode of [Buffer.from, utf16le, utf16be])
      expect(Any.parse(encode(text))).toEqual(JSON.parse(text));
  });

  it("puts issues at their place, inside the text and outside it", () => {
    const Row = t.struct({ data: t.jsonText(t.arrayOf(t.number)) });
    expect(issuesOf(Row, { data: "[1, 1e999]" })).toEqual([["invalid_type", "data", 1]]);
    expect(issuesOf(Row, { data: "[1," })).toEqual([["invalid_text", "data"]]);
    expect(String(Row)).toBe("{ data: JsonText<number[]> }");
  });

  it("never quotes the text", () => {
    const { error } = Any.validate('{"pin": s3cret}');
    expect(JSON.stringify([error.message, error.stack, error.issues])).not.toContain("s3cret");
    expect([error.cause, error.issues[0].cause]).toEqual([undefined, undefined]);
  });
});

describe("bad syntax", () => {
  it.each([
    ['{"a": 1,}', "a key in double quotes at line 1, column 9"],
    ["{'a': 1}", "a key in double quotes at line 1, column 2"],
    [
      "{“a”: 1}",
      "a key in double quotes at line 1, column 2, not a typographic or invisible character",
    ],
    ['{"a":\u00a01}', "a value at line 1, column 6, not a typographic or invisible character"],
    ['{"a" 1}', "a colon at line 1, column 6"],
    ['{"a', "a closing quote or a valid escape at line 1, column 4, where the text ends"],
    ['"C:\\Users"', "a closing quote or a valid escape at line 1, column 4"],
    ['"a\nb"', "a closing quote or a valid escape at line 1, column 3"],
    ['{\r\n  "a": 1\r\n  "b": 2\r\n}', "a comma or } at line 3, column 3"],
    ["[\r1,\r]", "a value at line 3, column 1"],
    ["[[], {}, 01]", "a comma or ] at line 1, column 11"],
    ["[NaN]", "a value at line 1, column 2"],
    ["// note\n1", "a value at line 1, column 1"],
    ["{}\n{}", "the end of the text at line 2, column 1"],
    ["1,5", "the end of the text at line 1, column 2"],
  ])("in %j", (text, expected) => {
    expect(complaint(Any, text)).toBe(`not valid JSON: expected ${expected}`);
  });

  it("is found at any depth and after any length", () => {
    expect(complaint(Any, "[".repeat(200_000))).toContain("column 200001, where the text ends");
    expect(complaint(Any, `"${"\\n".repeat(500_000)}`)).toContain("column 1000002");
  });

  const parses = (text) => t.Result.try(() => JSON.parse(text)).isSuccess();
  const spoiled = fc
    .tuple(
      fc.jsonValue({ maxDepth: 3 }),
      fc.nat(),
      fc.nat(2),
      fc.constantFrom("", ...'{}[]":,\\-+.e01tu \n\té'),
    )
    .map(([value, place, cut, put]) => {
      const text = JSON.stringify(value, null, place % 2);
      const at = place % (text.length + 1);
      return { at, text: text.slice(0, at) + put + text.slice(at + cut) };
    });
  const offsetOf = (text) => {
    const [, line, column] = /line (\d+), column (\d+)/.exec(complaint(Any, text));
    const above = text.split("\n").slice(0, line - 1);
    return above.reduce((sum, { length }) => sum + length + 1, column - 1);
  };

  it("is found exactly where JSON.parse finds any, and never before the spoiled token", () => {
    fc.assert(
      fc.property(spoiled, ({ at, text }) => {
        fc.pre(text.trim() !== "");
        // With a stray mark after it, a sound text is sound up to that mark and no other is.
        const marked = `${text}\n#`;
        const isSound =
          complaint(Any, marked).includes("the end of the text") &&
          offsetOf(marked) === text.length + 1;
        expect(isSound).toBe(parses(text));
        expect(Any.is(text)).toBe(parses(text));
        // The longest token that is refused as a whole is an escape such as \u001f.
        if (!isSound) expect(offsetOf(text)).toBeGreaterThan(at - 6);
      }),
      { seed: 8259, numRuns: 3000 },
    );
  });
});

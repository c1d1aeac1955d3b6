import * as t from "sumguard";
import { expect, test } from "vitest";

test("bytes are base64 in JSON, at every length", () => {
  for (let length = 0; length < 20_000; length += length < 8 ? 1 : 6137) {
    const bytes = Uint8Array.from({ length }, (_, i) => 255 - i * 7);
    const text = Buffer.from(bytes).toString("base64");
    expect([t.encode(t.bytes, bytes), t.json(t.bytes).parse(text)]).toEqual([text, bytes]);
  }
  expect(["YQ==", [1], new Int8Array(1), Buffer.from("a")].map(t.bytes.is)).toEqual([
    false,
    false,
    false,
    true,
  ]);
  expect(() => t.json(t.bytes).parse("YQ")).toThrow("expected base64 text");
});

test("equals compares bytes by content, so a variant comes back equal", () => {
  const Packet = t.define("Packet", { data: { bytes: t.bytes, all: t.setOf(t.bytes) } });
  const packet = Packet.data({
    bytes: Buffer.from("ab"),
    all: new Set([Uint8Array.of(1), Uint8Array.of(2)]),
  });
  expect(Packet.fromJSON(JSON.stringify(packet)).equals(packet)).toBe(true);
  expect(
    [Uint8Array.of(1, 3), Uint8Array.of(1), Int8Array.of(1, 2), [1, 2]].filter((other) =>
      t.equals(Uint8Array.of(1, 2), other),
    ),
  ).toEqual([]);
});

const Picture = t.file({
  maxBytes: 3,
  types: ["image/*", "Application/PDF"],
} satisfies t.FileOptions);
const upload = (text: string, type: string) => new File([text], "a", { type });

test.each([
  [upload("abc", "image/png"), "fits"],
  [new Blob([], { type: "application/pdf; v=1" }), "fits"],
  [upload("abcd", "image/png"), "too_long: expected a file of at most 3 bytes"],
  [
    upload("a", "imagery/png"),
    "invalid_format: expected a file of type image/* or application/pdf",
  ],
  [upload("a", ""), "invalid_format: expected a file of type image/* or application/pdf"],
  [{ size: 1, type: "image/png" }, "invalid_type: expected File, got object"],
])("a file: %#", (picture, outcome) => {
  const result = t.struct({ picture: Picture }).validate({ picture });
  expect(
    result.match({
      success: "fits",
      failure: ({ issues: [{ code, message }] }) => `${code}: ${message}`,
    }),
  ).toBe(outcome);
});

test("a form's empty file input is absent, and a file has a schema but no JSON form", () => {
  const form = new FormData();
  form.append("none", new File([], ""));
  form.append("some", upload("a", "text/plain"));
  const Form = t.struct({
    none: t.optional(t.file()),
    some: t.arrayOf(t.file({ types: ["*/*"] })),
  });
  expect(t.coerce(Form).parse(form)).toEqual({ some: [form.get("some")] });
  expect(t.toJSONSchema(Picture)).toMatchObject({ type: "string", format: "binary" });
  expect(() => t.encode(t.file(), upload("a", ""))).toThrow("would not come back from JSON");
});

test.each([{ maxBytes: -1 }, { types: [] }, { types: ["png"] }, { types: [".a,.b"] }, { max: 1 }])(
  "file refuses the options %j",
  (options) => {
    expect(() => t.file(options)).toThrow(t.DefinitionError);
  },
);

test.each([
  ["rows.csv", "application/vnd.ms-excel", true],
  ["ROWS.CSV", "", true],
  ["site.tar.gz", "", true],
  ["photo", "image/png", true],
  ["site.gz", "", false],
  ["rows.csv.exe", "text/csv", false],
  ["csv", "", false],
])("a file is chosen by its extension or its type: %s", (name, type, fits) => {
  const Upload = t.file({ types: [".Csv", ".tar.gz", "image/*"] });
  expect(Upload.is(new File([], name, { type }))).toBe(fits);
});

test("a Blob has no name, and so no extension", () => {
  expect(() => t.file({ types: [".csv"] }).parse(new Blob([], { type: "text/csv" }))).toThrow(
    "expected a file of type .csv",
  );
});

test.each([Blob, File])(
  "a union keeps a class that is wider than a file beside it: %o",
  (Class) => {
    const [small, large] = [t.file({ maxBytes: 1 }), upload("abc", "a/b")];
    for (const wider of [t.instanceOf(Class), t.strictInstanceOf(File)])
      expect([wider.or(small).is(large), small.or(wider).is(large)]).toEqual([true, true]);
  },
);

import * as t from "sumguard";
import { expect, test } from "vitest";

const Size = t.define("Size", ["small"]);
const Drink = t.define("Drink", { water: {}, tea: [{ size: Size }, "note"] }, { tag: "kind" });
class Point extends t.defineStruct("Point", { x: t.bigint }) {}
class Gone extends t.defineError("Gone", { id: t.string }) {}

test("variants become plain objects, and all else keeps its kind", () => {
  const [date, url] = [new Date(0), new URL("http://a.b")];
  const plain = t.toPlain({
    list: [Drink.water, Drink.tea(Size.small, date), url],
    byPoint: new Map([
      [new Point({ x: 1n }), new Set([t.Maybe.nothing, t.Result.failure(new Gone({ id: "1" }))])],
    ]),
  });
  expect(plain).toStrictEqual({
    list: [{ kind: "water" }, { kind: "tea", size: "small", note: date }, url],
    byPoint: new Map([
      [
        { x: 1n },
        new Set([{ type: "nothing" }, { type: "failure", error: { type: "Gone", id: "1" } }]),
      ],
    ]),
  });
  expect((plain.list[1] as { note }).note).not.toBe(date);
});

test("it keeps cycles and sharing, and takes any depth", () => {
  const loop = Drink.tea(Size.small, null);
  loop.note = [loop, loop];
  const plain = t.toPlain(loop);
  expect((plain.note as unknown[]).map((each) => each === plain)).toEqual([true, true]);
  let deep: unknown = Size.small;
  for (let i = 0; i < 100_000; i++) deep = [deep];
  let copy = t.toPlain(deep);
  while (Array.isArray(copy)) [copy] = copy;
  expect(copy).toBe("small");
});

test("it never throws, and sets no prototype", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const plain = t.toPlain({
    get bad(): number {
      throw new Error();
    },
    proxy,
    own: JSON.parse('{ "__proto__": 1 }'),
  });
  expect([plain.bad, plain.proxy === proxy, Object.keys(plain.own)]).toEqual([
    undefined,
    true,
    ["__proto__"],
  ]);
});

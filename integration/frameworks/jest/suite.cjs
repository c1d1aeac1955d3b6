// Jest runs this in a realm of its own, where Node's modules give objects of another.
const { readFileSync } = require("node:fs");
const t = require("sumguard");

const Drink = t.define("Drink", { water: {}, tea: { leaf: t.string, at: t.optional(t.date) } });

test("bytes are read as UTF-8, with or without a TextDecoder", () => {
  const text = '\ufeff{ "type": "tea", "leaf": "煎茶 100% 🍵" }';
  expect(Drink.fromJSON(Buffer.from(text)).leaf).toBe("煎茶 100% 🍵");
  expect(() => Drink.fromJSON(Buffer.from('"thé"', "latin1"))).toThrow(/are not UTF-8/);
  const manifest = readFileSync(require.resolve("sumguard/package.json"));
  expect(t.jsonText(t.struct({ name: t.string })).parse(manifest)).toEqual({ name: "sumguard" });
});

test("Jest's matchers tell variants apart", () => {
  const tea = (leaf) => Drink.tea({ leaf, at: new Date(0) });
  expect(tea("assam")).toStrictEqual(Drink.fromJSON(JSON.stringify(tea("assam"))));
  expect(tea("assam")).not.toEqual(tea("sencha"));
  expect(() => Drink.validate({}).orThrow()).toThrow(t.ValidationError);
});

import { afterEach, expect, test, vi } from "vitest";
import { load } from "./load.js";

afterEach(() => vi.unstubAllGlobals());

const defineShape = (t, options) =>
  t.define(
    "Shape",
    {
      point: {},
      line: [{ from: t.number }, { to: t.number }],
      circle: { radius: t.number },
      blob: {},
    },
    options,
  );

const arms = { point: 0, line: (from, to) => to - from, circle: ({ radius }) => radius, _: String };

test.each([{}, { frozen: true }, { tag: "kind" }, { tag: "constructor" }])(
  "a matcher is compiled once it is hot, and runs the same arms: %j",
  async (options) => {
    const { t, sources } = await load(5);
    const Shape = defineShape(t, options);
    const shapes = [Shape.point, Shape.line(1, 3), Shape.circle({ radius: 7 }), Shape.blob];
    const measure = Shape.matcher(arms);
    for (const generated of [0, 1, 1]) {
      expect(shapes.map(measure)).toEqual([0, 2, 7, "Shape.blob"]);
      expect(sources).toHaveLength(generated);
    }
  },
);

test("a compiled matcher refuses whatever only looks like a variant", async () => {
  const { t } = await load(1);
  const measure = defineShape(t).matcher(arms);
  const unreadable = {
    get type() {
      throw new Error("unreadable");
    },
  };
  for (const value of [
    defineShape(t).point,
    { type: "point" },
    "point",
    null,
    undefined,
    unreadable,
  ])
    expect(() => measure(value)).toThrow(t.MatchError);
});

test("a matcher stays a closure for a large sum, and after a refusal", async () => {
  const { t, sources, refuse } = await load(1);
  const Large = t.define(
    "Large",
    Array.from({ length: 33 }, (_, i) => `v${i}`),
  );
  expect(Large.matcher({ v32: "last", _: "other" })(Large.v32)).toBe("last");
  expect(sources).toEqual([]);

  refuse(new EvalError("refused"));
  const Shape = defineShape(t);
  expect([Shape.point, Shape.point].map(Shape.matcher(arms))).toEqual([0, 0]);
  expect(sources).toHaveLength(1);
});

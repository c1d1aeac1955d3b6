// A generated matcher. Each arm gets a call of its own, which the engine can inline.
import type { Matcher } from "../engine/tier.js";
import type { BoundArm } from "../match/arms.js";
import { SHAPE, type Shape } from "../value/shape.js";
import { quote, type Name } from "./source.js";

/** A `switch` on strings tries its cases in turn, so a large sum keeps the closure's table. */
const MAX_CASES = 32;

export function matcherCode(
  closure: Matcher,
  shapes: readonly Shape[],
  arms: readonly BoundArm[],
  name: Name,
): string | undefined {
  if (shapes.length > MAX_CASES) return undefined;
  // The tag is quicker to read than the shape, but only the shape proves a variant.
  const cases = shapes.map(
    (shape, i) => `case ${quote(shape.name)}:
      if (value[${name(SHAPE)}] === ${name(shape)}) return ${name(arms[i])}(value);
      break;`,
  );
  return `function (value) {
    let tag;
    try { tag = value[${quote(shapes[0]?.roster.tag as string)}]; } catch {}
    switch (tag) { ${cases.join("\n")} }
    return ${name(closure)}(value);
  }`;
}

// A generated matcher. Each arm gets a call of its own, which the engine can inline.
import type { Matcher } from "../engine/tier.js";
import type { BoundArm } from "../match/arms.js";
import { INFO, type VariantInfo } from "../value/variant-info.js";
import { quote, type Name } from "./source.js";

/** A `switch` on strings tries its cases in turn, so a large sum keeps the closure's table. */
const MAX_CASES = 32;

export function matcherCode(
  closure: Matcher,
  infos: readonly VariantInfo[],
  arms: readonly BoundArm[],
  name: Name,
): string | undefined {
  if (infos.length > MAX_CASES) return undefined;
  // The tag is quicker to read than the VariantInfo, but only the VariantInfo proves a variant.
  const cases = infos.map(
    (info, i) => `case ${quote(info.name)}:
      if (value[${name(INFO)}] === ${name(info)}) return ${name(arms[i])}(value);
      break;`,
  );
  return `function (value) {
    let tag;
    try { tag = value[${quote(infos[0]?.sum.tag as string)}]; } catch {}
    switch (tag) { ${cases.join("\n")} }
    return ${name(closure)}(value);
  }`;
}

// A chain is a seed with features around it, innermost first.
import type { AnyType, Lib } from "../properties/support/leaves.js";
import { MARK } from "./data.js";
import { featuresOf, type Feature, type Trait } from "./features.js";

export interface Chain {
  readonly seed: string;
  readonly names: readonly string[];
}

export const show = ({ seed, names }: Chain) => [`(${seed})`, ...names].join(" > ");

export function chainsOf(t: Lib) {
  const features = featuresOf(t);
  const members = {
    rowId: t.integer,
    mainPart: t.struct({ seenAt: t.date, noteList: t.arrayOf(t.struct({ noteText: t.string })) }),
  };
  const filled = { rowId: 2, mainPart: { seenAt: new Date(0), noteList: [{ noteText: MARK }] } };
  /** The declarations of the seeds that are sums, which `self` and `ref` can stand for. */
  const sums = {
    sum: [t.define, { none: {}, held: members }, {}],
    enum: [t.define, ["held", "other"], { fallback: "other" }],
    "plain sum": [t.definePlain, { none: {}, held: members }, {}],
    "plain enum": [t.definePlain, ["held", "other"], { fallback: "other" }],
  };
  const [Sum, Enum, Plain, PlainEnum] = Object.values(sums).map(([define, ...declaration]) =>
    define("Seed", ...declaration),
  );
  const seeds = {
    struct: { type: t.struct(members), value: filled },
    sum: { type: Sum, value: Sum.held(filled) },
    enum: { type: Enum, value: Enum.held },
    "plain sum": { type: Plain, value: Plain.held(filled) },
    "plain enum": { type: PlainEnum, value: PlainEnum.held },
  };

  /** The features around any Type. */
  const around = (inner: AnyType, names: readonly string[]): AnyType =>
    names.reduce((type, name) => features[name].type(type), inner);

  /** The Type and one of its outputs, or `undefined` if the chain has none. */
  function build({ seed, names }: Chain): { type: AnyType; value: unknown } | undefined {
    let { type, value } = seeds[seed];
    for (const feature of names.map((name): Feature => features[name])) {
      if (feature.takes?.(value) === false) return undefined;
      type = feature.type(type, value);
      // A part that is declared lazily may be refused only now.
      t.is(type, value);
      // A struct that is derived from a plain enum has the name as its tag.
      const isName = typeof value === "string" && feature.is?.includes("derivation");
      value = feature.output ? feature.output(isName ? { type: value } : value, type) : value;
    }
    return { type, value };
  }

  const has = (name: string, trait: Trait) => features[name]?.is?.includes(trait) === true;

  return { features, seeds, sums, around, build, has };
}

// What holds for every combination of features, unless its declaration is refused.
import assert from "node:assert/strict";
import type { AnyType, Lib } from "../properties/support/leaves.js";
import { chainsOf, type Chain } from "./chains.js";
import { ALARM, asForm, changed, MARK, nearMisses, partsOf, pathTo, viaJson } from "./data.js";
import { isExcepted, type Claim } from "./exceptions.js";
import { alarm } from "./features.js";

/** A chain whose Type has been declared, and has written `value` as `data`. */
export interface Sample extends Chain {
  readonly type: AnyType;
  readonly value: unknown;
  readonly data: unknown;
  readonly holds: (claim: Claim) => boolean;
}

export type Laws = Record<string, (sample: Sample) => void>;

export type Outcome =
  | { readonly status: "empty" }
  | { readonly status: "refused"; readonly message: string }
  | { readonly status: "checked"; readonly broken: readonly string[] };

export function lawsOf(t: Lib, moreLaws: Laws = {}) {
  const { seeds, sums, around, build, has } = chainsOf(t);
  /** How often each law has compared two Types. It compares none if the second is refused. */
  const comparisons: Record<string, number> = {};

  /** All that a program could see of a Type, given this data. */
  function behaviour(type: AnyType, data: unknown, part = (whole) => whole) {
    const reader = t.json(type);
    return nearMisses(data).map((input) => {
      const result = t.validate(reader, part(input));
      if (result.isFailure()) return { input, output: "refused" };
      return { input, output: t.toPlain(result.value), written: written(type, result.value) };
    });
  }

  function written(type: AnyType, value: unknown) {
    try {
      return t.encode(type, value);
    } catch (error) {
      if (error instanceof t.ValidationError) return "refused";
      throw error;
    }
  }

  /** Compares `declare()` with what is expected, unless that declaration is refused. */
  function assertAlike(declare: () => unknown[], expected: unknown[], law: string) {
    let actual;
    try {
      actual = declare();
    } catch (error) {
      if (error instanceof t.DefinitionError) return;
      throw error;
    }
    comparisons[law] = (comparisons[law] ?? 0) + 1;
    const at = expected.findIndex((each, i) => !t.equals(each, actual[i]));
    assert.ok(at < 0, `${law}: ${JSON.stringify(actual[at])} for ${JSON.stringify(expected[at])}`);
  }

  function assertSameChain({ seed, type, data }: Sample, names: readonly string[], law: string) {
    const twin = () => behaviour(around(seeds[seed].type, names), data);
    assertAlike(twin, behaviour(type, data), law);
  }

  function assertEqual(type: AnyType, input: unknown, value: unknown, what: string) {
    const result = t.validate(type, input);
    assert.ok(result.isSuccess(), `${what} is refused: ${result.error?.message}`);
    assert.ok(t.equals(result.value, value), `${what} gives ${JSON.stringify(result.value)}`);
  }

  function assertPaths({ names }: Sample, type: AnyType, input: unknown, path: unknown[]) {
    const paths = (t.validate(type, input).error?.issues ?? []).map((issue) => issue.path);
    // Another option may accept the input, or be blamed for the keys that it lacks.
    const isAboutMark = (each) => /note_?text/i.test(String(each.at(-1)));
    if (names.some((name) => has(name, "forgiving")) && !paths.some(isAboutMark)) return;
    assert.deepEqual([...new Set(paths.map((each) => each.join(".")))], [path.join(".")]);
  }

  const laws: Laws = {
    order(sample) {
      const { names } = sample;
      names.forEach((name, i) => {
        if (has(name, "commuting") && has(names[i + 1], "derivation") && sample.holds("order"))
          assertSameChain(sample, names.toSpliced(i, 2, names[i + 1], name), "order");
      });
    },

    binding({ seed, names, data, holds }) {
      if (!holds("binding")) return;
      const holding = (inner) => ({ holds: { member: around(inner, names) } });
      const seen = (Holder) => behaviour(Holder, data, (member) => ({ type: "holds", member }));
      const expected = seen(t.define("Holder", holding(seeds[seed].type)));
      const generic = () => t.defineGeneric("Holder", (Item) => holding(Item)).of(seeds[seed].type);
      if (holds("binding of a parameter"))
        assertAlike(() => seen(generic()), expected, "around a parameter");
      if (!sums[seed]) return;
      const [define, variants, options] = sums[seed];
      const group = () =>
        t.defineGroup({ Holder: holding(t.ref("Seed")), Seed: variants }, { Seed: options }).Holder;
      if (define === t.define) assertAlike(() => seen(group()), expected, "around ref");
      const recursive = () => define("Seed", { ...variants, ...holding(t.self) }, options);
      if (holds("binding of self")) assertAlike(() => seen(recursive()), expected, "around self");
    },

    neutrality(sample) {
      const { names } = sample;
      if (!sample.holds("neutrality")) return;
      for (const [i, name] of names.entries())
        if (has(name, "neutral")) assertSameChain(sample, names.toSpliced(i, 1), "neutrality");
    },

    "round trip"({ type, value, data, names, holds }) {
      if (holds("null")) assertEqual(t.json(type), data, value, "its JSON");
      assertEqual(type, value, value, "the output");
      if (holds("toPlain")) assertEqual(type, t.toPlain(value), value, "toPlain of it");
      if (holds("structuredClone")) assertEqual(type, structuredClone(value), value, "its clone");
      const declared = partsOf(data).filter(([path]) => /^[a-z]+[A-Z]/.test(`${path.at(-1)}`));
      if (has(names.at(-1), "style")) assert.deepEqual(declared, [], "a key is not renamed");
    },

    paths(sample) {
      const { type, data, holds } = sample;
      const path = pathTo(MARK, data);
      if (!path || !holds("paths")) return;
      const sending = (text) => changed(data, path, () => text);
      const ruled = t.compose(t.json(type), t.rule(alarm));
      assertPaths(sample, t.json(type), sending(false), path);
      assertPaths(sample, ruled, sending(ALARM), path);
      if (!holds("paths in a form")) return;
      const sent = asForm({ field: sending(ALARM) }, ALARM, 2);
      const form = t.compose(t.coerce(t.struct({ field: type })), t.rule(alarm));
      assertPaths(sample, form, sent.form, sent.path);
    },

    ...moreLaws,
  };

  function check(chain: Chain): Outcome {
    const holds = (claim: Claim) => !isExcepted(claim, chain, has);
    const broken: string[] = [];
    const attempt = (law: string, run: () => void) => {
      try {
        run();
      } catch (error) {
        broken.push(`${law}: ${error.message.replace(/\s+/g, " ").slice(0, 700)}`);
      }
    };
    let built;
    try {
      built = build(chain);
    } catch (error) {
      if (!(error instanceof t.DefinitionError))
        return { status: "checked", broken: [`round trip: ${error.message}`] };
      // Each of our messages gives its remedy after a semicolon.
      if (error.message.includes("; ")) return { status: "refused", message: error.message };
      return { status: "checked", broken: [`remedy: none in "${error.message}"`] };
    }
    if (!built || !holds("an output")) return { status: "empty" };
    if (!holds("encode") && written(built.type, built.value) === "refused")
      return { status: "checked", broken };
    attempt("round trip", () => {
      const sample = {
        ...chain,
        ...built,
        holds,
        data: viaJson(t.encode(built.type, built.value)),
      };
      for (const [name, law] of Object.entries(laws)) attempt(name, () => law(sample));
    });
    return { status: "checked", broken };
  }

  return { check, comparisons };
}

function contestant(name, generatesCode, families) {
  const [library, mode] = name.split("/");
  return { name, library, mode, generatesCode, families };
}

// sury stops at the first issue, so it cannot do `catalog-errors`.
const checks = ["schemas", "decode", "catalog", "signup", "tree"];
const jobs = [...checks, "catalog-errors"];
const conversions = [...jobs, "encode", "coerce"];
const flow = ["match", "matcher", "patterns", "result", "asyncResult"];
const everything = [...conversions, ...flow, "forms", "variants", "heap"];

export const contestants = [
  contestant("sumguard/compiled", true, everything),
  contestant("sumguard/portable", false, everything),
  contestant("ajv", true, ["schemas"]),
  contestant("arktype/jit", true, [...jobs, "matcher"]),
  contestant("arktype/jitless", false, [...jobs, "matcher"]),
  contestant("effect/jit", true, ["schemas"]),
  contestant("effect/plain", false, ["schemas", "match", "matcher", "result"]),
  contestant("handwritten", false, ["variants"]),
  contestant("neverthrow", false, ["result", "asyncResult"]),
  contestant("sury", true, checks),
  contestant("ts-pattern", false, ["match", "patterns"]),
  contestant("typebox/jit", true, ["schemas"]),
  contestant("typebox/jitless", false, ["schemas"]),
  contestant("valibot", false, [...jobs, "heap"]),
  contestant("valita", false, ["schemas", "catalog", "tree"]),
  contestant("zod/compile", true, conversions),
  contestant("zod/plain", true, conversions),
  contestant("zod/jitless", false, conversions),
];

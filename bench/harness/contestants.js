function contestant(name, generatesCode, families) {
  const [library, mode] = name.split("/");
  return { name, library, mode, generatesCode, families };
}

const everything = ["schemas", "match", "matcher", "result", "variants", "heap"];

export const contestants = [
  contestant("sumguard/compiled", true, everything),
  contestant("sumguard/portable", false, everything),
  contestant("ajv", true, ["schemas"]),
  contestant("arktype/jit", true, ["schemas", "matcher"]),
  contestant("arktype/jitless", false, ["schemas", "matcher"]),
  contestant("effect/jit", true, ["schemas"]),
  contestant("effect/plain", false, ["schemas", "match", "matcher", "result"]),
  contestant("handwritten", false, ["variants"]),
  contestant("neverthrow", false, ["result"]),
  contestant("sury", true, ["schemas"]),
  contestant("ts-pattern", false, ["match"]),
  contestant("typebox/jit", true, ["schemas"]),
  contestant("typebox/jitless", false, ["schemas"]),
  contestant("valibot", false, ["schemas", "heap"]),
  contestant("valita", false, ["schemas"]),
  contestant("zod/compile", true, ["schemas"]),
  contestant("zod/plain", true, ["schemas"]),
  contestant("zod/jitless", false, ["schemas"]),
];

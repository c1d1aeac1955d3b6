import { vi } from "vitest";

/**
 * A fresh copy of the library, which compiles a Type at its `calls`-th call, or never; the sources
 * that it has asked to compile; and a way to make the platform refuse from then on.
 */
export async function load(calls) {
  vi.unstubAllGlobals();
  vi.resetModules();
  const t = await import("../../src/index.js");
  const { enableCompiler } = await import("../../src/compiler/compile.js");
  if (calls !== "never") enableCompiler(calls);
  const sources = [];
  let refusal;
  const construct = (Original, args) => {
    sources.push(args.at(-1));
    if (refusal) throw refusal;
    return new Original(...args);
  };
  vi.stubGlobal("Function", new Proxy(Function, { construct }));
  return { t, sources, refuse: (error) => (refusal = error) };
}

import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import * as t from "sumguard";
import { afterEach, expect, test, vi } from "vitest";

setFlagsFromString("--expose-gc");
const gc = runInNewContext("gc");

async function collect() {
  for (let round = 0; round < 3; round++) {
    await new Promise((resolve) => setTimeout(resolve));
    gc();
  }
}

afterEach(() => vi.unstubAllGlobals());

test("a discarded Type of built-in Types is collected, and one that is held stays identical", async () => {
  const held = t.tuple(t.string, t.number, t.date);
  const discarded = [
    () => t.tuple(t.string, t.number, t.symbol),
    () => t.union(t.symbol, t.date),
    () => t.arrayOf(t.setOf(t.symbol)),
  ].map((declare) => new WeakRef(declare()));
  await collect();
  expect(discarded.map((type) => type.deref())).toEqual([undefined, undefined, undefined]);
  expect(t.tuple(t.string, t.number, t.date)).toBe(held);
  expect(t.union(t.symbol, t.date)).toBe(t.union(t.symbol, t.date));
});

test("with no FinalizationRegistry, Types are identical, and only so many are held", async () => {
  vi.stubGlobal("FinalizationRegistry", undefined);
  vi.resetModules();
  const copy = await import("sumguard");
  const first = new WeakRef(copy.arrayOf(copy.string));
  expect(copy.arrayOf(copy.string) === first.deref()).toBe(true);
  for (let i = 0; i < 2000; i++) copy.arrayOf(copy.literal(i));
  await collect();
  expect(first.deref()).toBeUndefined();
});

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
  const leaves = [t.string, t.number, t.date];
  const sequences = Array.from({ length: 81 }, (_, n) =>
    [...n.toString(3).padStart(4, "0")].map((i) => leaves[i]),
  );
  const discarded = sequences.map((items) => new WeakRef(t.tuple(...items)));
  await collect();
  // The first tuple that is built on an operand lives as long as that does.
  expect(discarded.filter((type) => type.deref()).length).toBeLessThanOrEqual(leaves.length);
  expect(t.tuple(t.string, t.number, t.date)).toBe(held);
  expect(t.union(t.symbol, t.date)).toBe(t.union(t.symbol, t.date));
});

test("with no FinalizationRegistry, Types are identical, and only so many are held", async () => {
  vi.stubGlobal("FinalizationRegistry", undefined);
  vi.resetModules();
  const copy = await import("sumguard");
  const repeated = (count) => copy.tuple(...Array(count).fill(copy.string));
  repeated(1);
  const early = new WeakRef(repeated(2));
  expect(repeated(2) === early.deref()).toBe(true);
  for (let count = 3; count < 1100; count++) repeated(count);
  await collect();
  expect(early.deref()).toBeUndefined();
});

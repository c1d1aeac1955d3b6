import * as t from "sumguard";
import { expect, test } from "vitest";
import { createJSONStorage, persist, type PersistOptions } from "zustand/middleware";
import { createStore } from "zustand/vanilla";
import { classDraft, ClassOrder, classPlaced, draft, placed, summary } from "./orders.js";

/** Changes a store, and gives the state of a second one that has only the stored text. */
function reloaded<State, Stored = State>(
  initial: State,
  changed: State,
  options: Partial<PersistOptions<State, Stored>> = {},
): State {
  const items = new Map<string, string>();
  const storage = createJSONStorage<Stored>(() => ({
    getItem: (name) => items.get(name) ?? null,
    setItem: (name, text) => void items.set(name, text),
    removeItem: (name) => void items.delete(name),
  }));
  const open = () =>
    createStore<State>()(persist(() => initial, { name: "order", storage, ...options }));
  open().setState(changed);
  return open().getState();
}

test("a plain enum and a plain sum survive a reload", () => {
  expect(reloaded(draft, placed)).toStrictEqual(placed);
  expect(summary(reloaded(placed, draft))).toBe("to pay by cash");
});

test("the variants of define are revived in merge", () => {
  const state = reloaded(classDraft, classPlaced, {
    merge: (stored, current) => ({ ...current, ...ClassOrder.validate(stored).orElse({}) }),
  });
  expect(state).toStrictEqual(classPlaced);
});

test("with partialize and merge, a member that JSON would lose comes back", () => {
  const Load = t.definePlain("Load", { idle: {}, failed: { error: t.error, at: t.date } });
  const Saved = t.struct({ load: Load });
  const failed = { load: Load.failed({ error: new RangeError("too far"), at: new Date(0) }) };
  const state = reloaded<t.Infer<typeof Saved>, unknown>({ load: Load.idle }, failed, {
    partialize: (current) => t.encode(Saved, current),
    merge: (stored, current) => ({ ...current, ...t.json(Saved).validate(stored).orElse({}) }),
  });
  expect(state).toStrictEqual(failed);
});

test("text that is no JSON leaves the initial state, and is reported", () => {
  const storage = createJSONStorage(() => ({ getItem: () => "{", setItem() {}, removeItem() {} }));
  const errors: unknown[] = [];
  const onRehydrateStorage = () => (_: unknown, error: unknown) => void errors.push(error);
  const store = createStore(persist(() => draft, { name: "order", storage, onRehydrateStorage }));
  expect([store.getState(), store.persist.hasHydrated(), errors]).toEqual([
    draft,
    false,
    [expect.any(SyntaxError)],
  ]);
});

test("without a merge, the variants of define are data, and an enum's match is that of a string", () => {
  const { status, pay } = reloaded(classDraft, classPlaced);
  expect(status.match({ draft: 0, placed: 1 })).toBeInstanceOf(Array);
  expect(() => pay.match({ cash: 0, card: 1 })).toThrow("pay.match is not a function");
});

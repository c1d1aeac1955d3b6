import { configureStore, isPlain, type Dispatch, type Middleware } from "@reduxjs/toolkit";
import * as t from "sumguard";
import { afterEach, beforeEach, expect, expectTypeOf, test, vi } from "vitest";
import { Drink, Size } from "./drinks.js";

const Action = t.define("Action", {
  clear: {},
  add: { drink: Drink },
  remove: [{ at: t.integer }],
});
type Action = t.Infer<typeof Action>;

const order = t.reducer(Action, [] as Drink[], (drinks, action) =>
  action.match({
    clear: [],
    add: ({ drink }) => [...drinks, drink],
    remove: (at) => drinks.filter((_, i) => i !== at),
  }),
);

// The checks also warn when they are slow, as they may be on a busy machine.
const patient = { warnAfter: Infinity };
const isSerializable = (value: unknown) => isPlain(value) || t.isVariant(value);
const checks = { immutableCheck: patient, serializableCheck: { ...patient, isSerializable } };

const variantActions: Middleware<(action: Action) => unknown> = t.plainActions;

function createStore() {
  const recording: string[] = [];
  const record: Middleware = () => (next) => (action) => {
    recording.push(JSON.stringify(action));
    return next(action);
  };
  const store = configureStore({
    reducer: { order, visits: (count: number = 0) => count + 1 },
    middleware: (defaults) => defaults(checks).prepend(variantActions).concat(record),
  });
  return { store, recording };
}

const coffee = Drink.coffee({ size: Size.large });
let complaints: unknown[];

beforeEach(() => {
  complaints = [];
  for (const level of ["warn", "error"] as const)
    vi.spyOn(console, level).mockImplementation((message) => complaints.push(message));
});
afterEach(() => vi.restoreAllMocks());

test("a store takes variants as actions and in its state, without a warning", () => {
  const { store } = createStore();
  store.dispatch(Action.add({ drink: Drink.water }));
  store.dispatch(Action.add({ drink: coffee }));
  store.dispatch({ type: "someone/else" });
  store.dispatch((dispatch) => dispatch({ type: "remove", at: 0 }));
  expectTypeOf(store.getState().order).toEqualTypeOf<Drink[]>();
  expect(store.getState().order).toStrictEqual([coffee]);
  store.dispatch(Action.clear);
  expect(store.getState().order).toEqual([]);
  expect(complaints).toEqual([]);
});

test("a store with one reducer takes its variants with the bare middleware", () => {
  const store = configureStore({
    reducer: order,
    middleware: (defaults) => defaults(checks).prepend(t.plainActions),
  });
  store.dispatch(Action.add({ drink: coffee }));
  expectTypeOf(store.dispatch).toExtend<Dispatch<Action>>();
  expect(store.getState()).toStrictEqual([coffee]);
  expect(complaints).toEqual([]);
});

test("recorded actions replay to the same state", () => {
  const [live, replay] = [createStore(), createStore()];
  for (const drink of [coffee, Drink.water]) live.store.dispatch(Action.add({ drink }));
  for (const text of live.recording) replay.store.dispatch(JSON.parse(text));
  expect(replay.store.getState()).toStrictEqual(live.store.getState());
  expect(replay.store.getState().order[1]).toBe(Drink.water);
});

test("the development checks are on, and see inside a variant", () => {
  const { store } = createStore();
  const drink = Drink.coffee({ size: Size.small });
  store.dispatch(Action.add({ drink }));
  store.dispatch(Action.add({ drink: Drink.tea({ leaf: "sencha", steepedAt: new Date() }) }));
  expect(String(complaints[0])).toContain("order.1.steepedAt");
  drink.shots = 2;
  expect(() => store.dispatch(Action.clear)).toThrow(/mutation.*order\.0\.shots/);
});

test("without the middleware, Redux refuses a variant", () => {
  const store = configureStore({ reducer: order, middleware: (defaults) => defaults(checks) });
  expect(() => store.dispatch(Action.clear)).toThrow("Actions must be plain objects");
});

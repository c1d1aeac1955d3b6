import {
  configureStore,
  createSlice,
  isPlain,
  type Dispatch,
  type Middleware,
  type PayloadAction,
} from "@reduxjs/toolkit";
import * as t from "sumguard";
import { afterEach, beforeEach, expect, expectTypeOf, test, vi } from "vitest";
import { Drink, Size } from "./drinks.js";
import { draft, Pay, placed, Status, summary, type Order } from "./orders.js";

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

test("a plain sum needs no middleware, as an action or in the state", () => {
  const Step = t.definePlain("Step", { place: { pay: Pay }, reset: {} });
  const reducer = t.reducer(Step, draft, (_, step) =>
    Step.match(step, { place: ({ pay }) => ({ status: Status.placed, pay }), reset: draft }),
  );
  const open = (preloadedState?: Order) =>
    configureStore({
      reducer,
      preloadedState,
      middleware: (defaults) => defaults({ immutableCheck: patient, serializableCheck: patient }),
    });
  const first = open();
  first.dispatch(Step.place({ pay: placed.pay }));
  const second = open(JSON.parse(JSON.stringify(first.getState())));

  expect(second.getState()).toStrictEqual(placed);
  second.dispatch(Step.reset);
  expect([summary(second.getState()), complaints]).toEqual(["to pay by cash", []]);
});

test("a slice drafts a plain variant as any object", () => {
  const { reducer, actions } = createSlice({
    name: "order",
    initialState: placed,
    reducers: {
      noted({ pay }, { payload }: PayloadAction<string>) {
        if (pay.type === "card") pay.note = payload;
      },
    },
  });
  expect(reducer(placed, actions.noted("gift")).pay).toStrictEqual(
    Pay.card({ last4: "1234", note: "gift" }),
  );
});

import * as t from "sumguard";
import { expect, test } from "vitest";
import { assign, createActor, setup } from "xstate";
import {
  classDraft,
  ClassOrder,
  classPlaced,
  draft,
  Pay,
  placed,
  Status,
  summary,
  type Order,
} from "./orders.js";

const viaJson = (value: unknown) => JSON.parse(JSON.stringify(value));

test("a plain sum is the events, and plain values in the context survive a snapshot", () => {
  const Event = t.definePlain("Event", { pay: { pay: Pay }, reset: {} });
  const machine = setup({
    types: { context: draft, events: {} as t.Infer<typeof Event> },
  }).createMachine({
    context: draft,
    on: {
      pay: { actions: assign(({ event }) => ({ status: Status.placed, pay: event.pay })) },
      reset: { actions: assign(draft) },
    },
  });
  const first = createActor(machine).start();
  first.send(Event.pay({ pay: placed.pay }));
  const second = createActor(machine, { snapshot: viaJson(first.getPersistedSnapshot()) }).start();
  const restored: Order = second.getSnapshot().context;

  expect(restored).toStrictEqual(placed);
  second.send(Event.reset);
  expect(summary(second.getSnapshot().context)).toBe("to pay by cash");
});

test("the variants of define are revived before the snapshot is restored", () => {
  const machine = setup({ types: { context: classDraft } }).createMachine({ context: classPlaced });
  const stored = viaJson(createActor(machine).start().getPersistedSnapshot());
  const snapshot = { ...stored, context: ClassOrder.parse(stored.context) };

  expect(createActor(machine, { snapshot }).start().getSnapshot().context).toStrictEqual(
    classPlaced,
  );
  expect(createActor(machine, { snapshot: stored }).start().getSnapshot().context.status).toBe(
    "placed",
  );
});

test("a context with an error has a snapshot", () => {
  const Load = t.define("Load", { failed: { error: t.error } });
  const context = { load: Load.failed({ error: new RangeError("too far") }) };
  const stored = viaJson(
    createActor(setup({}).createMachine({ context })).start().getPersistedSnapshot(),
  );

  expect(Load.parse(stored.context.load).error).toEqual(new RangeError("too far"));
});

import * as devalue from "devalue";
import * as t from "sumguard";
import superjson from "superjson";
import { describe, expect, test } from "vitest";
import { classDraft, ClassOrder, classPlaced, draft, placed, Status } from "./orders.js";

describe.each([
  ["superjson", (value: unknown): unknown => superjson.parse(superjson.stringify(value))],
  ["devalue", (value: unknown): unknown => devalue.parse(devalue.stringify(value))],
])("%s", (_, roundTrip) => {
  test("a plain enum and a plain sum come back as they were", () => {
    expect(roundTrip([draft, placed])).toStrictEqual([draft, placed]);
  });

  test("so do the members that JSON has no form for", () => {
    const Event = t.definePlain("Event", {
      seen: { at: t.date, counts: t.mapOf(Status, t.bigint) },
    });
    const event = Event.seen({ at: new Date(0), counts: new Map([[Status.draft, 1n]]) });
    expect(roundTrip(event)).toStrictEqual(event);
  });

  test("the variants of define go as plain data, and are parsed on arrival", () => {
    for (const order of [classDraft, classPlaced])
      expect(ClassOrder.parse(roundTrip(t.toPlain(order)))).toStrictEqual(order);
  });
});

test("without that, superjson gives their JSON form, and devalue throws", () => {
  expect(superjson.parse(superjson.stringify(classPlaced))).toStrictEqual(placed);
  expect(() => devalue.stringify(classPlaced)).toThrow("non-POJO");
});

/// <reference types="svelte" />
import { expect, test } from "vitest";
import { ClassPay, draft, Order, Pay, placed, Status, summary } from "./orders.js";

test("$state observes an enum, a variant and an assignment to a member", () => {
  const order = $state(structuredClone(draft));
  const shown = $derived(summary(order));
  const seen: string[] = [];
  const look = () => seen.push(shown);

  look();
  order.status = Status.placed;
  order.pay = Pay.card({ last4: "0000" });
  look();
  order.pay.last4 = "1234";
  look();
  expect(Order.parse(order)).toEqual(placed);
  expect($state.snapshot(order)).toStrictEqual(placed);
  order.pay = Pay.cash;
  look();

  expect(seen).toEqual(["to pay by cash", "paid by 0000", "paid by 1234", "paid by cash"]);
});

test("a variant of define is observed when it is replaced, and not when it is changed", () => {
  let card = $state.raw(ClassPay.card({ last4: "0000" }));
  const shown = $derived.by(() => card.last4);
  const read = () => shown;

  expect(read()).toBe("0000");
  card.last4 = "1111";
  expect(read()).toBe("0000");
  card = card.with({ last4: "1234" });
  expect(read()).toBe("1234");
});

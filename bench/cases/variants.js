import assert from "node:assert/strict";
import { choose, rotation } from "../harness/inputs.js";
import { time } from "../harness/time.js";

const card = (index) => ({ holder: `holder ${index}`, amount: index, saved: index % 2 === 0 });

const payments = [
  (index) => ({ type: "card", ...card(index) }),
  (index) => ({ type: "transfer", account: `account ${index}`, amount: index }),
  (index) => ({ type: "cash", amount: index }),
];

// The comparison is fair only if both sides give the same kind of object.
function assertKind(payment, frozen) {
  assert.equal(Object.isFrozen(payment), frozen);
  assert.throws(() => (payment.type = "other"));
  assert.throws(() => (payment.amount = "1"));
  if (frozen) return;
  payment.amount = -1;
  assert.equal(payment.amount, -1);
}

const variantCase = (action, frozen, makeInput) => ({
  name: `variant-${action}-${frozen ? "frozen" : "mutable"}`,
  family: "variants",
  target: 1.3,
  async measure(load) {
    const operation = (await load("variants"))(frozen)[action];
    const inputs = rotation(makeInput);
    const figure = time(inputs, operation, (payment, index) => payment.amount === index);
    for (const input of inputs) {
      assert.deepEqual({ ...operation(input) }, { type: "card", ...input });
      assert.throws(() => operation({ ...input, amount: "1" }));
      assertKind(operation(input), frozen);
    }
    return figure;
  },
});

const anyPayment = (index) => choose(payments, index)(index);

export const variantCases = [
  variantCase("construct", true, card),
  variantCase("construct", false, card),
  variantCase("decode", true, anyPayment),
  variantCase("decode", false, anyPayment),
];

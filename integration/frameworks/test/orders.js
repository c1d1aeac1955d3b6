// One declaration, as a plain sum and as classes. It is JavaScript, so that a process of its own can load it.
import * as t from "sumguard";

export const Status = t.definePlain("Status", ["draft", "placed"]);
export const Pay = t.definePlain("Pay", {
  cash: {},
  card: { last4: t.string, note: t.optional(t.string) },
});
export const Order = t.struct({ status: Status, pay: Pay });

export const ClassStatus = t.define("Status", ["draft", "placed"]);
export const ClassPay = t.define("Pay", {
  cash: {},
  card: { last4: t.string, note: t.optional(t.string) },
});
export const ClassOrder = t.struct({ status: ClassStatus, pay: ClassPay });

/** @typedef {t.Infer<typeof Status>} Status */
/** @typedef {t.Infer<typeof Pay>} Pay */
/** @typedef {t.Infer<typeof Order>} Order */
/** @typedef {t.Infer<typeof ClassOrder>} ClassOrder */

/** @type {Order} */
export const draft = { status: Status.draft, pay: Pay.cash };
/** @type {Order} */
export const placed = { status: Status.placed, pay: Pay.card({ last4: "1234" }) };

/** @type {ClassOrder} */
export const classDraft = { status: ClassStatus.draft, pay: ClassPay.cash };
/** @type {ClassOrder} */
export const classPlaced = { status: ClassStatus.placed, pay: ClassPay.card({ last4: "1234" }) };

/** @param {Order} order */
export const summary = ({ status, pay }) =>
  `${Status.match(status, { draft: "to pay", placed: "paid" })} by ${Pay.match(pay, { cash: "cash", card: ({ last4 }) => last4 })}`;

import * as t from "sumguard";
import { typeOf } from "./same.js";

export const Status = t.definePlain("Status", ["draft", "sent"]);
export const Pay = t.definePlain("Pay", {
  cash: {},
  card: { status: Status, note: t.optional(t.string), tip: t.exactOptional(t.number) },
  split: { parts: t.arrayOf(t.self) },
});

type Pay =
  | { type: "cash" }
  | { type: "card"; status: "draft" | "sent"; note?: string | undefined; tip?: number }
  | { type: "split"; parts: Pay[] };

export const pay = t.exactly<Pay>()(Pay).parse(null);
export const size = Pay.matcher({
  cash: 1,
  card: ({ tip }) => tip ?? 0,
  split: ({ parts }) => parts.length,
});

typeOf(pay).is<Pay>(true);
typeOf(size(pay)).is<number>(true);
typeOf(Status.names).is<readonly ["draft", "sent"]>(true);
typeOf(
  t
    .match(pay)
    .when(Pay.card, ({ status }) => status)
    .otherwise(null),
).is<"draft" | "sent" | null>(true);

// @ts-expect-error: the arm for split is missing
Pay.match(pay, { cash: 0, card: 1 });
// @ts-expect-error: the key is missing
t.exactly<{ id: string }>()(t.struct({}));

import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { Pay, Status } from "./payments.js";

const card = Pay.card({ last4: "1234" });
const itself = (value) => value;
const detached = ({ match, matcher }) => ({
  match,
  matcher: (value, arms) => matcher(arms)(value),
});

describe.each(["match", "matcher"])("%s", (name) => {
  const [onPay, onStatus] = [Pay, Status].map((Sum) => detached(Sum)[name]);

  test("each arm receives the value", () => {
    for (const pay of [card, Pay.cash]) {
      expect(onPay(pay, { card: itself, cash: itself })).toBe(pay);
      expect(onPay(pay, { _: itself })).toBe(pay);
      expect(onPay(pay, (m) => m.cash(itself).card(itself))).toBe(pay);
    }
    expect(onStatus("draft", { draft: itself, published: 0 })).toBe("draft");
  });

  test("an arm that is no function is the result", () => {
    expect(onPay(card, { card: undefined, _: 1 })).toBeUndefined();
    expect(onStatus("published", { draft: 0, _: 1 })).toBe(1);
  });

  test("all the arms are checked, whichever variant is at hand", () => {
    expect(() => onPay(card, { card: 1 })).toThrow("match on Pay has no arm for cash");
    expect(() => onPay(card, { card: 1, cheque: 2, _: 3 })).toThrow(t.UnknownVariantError);
    expect(() => onPay(card)).toThrow("match expected its arms");
  });

  test("what is no variant reaches no arm, not even the wildcard", () => {
    expect(() => onPay({ type: "cheque" }, { _: 0 })).toThrow('Pay has no variant "cheque"');
    expect(() => onStatus("toString", { _: 0 })).toThrow('Status has no variant "toString"');
    for (const value of ["cash", null, {}])
      expect(() => onPay(value, { _: 0 })).toThrow(`${name} expected a variant of Pay`);
    expect(() => onStatus({ type: "draft" }, { _: 0 })).toThrow(t.MatchError);
  });
});

test("matcher checks its arms when it is made", () => {
  expect(() => Pay.matcher({ card: 1 })).toThrow(t.UnmatchedVariantError);
});

test("t.match and matchBy take the values as any plain union", () => {
  const Shape = t.definePlain("Shape", { dot: {} }, { tag: "kind" });
  expect(t.match(card, { card: ({ last4 }) => last4 })).toBe("1234");
  expect(t.match(Status.draft, { draft: 1, published: 2 })).toBe(1);
  expect(t.matchBy("kind", Shape.dot, { dot: 1 })).toBe(1);
});

test("a constructor and a constant are patterns", () => {
  const label = (pay, status) =>
    t
      .match([pay, status])
      .when([Pay.card, Status.draft], ([{ last4 }]) => last4)
      .when([Pay.cash], "never")
      .when([Pay.cash, String], "cash")
      .otherwise("other");
  const labels = [card, { ...Pay.cash }, null, "card"].map((pay) => label(pay, "draft"));
  expect(labels).toEqual(["1234", "cash", "other", "other"]);
  expect(label(card, "published")).toBe("other");
});

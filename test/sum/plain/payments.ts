import * as t from "sumguard";

export const Status = t.definePlain("Status", ["draft", "published"]);
export type Status = t.Infer<typeof Status>;

export const Pay = t.definePlain("Pay", {
  cash: {},
  card: { last4: t.string, paidAt: t.optional(t.date) },
});
export type Pay = t.Infer<typeof Pay>;

export const Tree = t.definePlain("Tree", {
  leaf: { value: t.number },
  fork: { children: t.arrayOf(t.self) },
});
export type Tree = t.Infer<typeof Tree>;

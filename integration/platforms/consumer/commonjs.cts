import * as t from "sumguard";

export const Reply = t.define("Reply", { none: {}, text: [{ body: t.string }] });
export const outcome = t.integer.validate(1);

// JavaScript, because a worker loads it too.
import * as t from "sumguard";

export const Job = t.define("Job", {
  stop: {},
  count: { since: t.date, totals: t.mapOf(t.string, t.bigint), next: t.maybe(t.self) },
});

import { once } from "node:events";
import { Worker } from "node:worker_threads";
import * as t from "sumguard";
import { afterAll, expect, test } from "vitest";
import { Job } from "./jobs.js";

const worker = new Worker(new URL("worker.js", import.meta.url));
afterAll(() => worker.terminate());

/** The worker parses the message, and posts the Result back. */
async function roundTrip(message: unknown) {
  worker.postMessage(message);
  const [reply] = await once(worker, "message");
  return t.result(Job, t.string).parse(reply);
}

test("a variant crosses postMessage twice, with all that is inside it", async () => {
  const job = Job.count({
    since: new Date(0),
    totals: new Map([["tea", 2n ** 70n]]),
    next: t.Maybe.just(Job.stop),
  });
  expect(await roundTrip(job)).toStrictEqual(t.Result.success(job));
});

test("a singleton comes back as itself", async () => {
  expect((await roundTrip(Job.stop)).orThrow()).toBe(Job.stop);
});

test("the other side checks what it gets", async () => {
  const reply = await roundTrip({
    type: "count",
    since: 0,
    totals: new Map(),
    next: t.Maybe.nothing,
  });
  expect(reply).toStrictEqual(t.Result.failure("since: expected Date, got number"));
});

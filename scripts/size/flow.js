// What the two other stacks share: the flow of sumguard.js, given their validators.
import { err, ok, ResultAsync } from "neverthrow";
import { match, P } from "ts-pattern";

export const toResult = (isValid, value, paths) => (isValid ? ok(value) : err({ paths }));

export const submitWith = (readSignup, readReply) => (form, send) =>
  readSignup(Object.fromEntries(form))
    .asyncAndThen((signup) => ResultAsync.fromPromise(send(signup), () => ({})))
    .andThen(readReply)
    .match(
      (reply) => reply,
      ({ paths }) => ({ type: "failed", paths }),
    );

export const next = (state, event) =>
  match([state, event])
    .with(["sending", { type: "created" }], () => "done")
    .with(["sending", { type: P.union("taken", "failed") }], () => "editing")
    .otherwise(() => state);

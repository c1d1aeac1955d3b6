// A sign-up form: read it, send it, check the reply, and move the screen's state on.
import * as t from "sumguard";

const Signup = t.coerce(
  t.withRule(
    t.struct({
      email: t.email,
      password: t.string.pipe(t.minLength(8)),
      repeat: t.string,
      seats: t.integer.pipe(t.min(1)),
    }),
    ["password", "repeat"],
    ({ password, repeat }, report) =>
      password === repeat ? undefined : report("must match", { path: ["repeat"] }),
  ),
);

const Reply = t.define("Reply", { created: { id: t.string, at: t.date }, taken: {} });

export const submit = (form, send) =>
  t.AsyncResult.from(Signup.validate(form))
    .chain((signup) => t.AsyncResult.fromPromise(send(signup)))
    .chain(Reply.validate)
    .match({
      success: (reply) => reply,
      failure: (error) => ({ type: "failed", paths: error.issues?.map(({ path }) => path) }),
    });

export const next = (state, event) =>
  t
    .match([state, event])
    .when(["sending", { type: "created" }], "done")
    .when(["sending", { type: t.anyOf("taken", "failed") }], "editing")
    .otherwise(state);

import * as v from "valibot";
import { submitWith, toResult } from "./flow.js";

const Signup = v.pipe(
  v.object({
    email: v.pipe(v.string(), v.email()),
    password: v.pipe(v.string(), v.minLength(8)),
    repeat: v.string(),
    seats: v.pipe(v.string(), v.toNumber(), v.integer(), v.minValue(1)),
  }),
  v.forward(
    v.partialCheck(
      [["password"], ["repeat"]],
      ({ password, repeat }) => password === repeat,
      "must match",
    ),
    ["repeat"],
  ),
);

const Reply = v.variant("type", [
  v.object({ type: v.literal("created"), id: v.string(), at: v.pipe(v.string(), v.toDate()) }),
  v.object({ type: v.literal("taken") }),
]);

const reader = (schema) => (input) => {
  const { success, output, issues } = v.safeParse(schema, input);
  return toResult(
    success,
    output,
    issues?.map(({ path = [] }) => path.map(({ key }) => key)),
  );
};

export const submit = submitWith(reader(Signup), reader(Reply));
export { next } from "./flow.js";

import * as z from "zod";
import { submitWith, toResult } from "./flow.js";

const Signup = z
  .object({
    email: z.email(),
    password: z.string().min(8),
    repeat: z.string(),
    seats: z.coerce.number().int().min(1),
  })
  .refine(({ password, repeat }) => password === repeat, {
    message: "must match",
    path: ["repeat"],
    when: ({ issues }) =>
      issues.every(({ path = [] }) => path[0] !== "password" && path[0] !== "repeat"),
  });

const Reply = z.discriminatedUnion("type", [
  z.object({ type: z.literal("created"), id: z.string(), at: z.coerce.date() }),
  z.object({ type: z.literal("taken") }),
]);

const reader = (schema) => (input) => {
  const { success, data, error } = schema.safeParse(input);
  return toResult(
    success,
    data,
    error?.issues.map(({ path }) => path),
  );
};

export const submit = submitWith(reader(Signup), reader(Reply));
export { next } from "./flow.js";

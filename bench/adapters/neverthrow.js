import { err, ok, ResultAsync } from "neverthrow";

export const result = () => (input) =>
  ok(input)
    .map((n) => n + 1)
    .andThen((n) => (n > 0 ? ok(n * 2) : err("negative")))
    .unwrapOr(0);

const double = async (n) => (n > 0 ? ok(n * 2) : err("negative"));

export const asyncResult = () => (input) =>
  new ResultAsync(Promise.resolve(ok(input)))
    .map((n) => n + 1)
    .andThen(double)
    .unwrapOr(0);

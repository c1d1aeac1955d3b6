import { err, ok } from "neverthrow";

export const result = () => (input) =>
  ok(input)
    .map((n) => n + 1)
    .andThen((n) => (n > 0 ? ok(n * 2) : err("negative")))
    .unwrapOr(0);

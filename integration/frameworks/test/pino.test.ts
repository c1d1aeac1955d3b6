import { pino } from "pino";
import * as t from "sumguard";
import { expect, test } from "vitest";

function logged(err: unknown) {
  let line = "";
  pino({}, { write: (text) => (line = text) }).error({ err });
  return { ...JSON.parse(line).err, stack: undefined };
}

test("the error from validate is logged as the one from parse is", () => {
  const User = t.struct({ name: t.string });
  const returned = logged(User.validate({}).orElse((error) => error));
  expect(returned).toMatchObject({ type: "ValidationError", issues: [{ path: ["name"] }] });
  expect(returned).toEqual(logged(t.Result.try(() => User.parse({})).orElse((error) => error)));
});

import * as t from "sumguard";
import { expect, test, vi } from "vitest";

const User = t.struct({ userName: t.trim });
const isTaken = vi.fn(async (name: string) => name === "ada");
const check = async ({ userName }, report) => {
  if (await isTaken(userName)) report("is taken", { path: ["userName"] });
};
const Free = t.asyncSchema(User, check);

test("the rule receives the output, and its reports are issues", async () => {
  expect(await Free.parse({ userName: " bob " })).toEqual({ userName: "bob" });
  await expect(Free.parse({ userName: " ada " })).rejects.toThrow(/^userName: is taken$/);
  expect(
    await Free.validate({ userName: "ada" }, { message: () => "vergeben" }).orElse(
      ({ message }) => message,
    ),
  ).toBe("userName: vergeben");
  expect(await Free["~standard"].validate({ userName: "bob" })).toEqual({
    value: { userName: "bob" },
  });
  const Snake = t.asyncSchema(t.withKeys(User, "snake_case"), check);
  expect(await Snake["~standard"].validate({ user_name: "ada" })).toMatchObject({
    issues: [{ path: ["user_name"], message: "is taken" }],
  });
});

test("it does not run for what the Type refuses", async () => {
  isTaken.mockClear();
  expect((await Free.validate({})).isFailure()).toBe(true);
  expect(isTaken).not.toHaveBeenCalled();
});

test("what it throws is no issue, and a verdict is no report", async () => {
  await expect(
    t.asyncSchema(User, () => Promise.reject(new Error("down"))).validate({ userName: "" }),
  ).rejects.toThrow("down");
  await expect(
    t.asyncSchema(User, (async () => false) as never).validate({ userName: "" }),
  ).rejects.toThrow(t.DefinitionError);
  expect(() => t.asyncSchema(User, undefined as never)).toThrow("expected a Type and a function");
  expect(() => t.arrayOf(Free as never)).toThrow(t.DefinitionError);
});

import * as t from "sumguard";
import { Result } from "sumguard";
import { expect, test } from "vitest";

class NotFound extends t.defineError(
  "NotFound",
  { id: t.string },
  { message: ({ id }) => `no user ${id}` },
) {
  readonly status = 404;
}
class Forbidden extends t.defineError("Forbidden") {}
class Late extends t.defineError("Late", {
  message: t.string,
  due: t.date,
  after: t.optional(t.self),
}) {}

test("an instance is a real Error, with a stack from where it was made and a cause", () => {
  const error = (function lookUp() {
    return new NotFound({ id: "7" }, { cause: "no row" });
  })();
  expect(Object.prototype.toString.call(error)).toBe("[object Error]");
  expect([error instanceof Error, error instanceof NotFound, error instanceof Forbidden]).toEqual([
    true,
    true,
    false,
  ]);
  expect([error.name, error.type, error.id, error.cause, error.status]).toEqual([
    "NotFound",
    "NotFound",
    "7",
    "no row",
    404,
  ]);
  expect(String(error)).toBe("NotFound: no user 7");
  expect(error.stack).toMatch(/^NotFound: no user 7\n\s+at lookUp/);
  expect("cause" in new Forbidden()).toBe(false);
});

test("the message is the option, the member or the name", () => {
  const Fixed = t.defineError("Fixed", {}, { message: "fixed" });
  expect(
    [new Fixed(), new Late({ message: "late", due: new Date(0) }), new Forbidden()].map(
      ({ message }) => message,
    ),
  ).toEqual(["fixed", "late", "Forbidden"]);
});

test("members are checked and read-only, but a logger may add to the error", () => {
  expect(() => new NotFound({ id: 7 } as never)).toThrow(
    "NotFound.id: expected string, got number",
  );
  expect(() => new NotFound("7" as never)).toThrow(t.ValidationError);
  const error = new NotFound({ id: "7" });
  expect(() => Object.assign(error, { id: "8" })).toThrow(TypeError);
  expect(Object.assign(error, { logged: true }).logged).toBe(true);
});

test("the JSON form has no stack or cause, and reads back as the subclass", () => {
  const Reply = t.result(t.string, t.union(NotFound, Forbidden, Late));
  const late = new Late({
    message: "b",
    due: new Date(0),
    after: new Late({ message: "a", due: new Date(1) }),
  });
  expect(JSON.stringify(new NotFound({ id: "7" }, { cause: "secret" }))).toBe(
    '{"type":"NotFound","id":"7"}',
  );
  for (const error of [new NotFound({ id: "7" }), new Forbidden(), late]) {
    const back = t.jsonText(Reply).parse(JSON.stringify(t.encode(Reply, Result.failure(error))));
    const read = back.orElse((each) => each) as typeof error;
    expect([read.constructor, read.message, read.equals(error)]).toEqual([
      error.constructor,
      error.message,
      true,
    ]);
    expect(read.stack).toMatch(/\n\s+at /);
  }
  expect(NotFound.fromJSON('{ "type": "NotFound", "id": "7" }').status).toBe(404);
});

test("a union of errors goes by the tag", () => {
  const Either = t.union(NotFound, Forbidden);
  const error = new Forbidden();
  expect(Either.parse(error)).toBe(error);
  expect(() => Either.parse({ type: "NotFound" })).toThrow("id: expected string");
  expect(() => Either.parse({ type: "Other" })).toThrow('type: expected "NotFound" | "Forbidden"');
  expect(
    [{}, new Error(), new NotFound({ id: "7" })].filter((value) => Forbidden.is(value)),
  ).toEqual([]);
});

test("equals compares the members alone", () => {
  const error = new NotFound({ id: "7" }, { cause: 1 });
  expect(
    [new NotFound({ id: "7" }), new NotFound({ id: "8" }), new Forbidden()].map((other) =>
      t.equals(error, other),
    ),
  ).toEqual([true, false, false]);
});

test("match needs arms for just the errors at hand, and gives each the error", () => {
  const error = new NotFound({ id: "7" }) as NotFound | Forbidden;
  expect(t.match(error, { NotFound: ({ id }) => id, Forbidden: "" })).toBe("7");
  expect(
    t
      .match(error)
      .when(Forbidden, 403)
      .when(NotFound, ({ status }) => status)
      .exhaustive(),
  ).toBe(404);
});

test("it has a JSON Schema and a description, and is read from typed text", () => {
  expect(JSON.stringify(t.toJSONSchema(NotFound))).toContain('"required":["type","id"]');
  expect(t.describe(NotFound)).toMatchObject({ name: "NotFound" });
  expect(t.coerce(Late).parse({ type: "Late", message: "a", due: "2026-01-01" })).toBeInstanceOf(
    Late,
  );
});

test.each([
  [[""], "expected a name"],
  [["E", [{ id: t.string }]], "an error's members are named"],
  ...["name", "type", "stack", "cause"].map((key) => [
    ["E", { [key]: t.string }],
    `every error has a "${key}"`,
  ]),
  [["E", { message: t.optional(t.string) }], "cannot be optional"],
  [["E", { message: t.string }, { message: "m" }], "leave out that option"],
  [["E", {}, { message: 1 }], "must be a string"],
  [["E", {}, { frozen: true }], 'no option "frozen"'],
  [["E", {}, null], "expected an object of options"],
])("a wrong declaration is refused: %#", (args, message) => {
  const declare = () => (t.defineError as (...args) => unknown)(...args);
  expect(declare).toThrow(t.DefinitionError);
  expect(declare).toThrow(message as string);
});

test("a copy keeps the cause, or has none if the original has none", () => {
  const error = new NotFound({ id: "1" }, { cause: "no row" });
  const byDefault = t.withFallback(NotFound, error).parse(null);
  expect([t.update(error, { id: "2" }).cause, byDefault.cause]).toEqual(["no row", "no row"]);
  expect(Object.keys(byDefault)).not.toContain("cause");
  expect("cause" in t.update(new NotFound({ id: "1" }), { id: "2" })).toBe(false);
});

test("a subclass may have a getter for its message", () => {
  class Overdue extends t.defineError("Overdue", { days: t.integer }) {
    get message() {
      return `${this.days} days late`;
    }
  }
  class Fined extends Overdue {}
  for (const error of [
    new Overdue({ days: 3 }),
    new Fined({ days: 3 }),
    Overdue.parse({ type: "Overdue", days: 3 }),
  ]) {
    expect(error.message).toBe("3 days late");
    expect(error.stack).toMatch(/^Overdue: 3 days late\n\s+at /);
    error.message = `rent: ${error.message}`;
    expect([error.message, Object.keys(error)]).toEqual(["rent: 3 days late", ["type", "days"]]);
  }
});

test("that getter may read the subclass's own fields, which are set later", () => {
  class Overdue extends t.defineError("Overdue", { days: t.integer }) {
    #unit = "days";
    get message() {
      return `${this.days} ${this.#unit} late`;
    }
  }
  const error = new Overdue({ days: 3 });
  expect(error.message).toBe("3 days late");
  expect(error.stack).toContain("error.test.ts");
});

import * as t from "sumguard";
import { expectTypeOf, test } from "vitest";

class NotFound extends t.defineError("NotFound", { id: t.string }, { message: ({ id }) => id }) {
  readonly status = 404;
}
class Forbidden extends t.defineError("Forbidden") {}

test("an instance has its name, tag and members", () => {
  const error = new NotFound({ id: "" }, { cause: 1 });
  expectTypeOf(error).toExtend<Error>();
  expectTypeOf([error.name, error.type]).toEqualTypeOf<"NotFound"[]>();
  expectTypeOf(error).toExtend<t.ErrorInstance<"NotFound", { id: typeof t.string }>>();
  expectTypeOf(t.defineError("E")).toEqualTypeOf<t.ErrorClass<"E">>();
  expectTypeOf({ message: "" }).toExtend<t.DefineErrorOptions<{}>>();
  // @ts-expect-error: a member is read-only
  error.id = "";
  // @ts-expect-error: a member is missing
  new NotFound();
  new Forbidden(undefined, { cause: error });
});

test("as a Type it gives the subclass", () => {
  expectTypeOf(NotFound.parse(null)).toEqualTypeOf<NotFound>();
  expectTypeOf(t.result(t.string, t.union(NotFound, Forbidden)).parse(null)).toEqualTypeOf<
    t.Result<string, NotFound | Forbidden>
  >();
});

test("a match needs just the errors that can occur", () => {
  const error = new Forbidden() as NotFound | Forbidden;
  expectTypeOf(t.match(error, { NotFound: ({ status }) => status, Forbidden: null })).toEqualTypeOf<
    number | null
  >();
  // @ts-expect-error: an arm is missing
  t.match(error, { NotFound: 1 });
});

test("reserved members do not compile", () => {
  // @ts-expect-error: every error has a name
  t.defineError("E", { name: t.string });
  // @ts-expect-error: a message is a string
  t.defineError("E", { message: t.number });
});

test("an error with no members takes none", () => {
  // @ts-expect-error: the cause belongs in the second argument
  new Forbidden({ cause: new Error() });
  // @ts-expect-error: the message is an option of defineError
  new Forbidden("not yours");
  // @ts-expect-error: and no member
  new Forbidden({ message: "not yours" });
  const context = { user: 7 };
  [new Forbidden(), new Forbidden({}, { cause: 1 }), new Forbidden(context)];
});

test("a subclass may have a getter for its message", () => {
  class Late extends t.defineError("Late", { days: t.integer }) {
    override get message() {
      return `${this.days} days late`;
    }
  }
  expectTypeOf(new Late({ days: 1 }).message).toBeString();
});

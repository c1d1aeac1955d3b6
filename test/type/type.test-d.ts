import * as t from "sumguard";
import { expectTypeOf, test } from "vitest";
import { sides } from "../kinds/same.js";

interface User {
  name: string;
  age?: number | undefined;
}
const User = t.struct({ name: t.string, age: t.optional(t.integer) });
type Parsed = t.Infer<typeof User>;
const size = t.string.pipe((text) => text.length);
declare const anything: unknown;

test("the comparison itself tells types apart", () => {
  // @ts-expect-error the sides differ
  sides(size).are<string>();
  // @ts-expect-error `any` is not a string
  sides(t.string as t.Type<ReturnType<typeof JSON.parse>>).are<string>();
});

test("the methods", () => {
  expectTypeOf(size.parse(anything)).toEqualTypeOf<number>();
  expectTypeOf(size.ensure(anything)).toEqualTypeOf<string>();
  expectTypeOf(size.validate(anything)).toEqualTypeOf<t.Result<number, t.ValidationError>>();
  expectTypeOf(t.parse(size, anything)).toEqualTypeOf<number>();
  expectTypeOf(t.validate(size, anything)).toEqualTypeOf<t.Result<number, t.ValidationError>>();
  sides(size.or(t.null)).are<string | null, number | null>();
  sides(size.with(t.date, size)).are<[string, Date, string], [number, Date, number]>();
  sides(t.string.or(t.number).and(t.integer)).are<number>();
  // @ts-expect-error a Type is not a function
  size("a");
  // @ts-expect-error only a container has `of`
  t.string.of(t.string);
  // @ts-expect-error a class is not a Type
  t.string.or(Date);
  // @ts-expect-error there is no such option
  size.parse("", { maxIssue: 1 });
});

test("is narrows to the input, never to the output", () => {
  if (size.is(anything)) expectTypeOf(anything).toEqualTypeOf<string>();
  if (t.is(size, anything)) expectTypeOf(anything).toEqualTypeOf<string>();
  if (User.is(anything)) expectTypeOf(anything).toEqualTypeOf<Parsed>();
});

test("a value that is refuses keeps its type", () => {
  const check = (text: string, id: string | number, user: User, list: string[] | undefined) => {
    if (!t.email.is(text)) expectTypeOf(text).toEqualTypeOf<string>();
    if (!t.is(t.email, text)) expectTypeOf(text).toEqualTypeOf<string>();
    if (!t.integer.is(id)) expectTypeOf(id).toEqualTypeOf<string | number>();
    else expectTypeOf(id).toExtend<number>();
    if (!User.is(user)) expectTypeOf(user).toEqualTypeOf<User>();
    if (!t.arrayOf(t.email).is(list)) expectTypeOf(list).toEqualTypeOf<string[] | undefined>();
  };
  const mixed = (value: string | Date, field: string | string[]) => {
    if (!t.email.is(value)) expectTypeOf(value).toEqualTypeOf<string | Date>();
    else expectTypeOf(value).toExtend<string>();
    if (!t.email.is(field)) expectTypeOf(field).toEqualTypeOf<string | string[]>();
    if (!t.is(t.email, field)) expectTypeOf(field).toEqualTypeOf<string | string[]>();
  };
  void [check, mixed];
});

test("a Type that accepts all of its static type narrows both branches", () => {
  const id = anything as string | number;
  if (t.string.is(id)) expectTypeOf(id).toEqualTypeOf<string>();
  else expectTypeOf(id).toEqualTypeOf<number>();
});

test("detached methods", () => {
  const rows = [anything];
  expectTypeOf(rows.filter(User.is)).toEqualTypeOf<Parsed[]>();
  expectTypeOf(rows.find(User.is)).toEqualTypeOf<Parsed | undefined>();
  expectTypeOf(rows.map(User.parse)).toEqualTypeOf<Parsed[]>();
  expectTypeOf(rows.map(size.ensure)).toEqualTypeOf<string[]>();
  expectTypeOf(rows.map(size.validate)).toEqualTypeOf<t.Result<number, t.ValidationError>[]>();
  expectTypeOf(["a", 1].filter(t.string.is)).toEqualTypeOf<string[]>();
  expectTypeOf(["a", 1].filter(t.email.is)).toEqualTypeOf<string[]>();
  expectTypeOf(["a"].filter(t.email.is)).toEqualTypeOf<string[]>();
  expectTypeOf(Promise.resolve(anything).then(User.parse)).toEqualTypeOf<Promise<Parsed>>();
});

test("Type<unknown, User> holds a Type to an interface", () => {
  const hold = (type: t.Type<unknown, User>) => type;
  expectTypeOf(hold(User).parse(anything)).toEqualTypeOf<User>();
  hold(t.struct({ name: t.number.pipe(String), more: t.null }));
  t.struct({ name: t.string }) satisfies t.Type<User>;
  // @ts-expect-error `name` is missing
  hold(t.struct({ age: t.number }));
  // @ts-expect-error `name` may be absent
  hold(t.partial(User));
  // @ts-expect-error `age` is a string
  hold(t.struct({ name: t.string, age: t.string }));
});

test("every Type is a Type", () => {
  const Size = t.define("Size", ["small"]);
  [t.string, t.never, t.array, t.map, t.email, t.instanceOf(URL), User, Size] satisfies t.Type[];
  t.literal("a") satisfies t.Type<string>;
});

test("a recursive Type", () => {
  interface Tree {
    size: number;
    kids: Tree[];
  }
  const Tree: t.Type<Tree> = t.struct({ size: t.number, kids: t.arrayOf(t.lazy(() => Tree)) });
  const Sized: t.Type<unknown, Tree> = t.lazy(() => t.struct({ size, kids: t.arrayOf(Sized) }));
  const Json: t.Type<t.Json> = t.lazy(() =>
    t.union(t.string, t.number, t.boolean, t.null, t.arrayOf(Json), t.hashOf(t.string, Json)),
  );
  expectTypeOf(Tree.parse(anything).kids).toEqualTypeOf<Tree[]>();
  // @ts-expect-error `size` is missing
  const Wrong: t.Type<Tree> = t.struct({ kids: t.arrayOf(t.lazy(() => Wrong)) });
});

test("generic functions over Types", () => {
  const page = <T extends t.AnyType>(item: T) =>
    t.struct({ items: t.arrayOf(item), first: item, next: t.optional(t.url) });
  sides(page(size)).are<
    { items: string[]; first: string; next?: string | undefined },
    { items: number[]; first: number; next?: string | undefined }
  >();
  const read = <Out>(type: t.Type<unknown, Out>): Out[] => t.arrayOf(type).parse(anything);
  expectTypeOf(read(size)).toEqualTypeOf<number[]>();
  const readOne = <T extends t.AnyType>(type: T): t.Infer<T> => t.parse(type, anything);
  expectTypeOf(readOne(User)).toEqualTypeOf<Parsed>();
  const orNull = <In, Out>(type: t.Type<In, Out>): t.Type<In | null, Out | null> =>
    t.nullable(type);
  sides(orNull(size)).are<string | null, number | null>();
  const boxed = <In, Out>(type: t.Type<In, Out>) => type.pipe((value) => ({ value }));
  sides(boxed(size)).are<string, { value: number }>();
  const items = <Out>(item: t.Type<unknown, Out>): Out[] =>
    t.struct({ items: t.arrayOf(item) }).parse(anything).items;
  expectTypeOf(items(size)).toEqualTypeOf<number[]>();
});

test("errors", () => {
  const error = anything as t.ValidationError;
  expectTypeOf(error).toExtend<TypeError>();
  expectTypeOf(error.issues).toEqualTypeOf<readonly t.Issue[]>();
  expectTypeOf(t.flatten(error).fieldErrors.name).toEqualTypeOf<string[] | undefined>();
  size.parse("", { message: ({ code }) => (code === "missing" ? "fehlt" : undefined) });
  // @ts-expect-error there is no such code
  size.parse("", { message: ({ code }) => (code === "absent" ? "fehlt" : undefined) });
});

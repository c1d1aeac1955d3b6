// test/project/compile-errors.test.ts has the text of each error.
import * as t from "sumguard";
import { expectTypeOf, test } from "vitest";

test("exactly gives the Type with all that it has", () => {
  const Status = t.definePlain("Status", ["draft", "sent"]);
  expectTypeOf(t.exactly<"draft" | "sent">()(Status)).toEqualTypeOf<typeof Status>();
  // @ts-expect-error: sent is extra
  t.exactly<"draft">()(Status);
});

test("it compares outputs, and ignores readonly keys", () => {
  t.exactly<{ readonly size: number }>()(
    t.struct({ size: t.withDefault(t.string, "1").pipe(Number) }),
  );
  // @ts-expect-error: a read-only list is another type
  t.exactly<{ all: readonly string[] }>()(t.struct({ all: t.arrayOf(t.string) }));
});

test("it ends on a type that holds itself, and looks into collections", () => {
  type Tree = { type: "leaf" } | { type: "fork"; byName: Map<string, Tree>; pair: [Tree, Date] };
  const fork = { byName: t.mapOf(t.string, t.self), pair: t.tuple(t.self, t.date) };
  t.exactly<Tree>()(t.definePlain("Tree", { leaf: {}, fork }));
  t.exactly<t.Json>()(t.unchecked<t.Json>());
  // @ts-expect-error: the items have an extra key
  t.exactly<Set<{ a: 1 }>>()(t.setOf(t.struct({ a: t.literal(1), b: t.optional(t.null) })));
});

test("it compares an interface that has a function key by key, and looks into a Maybe", () => {
  interface Job {
    id: string;
    onDone: () => void;
  }
  const fields = { id: t.string, onDone: t.unchecked<() => void>() };
  t.exactly<Job>()(t.struct(fields));
  // @ts-expect-error: note is extra
  t.exactly<Job>()(t.struct({ ...fields, note: t.optional(t.string) }));
  t.exactly<t.Maybe<Job>>()(t.maybe(t.struct(fields)));
  // @ts-expect-error: note is missing
  t.exactly<t.Maybe<{ id: string; note?: string }>>()(t.maybe(t.struct({ id: t.string })));
});

test("any is identical to nothing else", () => {
  // @ts-expect-error: the output is any
  t.exactly<string[]>()(t.arrayOf(t.unchecked<ReturnType<typeof JSON.parse>>()));
});

test("unchecked and error have their types, as members of either kind of sum", () => {
  const members = { node: t.unchecked<URL>(), error: t.error };
  const [Classes, Plain] = [t.define("A", { a: members }), t.definePlain("A", { a: members })];
  expectTypeOf(Classes.parse(0).node).toEqualTypeOf<URL>();
  expectTypeOf(Plain.parse(0)).toEqualTypeOf<{ type: "a"; node: URL; error: Error }>();
  // @ts-expect-error: a string is no URL
  Plain.a({ node: "", error: new Error() });
});

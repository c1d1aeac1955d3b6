// A package that exports Types, as its declaration file must describe them to its consumers.
import * as t from "sumguard";

export const envelope = <T extends t.AnyType>(data: T) => t.struct({ data });
export const withId = <F extends t.Fields>(fields: F) => t.struct({ id: t.string, ...fields });
export const unwrapped = <T extends t.AnyType>(data: T) => t.struct({ data }).pipe((x) => x.data);
export const open = <T extends t.AnyType>(data: T, input: unknown): t.Infer<T> =>
  envelope(data).parse(input).data;
export const read = <T extends t.AnyType>(data: T, input: unknown) => envelope(data).parse(input);
export const page = <T extends t.AnyType>(item: T) =>
  t.json(t.struct({ items: t.arrayOf(item), next: t.optional(t.date) }));
export const patch = <T extends t.AnyType>(type: T) => t.extend(t.partial(type), { id: t.string });
export const reply = <T extends t.AnyType>(data: T) =>
  t.define("Reply", { ok: { data }, gone: {} });
export const choice = <const Names extends readonly string[]>(names: Names) =>
  t.define("Choice", names);
export const either = <A extends t.AnyType, B extends t.AnyType>(a: A, b: B) =>
  t.union(t.maybe(a), t.result(a, b), t.tuple(a, b), t.hashOf(t.string, b), t.readonly(a));

export const Tree = t.define("Tree", {
  leaf: { n: t.number },
  fork: { children: t.arrayOf(t.self) },
});
export const Forest = t.struct({ root: Tree });
export const Checked = Forest.pipe(t.refine(({ root }) => root.isFork()));
export const Sent = t.json(Forest);
export const Loose = t.deepPartial(Forest);
export const forest = Forest.parse(null);
export const { fork } = Tree;
export const Holder = t.define("Holder", { some: { tree: Tree } });
export const { some } = Holder;

export const Rose = t.define("Rose", { node: { n: t.number, children: t.arrayOf(t.self) } });
export const rose = Rose.node({ n: 1, children: [] });

export class Folder extends t.defineStruct("Folder", { n: t.number, inside: t.arrayOf(t.self) }) {}
export const Drive = t.struct({ top: Folder }).pipe((drive) => drive);
export const { inside } = new Folder({ n: 1, inside: [] });

export const copy = { ...Tree.leaf({ n: 1 }) };
export const standard = Forest["~standard"];

export const Remote = t.defineGeneric("Remote", (Data, Err) => ({
  idle: {},
  ready: { data: Data, before: t.optional(t.self) },
  failed: [{ error: Err }],
}));
export type Remote<Data, Err> = t.Apply<typeof Remote, Data, Err>;
export const ready = <Data>(data: Data) => Remote.ready({ data });
export const remoteOf = <T extends t.AnyType>(data: T) => Remote.of(data, t.string);
export const Screen = t.struct({ count: Remote.of(t.number, t.string) });

export const { Expr, Stmt } = t.defineGroup(
  {
    Expr: { number: { n: t.number }, lambda: { body: t.arrayOf(t.ref("Stmt")) } },
    Stmt: { return: { value: t.ref("Expr") }, block: { body: t.arrayOf(t.self) } },
  },
  { Stmt: { tag: "kind" } },
);
export const lambda = Expr.lambda({ body: [] });
export const SentExpr = t.withKeys(t.withLayout(Expr, { kind: "external" }), "snake_case");
export const plainTree = t.toPlain(forest);

export class Gone extends t.defineError("Gone", { n: t.number }) {}
export const lookUp = (n: number) =>
  t.AsyncResult.success(n).through(() => t.Result.failure(new Gone({ n })));
export const started = t.match(forest.root).when({ type: "leaf" }, ({ n }) => n);
export const checksOf = (error: t.ValidationError) =>
  error.issues.flatMap(({ check }) => check ?? []);
export const toolInput = t.toolSchema(Screen, { strict: false }).jsonSchema;
export const present = <Item>(item: Item | null) =>
  t
    .match(item)
    .when(null, undefined)
    .otherwise((given) => given);
export const rootOf = t.AsyncResult.wrap(async (n: number) => Math.sqrt(n), Gone);
export const both = <A, B>(a: t.Result<A, Gone>, b: t.Result<B, string>) =>
  t.Result.collect([a, b]);

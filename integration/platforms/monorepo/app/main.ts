// Sees the models only through their declaration files.
import * as t from "sumguard";
import * as m from "../models/index.js";
import { boxed, spread } from "../models/named.js";
import { List } from "../models/nested.js";
import * as plain from "../models/plain.js";

/** Compiles only if the value has exactly this type, which `any` has not. */
const exactly =
  <Expected>() =>
  <Actual>(
    value: Actual,
    ..._: (<G>() => G extends Actual ? 1 : 2) extends <G>() => G extends Expected ? 1 : 2
      ? []
      : ["another type"]
  ) =>
    value;
const isNumber = exactly<number>();

isNumber(m.envelope(t.number).parse(0).data);
exactly<{ data?: number | undefined }>()(m.envelope(t.optional(t.number)).parse(0));
isNumber(m.withId({ n: t.number }).parse(0).n);
exactly<string>()(m.withId({ n: t.number }).parse(0).id);
isNumber(m.unwrapped(t.number).parse(0));
isNumber(m.open(t.number, 0));
isNumber(m.read(t.number, 0).data);
isNumber(boxed(t.number, 0).data);
exactly<number[]>()(m.page(t.number).parse(0).items);
exactly<number | undefined>()(m.patch(t.struct({ n: t.number })).parse(0).n);
isNumber(m.reply(t.number).ok({ data: 1 }).data);
exactly<"a" | "b">()(m.choice(["a", "b"]).parse(0).type);
// @ts-expect-error: no option gives a string
exactly<string>()(m.either(t.number, t.date).parse(0));

function descend(tree: t.Infer<typeof m.Tree>) {
  if (tree.isLeaf()) return;
  for (const child of tree.children)
    if (child.isFork()) for (const next of child.children) if (next.isLeaf()) isNumber(next.n);
}
const isTree = exactly<t.Infer<typeof m.Tree>>();
descend(isTree(m.Forest.parse(0).root));
isTree(m.Checked.parse(0).root);
isTree(m.Sent.parse(0).root);
isTree(m.forest.root);
exactly<t.Infer<typeof m.Tree> | undefined>()(m.Loose.parse(0).root);
m.fork({ children: [] }).children.forEach((child) => isTree(child));
// @ts-expect-error: a leaf's member is a number
m.some({ tree: { type: "fork", children: [{ type: "leaf", n: "1" }] } });
m.rose.children.forEach(({ children }) => children.forEach(({ n }) => isNumber(n)));
m.Drive.parse(0).top.inside.forEach(({ inside }) => inside.forEach(({ n }) => isNumber(n)));
m.inside.forEach(({ inside }) => inside.forEach(({ n }) => isNumber(n)));
isNumber(m.copy.n);
isNumber(spread.n);
exactly<1>()(m.standard.version);

for (const item of List.parse(0))
  if (item.isC0() && item.body.inner.isB0() && item.body.inner.inner.isA0())
    exactly<"name0" | "name1" | "name2" | "name3" | "name4" | "name5" | "name6" | "name7">()(
      item.body.inner.inner.inner.kind.type,
    );

isNumber(m.ready(Number(1)).data);
const remote: m.Remote<number, string> = m.remoteOf(t.number).parse(0);
if (remote.isReady() && remote.before?.isReady()) isNumber(remote.before.data);
exactly<number>()(
  m.Screen.parse(0).count.match({
    idle: Number(0),
    ready: ({ data }) => data,
    failed: (error) => error.length,
  }),
);
for (const step of m.lambda.body)
  if (step.kind === "return" && step.value.isNumber()) isNumber(step.value.n);
exactly<t.Infer<typeof m.Expr>>()(m.SentExpr.parse(0));
if (m.plainTree.root.type === "fork")
  for (const child of m.plainTree.root.children) if (child.type === "leaf") isNumber(child.n);
void m.lookUp(1).match({ success: (n) => isNumber(n), failure: ({ n }) => isNumber(n) });
isNumber(m.started.when({ type: "fork" }, ({ children }) => children.length).exhaustive());
m.present(new Date())?.getTime();
exactly<t.AsyncResult<number, m.Gone>>()(m.rootOf(1));
exactly<t.Result<[number, Date], (m.Gone | string)[]>>()(
  m.both(t.Result.success(1), t.Result.success(new Date())),
);
for (const check of m.checksOf(new t.ValidationError([])))
  if (check.name === "minLength") isNumber(check.args[0]);
exactly<"object">()(m.toolInput.type);

function climb(tree: t.Infer<typeof plain.Tree>) {
  if (tree.type === "leaf") return;
  for (const child of tree.children)
    if (child.type === "fork")
      for (const next of child.children) if (next.type === "leaf") isNumber(next.n);
}
[plain.tree, plain.Sent.parse(0).root, plain.held.tree, plain.inClass].forEach(climb);
// @ts-expect-error: a leaf's member is a number
plain.fork({ children: [{ type: "fork", children: [{ type: "leaf", n: "1", status: "sent" }] }] });
exactly<readonly ["draft", "sent"]>()(plain.names);
exactly<"draft" | "sent">()(plain.Code.parse(0));
// @ts-expect-error: the arm for sent is missing
plain.match("draft", { draft: 0 });
exactly<number | undefined>()(plain.link.next?.next?.n);
isNumber(plain.remote(t.number).ready({ data: 1 }).data);
exactly<"a" | "b">()(plain.choice(["a", "b"]).parse(0));
isNumber(plain.isPoint(t.struct({ n: t.number })).parse(0).n);
// @ts-expect-error: the key is missing
plain.isPoint(t.struct({}));

// Types that accept and give the same values stay interchangeable, whatever they were made of.
export let field = t.optional(t.string);
field = t.optional(t.email);
export let list = t.arrayOf(t.nullable(t.string));
list = t.arrayOf(t.nullable(t.uuid));
export let row = t.struct({ id: t.string });
row = t.struct({ id: t.uuid });
// @ts-expect-error: these are other values
row = t.struct({ id: t.number });
export let rest = [
  t.union(t.string, t.null),
  t.nullish(t.string),
  t.withDefault(t.string, ""),
] as const;
rest = [t.union(t.null, t.email), t.nullish(t.email), t.withDefault(t.email, "a@b")];
export let hash = t.hashOf(t.string, t.string);
hash = t.hashOf(t.email, t.email);

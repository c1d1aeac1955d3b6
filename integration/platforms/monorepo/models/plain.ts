// Plain sums have types with no name, which a declaration file must still print in full.
import {
  arrayOf,
  define,
  definePlain,
  error,
  exactly,
  json,
  number,
  optional,
  self,
  struct,
  unchecked,
  withLayout,
  type AnyType,
} from "sumguard";

export const Status = definePlain("Status", ["draft", "sent"]);
export const { names, match } = Status;
export const Code = withLayout(Status, { kind: "external", tags: { draft: 0 } });

export const Tree = definePlain("Tree", {
  leaf: { n: number, status: Status },
  fork: { children: arrayOf(self) },
});
export const { fork, variants, matcher } = Tree;
export const tree = Tree.parse(null);
export const Sent = json(struct({ root: Tree }));
export const Holder = definePlain("Holder", { some: { tree: Tree, error, at: unchecked<Date>() } });
export const held = Holder.parse(null);
export const { some } = Holder;
export const { tree: inClass } = define("Holder", { some: { tree: Tree } }).parse(null);

export const link = definePlain("List", { link: { n: number, next: optional(self) } }).link({
  n: 1,
});

export const remote = <T extends AnyType>(data: T) =>
  definePlain("Remote", { idle: {}, ready: { data } });
export const choice = <const Names extends readonly string[]>(list: Names) =>
  definePlain("Choice", list);
export const isPoint = exactly<{ n: number }>();

import { refuse, refuseBy } from "../../issues/fault.js";
import { isArray } from "../../support/values.js";
import { printAll } from "../inspect.js";
import { interned } from "../intern.js";
import { parseItems } from "../items.js";
import { createNode, type Node } from "../node.js";

export const tupleNode: (items: readonly Node[]) => Node = /* @__PURE__ */ interned((items) =>
  createNode("container", "tuple", {
    children: items,
    structure: "list",
    rebuild: tupleNode,
    print: () => `[${printAll(items)}]`,
    parse(value, walk) {
      const { length } = items;
      if (!isArray(value)) return refuse(walk, value, "array");
      if (value.length === length) return parseItems(items, value, walk);
      const expected = `exactly ${length} item${length === 1 ? "" : "s"}`;
      const code = value.length < length ? "too_short" : "too_long";
      return refuseBy(walk, value, expected, code, { name: "length", args: [length] });
    },
  }),
);

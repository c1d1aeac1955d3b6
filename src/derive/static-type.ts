import { firstChild } from "../engine/inspect.js";
import { nodeOf, type Node } from "../engine/node.js";
import { fieldsOf, isStruct, structNode } from "../engine/records/record.js";
import { rewriter } from "../engine/rewrite.js";
import { number, string } from "../kinds/scalars/basic.js";
import { anything, outputOf } from "../wire/output.js";

const withoutChecks = /* @__PURE__ */ rewriter((node, rewrite) => {
  if (isStruct(node)) {
    const fields = [...fieldsOf(node)].map(([key, field]) => [key, rewrite(field)] as const);
    return structNode(new Map(fields), "keep");
  }
  switch (node.kind) {
    case "integer":
      return nodeOf(number, "number");
    case "tidy":
    case "format":
    case "text":
      return nodeOf(string, "string");
    case "withRule":
    case "withDefault":
      return rewrite(firstChild(node));
    default:
      return node.role === "rule" || node.kind === "placeholder" ? anything : undefined;
  }
});

/**
 * A Type that checks only what TypeScript knows of the outputs of `type`. So `integer.pipe(min(1))`
 * becomes `number`, and `email` becomes `string`.
 */
export const staticTypeOf = (type: Node): Node => withoutChecks(outputOf(type));

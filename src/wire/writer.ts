// The walk that makes the Type which checks an output and readies it for `toData`.
import { composeNode } from "../core/compose.js";
import { FAIL, refuse } from "../core/fault.js";
import { firstChild, type Node } from "../core/node.js";
import { rewriter } from "../core/rewrite.js";
import { callStep } from "../core/step.js";
import { choiceNode } from "../core/union.js";
import { attempt } from "../core/walk.js";
import { toData } from "../variant/data.js";
import { equals } from "../variant/equals.js";
import type { Callable } from "../variant/values.js";
import { adapter, classOf, standIn } from "./adapter.js";
import { anything, outputOf } from "./output.js";
import { readerOf } from "./reader.js";

const toText = (value: unknown) => JSON.stringify(toData(value)) as string | undefined;

/** Writes with `writer`, but only what `node` would read back as an equal value. */
const verified = (node: Node, writer: Node): Node =>
  standIn(node, (value, walk) => {
    const data = writer.run(value, walk);
    if (data === FAIL) return FAIL;
    const text = toText(data);
    const back = attempt(readerOf(node), text && JSON.parse(text), walk);
    if (back !== FAIL && equals(back, value)) return data;
    const message = `would not come back from JSON as it is; give ${node.print()} a JSON form with withJSON`;
    return refuse(walk, value, "a value that survives JSON", "custom", message);
  });

const isRule = ({ kind }: Node) => /^(check|format|refine|not|tidy)$/.test(kind);

export const writerOf = /* @__PURE__ */ rewriter((node, write) => {
  const { children, args } = node;
  switch (classOf(node)) {
    case "compose": {
      // The last step that is more than a rule knows the output's structure.
      const at = Math.max(children.map(isRule).lastIndexOf(false), 0);
      const [carrier, ...rules] = children.slice(at) as [Node, ...Node[]];
      if (at || rules.some((rule) => rule.converts) || carrier.kind === "step") {
        return verified(node, carrier.kind === "step" ? anything : write(carrier));
      }
      const written = write(carrier);
      return written === carrier ? node : composeNode([outputOf(node), written]);
    }
    case "withJSON":
      return adapter(write(children[1] as Node), (value, walk) => {
        const output = outputOf(node).run(value, walk);
        // The first argument is `encode`, as `withJSON` stored it.
        return output === FAIL
          ? FAIL
          : callStep(args[0] as Callable, output, walk, "a value that encode accepts");
      });
    case "jsonText":
      return standIn(node, (value, walk) => {
        const data = write(firstChild(node)).run(value, walk);
        return data === FAIL ? FAIL : (toText(data) ?? "null");
      });
    case "json":
    case "coerce":
    case "withDefault":
    case "devOnly":
      return write(firstChild(node));
    case "withFallback":
      return choiceNode([write(firstChild(node)), verified(node, anything)]);
    case "literal":
      return args.some(
        (arg) => typeof arg === "symbol" || (typeof arg === "number" && !Number.isFinite(arg)),
      )
        ? verified(node, node)
        : node;
    case "step":
    case "standard":
      return verified(node, anything);
    case "symbol":
    case "regexp":
    case "function":
    case "stream":
    case "iterable":
    case "numeric":
    case "check":
    case "instanceOf":
    case "strictInstanceOf":
    case "containerOf":
    case "entries":
      return verified(node, node);
    case "not":
      return node;
    default:
      return undefined;
  }
});

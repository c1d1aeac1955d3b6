import { nodeOf, type Node } from "../../engine/node.js";
import type { Walk } from "../../engine/walk.js";
import { struct } from "../../kinds/records/struct.js";
import { string } from "../../kinds/scalars/basic.js";
import { instanceOf } from "../../kinds/scalars/instances.js";
import { leafNode } from "../../kinds/scalars/leaf.js";
import { defineOwn } from "../../support/properties.js";
import { isObject, type Keyed } from "../../support/values.js";
import type { Type } from "../../type/static.js";
import { typeOf } from "../../type/type.js";
import { withJSONNode } from "./json.js";

/** `instanceof` misses an error of another realm, as those of Node's own modules are under Jest. */
const isError = (value: unknown): boolean =>
  value instanceof Error ||
  (isObject(value) &&
    !(Symbol.toStringTag in value) &&
    {}.toString.call(value) === "[object Error]");

function anyError(): Node {
  const ordinary = nodeOf(instanceOf(Error), "error") as Node<"instanceOf">; // It makes that kind.
  const { name, classes, strict, builtIn, of } = ordinary;
  return leafNode("instanceOf", isError, { name, classes, strict, builtIn, of });
}

function write(error: unknown) {
  // It is an Error, but a program may have put anything in these two.
  const { name, message } = error as Keyed;
  return { name: String(name), message: String(message) };
}

function read(data: unknown, _: Walk, input: unknown): unknown {
  // An Error fits the form too, and must keep its class, stack and cause.
  if (isError(input)) return input;
  const { name, message } = data as ReturnType<typeof write>; // The struct has checked it.
  const classes = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];
  const revived = new (classes.find((Class) => Class.name === name) ?? Error)(message);
  if (revived.name !== name) defineOwn(revived, "name", name, false);
  // Its own stack would point at this function, and not at what went wrong.
  revived.stack = String(revived);
  return revived;
}

/**
 * Any `Error`. Its JSON form is `{ name, message }`, which is read back as an `Error` of that name.
 * @example define("Load", { idle: {}, failed: { error } })
 */
export const error: Type<Error> = /* @__PURE__ */ (() => {
  const form = nodeOf(struct({ name: string, message: string }), "error");
  // `withJSON` would take a TypeError that `decode` gives for a refusal, as it does from any step.
  return typeOf(withJSONNode([anyError(), form], write, read));
})();

// From the arguments of a constructor to a checked variant.
import { withoutExtrasOfMap } from "../engine/arguments.js";
import { parseWith } from "../engine/execute.js";
import type { Node } from "../engine/node.js";
import type { VariantBuilder } from "../engine/records/types.js";
import { createWalk } from "../engine/walk.js";
import { refuseBy } from "../issues/fault.js";
import { errorOf } from "../issues/validation-error.js";
import type { Callee } from "../support/stack.js";
import type { Callable, Keyed } from "../support/values.js";
import type { VariantSignature } from "../value/variant-info.js";
import { asDeclared, membersNode } from "./members.js";

function refuseSurplus(
  { keys, positional, label }: VariantSignature,
  most: number,
  surplus: unknown,
  callee: Callee,
): never {
  const walk = createWalk();
  const names = positional ? keys.join(", ") : `{ ${keys.join(", ")} }`;
  const expected = `at most ${most} argument${most === 1 ? "" : "s"} (${names})`;
  refuseBy(walk, surplus, expected, "too_long", { name: "maxArguments", args: [most] });
  throw errorOf(walk.fault, callee, undefined, label);
}

/** The object of members that a constructor's arguments stand for. */
export function sourceOf(
  info: VariantSignature,
  args: readonly unknown[],
  callee: Callee,
): unknown {
  const { keys, positional } = info;
  const most = positional ? keys.length : 1;
  if (args.length > most) refuseSurplus(info, most, args[most], callee);
  if (!positional) return args[0] === undefined ? {} : args[0];
  const source: Keyed = {};
  for (let i = 0; i < args.length; i++) source[keys[i] as string] = args[i];
  return source;
}

/** The function that users call to build a variant. It checks the members. */
export function constructorOf(variant: VariantBuilder, nodes: readonly Node[]): Callable {
  const { info } = variant;
  let members: Node | undefined;
  // Named members come as one argument.
  const parameters = info.positional ? nodes : nodes.slice(0, 1);
  function construct(...given: unknown[]): unknown {
    const args = withoutExtrasOfMap(given, parameters);
    members ??= membersNode(variant, nodes, asDeclared(info, variant.unknownKeys));
    return parseWith(members, sourceOf(info, args, construct), construct, undefined, info.label);
  }
  return Object.defineProperty(construct, "name", { value: info.label });
}

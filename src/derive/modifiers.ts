// Taking the modifiers off a Type, and putting them back around another. Every derivation does that
// here, so none needs to know which modifiers there are:
//
//   extend(coerce(withKeys(User, style)), fields)  is  coerce(withKeys(extend(User, fields), style))
import { firstChild } from "../engine/inspect.js";
import { withWritten } from "../engine/modifier.js";
import type { Node } from "../engine/node.js";
import type { Struct } from "../engine/records/record.js";
import { withChildren } from "../engine/rewrite.js";
import { withRuleNode } from "../kinds/records/with-rule.js";
import { guardedSteps, keptRules } from "./rules.js";

export interface Derivation {
  /** For errors. */
  readonly name: string;
  /** Whether every output of the result is one of the original too, so that the user's functions still apply. */
  readonly keepsFieldTypes: boolean;
  /** Throws if these steps, which follow a struct in a pipe, cannot follow the derived one. */
  readonly checkSteps: (steps: readonly Node[]) => void;
}

/** The Type that a modifier is around, or `undefined` if `node` is no modifier. */
export function insideOf(node: Node): Node | undefined {
  if (node.kind === "modifier" && node.modifier.forPart) return node.written[0];
  const isAroundOne = node.role === "wrapper" && node.children.length === 1;
  return node.delegate ?? (isAroundOne ? firstChild(node) : undefined);
}

/**
 * `modifier` around `inner`, in place of what it was around.
 * @param others Its other children, such as the Type of a rest.
 */
export function putBack(
  modifier: Node,
  inner: Node,
  derivation: Derivation,
  others = modifier.children.slice(1),
): Node {
  const before = insideOf(modifier) as Node; // Only a modifier is put back.
  const { name, keepsFieldTypes } = derivation;
  if (modifier.kind === "modifier") {
    if (modifier.modifier.forPart) return withWritten(modifier, [inner]);
    // While it stays, it can still be resolved again, as `keyOf` is when a parameter is bound.
    return inner === before ? modifier : inner;
  }
  // Production skips `devOnly`, and must get the same output.
  if (modifier.kind === "devOnly" && inner.converts) return inner;
  if (modifier.kind === "compose") derivation.checkSteps(others);
  if (keepsFieldTypes) return withChildren(modifier, [inner, ...others]);

  // These three hold functions of the user's, which were written for the old fields.
  switch (modifier.kind) {
    case "withRule":
      // It is always directly around a struct.
      return withRuleNode(
        inner,
        keptRules(modifier.rules, before as Struct, inner as Struct, name),
      );
    case "compose":
      return withChildren(modifier, [inner, ...guardedSteps(others, before, inner, name)]);
    case "withJSON":
      return inner === before ? modifier : modifier.derive(inner);
    default:
      return withChildren(modifier, [inner, ...others]);
  }
}

/** The Type inside all the modifiers of `type`, and those modifiers, innermost first. */
export function takeOff(type: Node): { core: Node; modifiers: Node[] } {
  const modifiers: Node[] = [];
  let core = type;
  for (let inner = insideOf(core); inner; inner = insideOf(core)) {
    modifiers.unshift(core);
    core = inner;
  }
  return { core, modifiers };
}

/** Applies `change` to the Type inside the modifiers, and puts them back around the result. */
export function underModifiers(
  type: Node,
  derivation: Derivation,
  change: (core: Node) => Node,
): Node {
  const { core, modifiers } = takeOff(type);
  return modifiers.reduce((inner, modifier) => putBack(modifier, inner, derivation), change(core));
}

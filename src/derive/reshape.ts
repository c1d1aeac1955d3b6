// Finding the structs in a Type, to give them other fields.
import { lazyNode } from "../engine/lazy.js";
import { isParameter, isRule } from "../engine/inspect.js";
import { modifierNode, resolvedOf } from "../engine/modifier.js";
import type { Node } from "../engine/node.js";
import { composeNode } from "../engine/operators/compose.js";
import { intersectionNode } from "../engine/operators/intersection.js";
import { unionNode } from "../engine/operators/union.js";
import { NULL, UNDEFINED } from "../engine/primitives.js";
import { fieldsOf, isStruct } from "../engine/records/record.js";
import { renamedStruct } from "../kinds/records/renames.js";
import { optionalNode } from "../kinds/wrappers/absence.js";
import { DefinitionError, demand } from "../support/errors.js";
import { asStructs } from "./from-sum.js";
import { underModifiers, type Derivation } from "./modifiers.js";

export type FieldMap = Map<string, Node>;

/** A derivation that changes the fields at the top of a Type. */
export interface Reshaping {
  readonly name: string;
  /** Whether each field stays, and stays required, so that a refinement of the whole can still run. */
  readonly keepsFields: boolean;
  readonly change: (fields: FieldMap) => Iterable<[string, Node]>;
  /** Is given the keys of all the structs, once those are known. */
  readonly checkKeys?: ((keys: string[]) => void) | undefined;
}

export const lostRule = (name: string): string =>
  `${name}: the struct has a refinement or step, which may not hold for other fields; derive from the struct itself, then add it again`;

const isNil = ({ primitives, role, kind }: Node) =>
  role === "leaf" && kind !== "unknown" && (primitives & (NULL | UNDEFINED)) !== 0;

/** Changes the fields of each struct that `type` may hand its input to, and keeps what is around them. */
export function reshaped(type: Node, reshaping: Reshaping): Node {
  const { name, keepsFields, change, checkKeys } = reshaping;
  const derivation: Derivation = {
    name,
    keepsFieldTypes: false,
    checkSteps(steps) {
      demand(keepsFields && !steps.some(({ converts }) => converts), lostRule(name));
    },
  };
  const keys = new Set<string>();
  let lazyParts = 0;

  const reshape = (part: Node): Node => underModifiers(part, derivation, reshapeCore);

  function reshapeCore(core: Node): Node {
    if (isStruct(core)) {
      for (const key of core.keys) keys.add(key);
      return renamedStruct(
        new Map(change(fieldsOf(core))),
        core.unknownKeys,
        core.spelling.renames,
      );
    }
    if (core.kind === "lazy") return reshapeLazy(core);
    if (core.kind === "intersection") return reshapeSides(core);
    if (core.kind === "union") return unionNode(core.children.map(reshapeOption));
    const structs = asStructs(core);
    if (structs) return reshape(structs);
    throw new DefinitionError(
      `${name}: expected a struct, got ${core.print()}; ${remedyFor(core)}`,
    );
  }

  function reshapeOption(option: Node): Node {
    if (!isParameter(resolvedOf(option))) return isNil(option) ? option : reshape(option);
    // It is derived once it has its argument. One with no parts, such as `string`, stays as it is.
    function resolve(argument: Node): Node {
      if (resolvedOf(argument).role === "leaf") return argument;
      const derived = reshaped(argument, { ...reshaping, checkKeys: undefined });
      return keepsFields ? unionNode([derived, asStored(argument, reshaping)]) : derived;
    }
    return modifierNode({ resolve }, [option]);
  }

  function reshapeLazy({ force }: Node<"lazy">): Node {
    lazyParts++;
    return lazyNode(() => {
      // Beside other structs it may lack a key that they have, so only a lone one is checked.
      const isAlone = lazyParts === 1 && keys.size === 0;
      return reshaped(force(), { ...reshaping, checkKeys: isAlone ? checkKeys : undefined });
    });
  }

  function reshapeSides(core: Node): Node {
    const rules = core.children.filter(isRule);
    if (!rules.length || rules.length === core.children.length)
      return intersectionNode(core.children.map(reshape));
    const structs = intersectionNode(core.children.filter((side) => !isRule(side)));
    return reshape(composeNode([structs, ...rules]));
  }

  const result = reshape(type);
  if (!lazyParts) checkKeys?.([...keys]);
  return result;
}

/**
 * Release 0.2.0 did not derive from a parameter's argument, so its stored data has the argument's own
 * fields. Here those stay as they are, and an added field is checked if it is there.
 */
const asStored = (argument: Node, reshaping: Reshaping): Node =>
  reshaped(argument, {
    ...reshaping,
    checkKeys: undefined,
    change: (own) =>
      [...reshaping.change(own)].map(([key, field]) => [key, own.get(key) ?? optionalNode(field)]),
  });

function remedyFor({ kind }: Node): string {
  if (kind === "sum") return "a layout has no fields of its own, so derive from the sum itself";
  if (kind === "placeholder") return "its fields are not known yet, so declare that struct apart";
  return "derive from the struct itself, and put the result inside other Types";
}

/** The keys of all the structs that `type` may hand its input to. */
export function keysOfAll(type: Node, name: string): string[] {
  let found: string[] | undefined;
  const checkKeys = (keys: string[]) => (found = keys);
  reshaped(type, { name, keepsFields: true, change: (fields) => fields, checkKeys });
  if (found) return found;
  // Printing forces the lazy parts, so the message is not made in advance.
  throw new DefinitionError(
    `${name}: expected a struct, got ${type.print()}; name its parts without lazy`,
  );
}

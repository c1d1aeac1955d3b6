import { parseWith } from "../engine/execute.js";
import type { Node } from "../engine/node.js";
import { MADE } from "../engine/walk.js";
import { memoize } from "../support/memoize.js";
import { mixIn } from "../support/properties.js";
import { TypeMethods } from "../type/type.js";
import { createRoster, type Instance } from "../value/shape.js";
import { Structural } from "../value/structural.js";
import { jsonTextNode } from "../wire/json/text.js";
import { settlerFor, variantClass, type Constructor } from "./blueprint.js";
import { binder, checkOptions, readMembers, type MemberOptions } from "./declaration.js";
import { memberHelpers } from "./helpers.js";
import { variantNode } from "./nodes.js";
import type { ObjectOrListOfMembers } from "./static/members.js";
import type { NamedStruct } from "./static/named-struct.js";
import { extensible, instantiate } from "./subclassing.js";

/**
 * Declares a class with checked members, to extend. The subclass is a Type, which gives its own instances.
 * @example class Account extends defineStruct("Account", { name: string, balance: number }) {}
 */
export function defineStruct<
  const Members extends ObjectOrListOfMembers,
  Frozen extends boolean = false,
>(name: string, members: Members, options?: MemberOptions<Frozen>): NamedStruct<Members, Frozen>;
export function defineStruct(
  name: string,
  declaration: unknown,
  options: MemberOptions = {},
): unknown {
  checkOptions(name, options, "defineStruct");
  const { frozen = false, unknownKeys = "strip" } = options;
  const members = readMembers(declaration, name);
  const base = Object.create(Structural.prototype) as object;
  mixIn(base, memberHelpers);
  const roster = createRoster(name, [name], undefined);
  const nodesOf = (Subclass: Constructor): readonly Node[] => nodeFor(Subclass).children;
  const { Class: Base, variant } = variantClass({
    ...members,
    roster,
    name,
    label: name,
    frozen,
    unknownKeys,
    base,
    subclasses: {
      nodesOf,
      make: (Subclass, values): Instance => instantiate(Subclass, variant.shape, values),
    },
  });
  const settle = settlerFor(frozen);
  const Class = extensible(Base, variant, nodesOf, settle);

  const nodeFor = memoize((Subclass: Constructor): Node => {
    const node = variantNode(
      {
        shape: variant.shape,
        unknownKeys,
        owns: (value) => value instanceof Subclass && variant.owns?.(value) === true,
        callsUser: Subclass !== Class,
        build(values, _, walk) {
          if (Subclass !== Class) walk.effects |= MADE;
          return instantiate(Subclass, variant.shape, settle(values, walk));
        },
      },
      members.nodes.map(binder(name, () => nodeFor(Subclass))),
    );
    node.type = Subclass;
    return node;
  });

  mixIn(Class, TypeMethods.prototype, {
    get "~node"() {
      // As a static getter, it is read on the class.
      return nodeFor(this as unknown as Constructor);
    },
    fromJSON(this: Constructor, text: unknown, parseOptions?: unknown) {
      return parseWith(jsonTextNode(nodeFor(this)), text, parseOptions);
    },
  });
  Reflect.deleteProperty(Class, "constructor");
  return Class;
}

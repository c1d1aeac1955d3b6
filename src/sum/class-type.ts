// A class with checked members that is a Type too, as is each of its subclasses.
import { draftRemoverFor } from "../engine/drafts.js";
import { parseWith } from "../engine/execute.js";
import type { UnknownKeys } from "../engine/records/types.js";
import type { Node } from "../engine/node.js";
import type { Rule } from "../engine/rules.js";
import { MADE } from "../engine/walk.js";
import { FAIL } from "../issues/fault.js";
import { demand } from "../support/errors.js";
import { memoize } from "../support/memoize.js";
import { mixIn } from "../support/properties.js";
import { isFunction } from "../support/values.js";
import { TypeMethods } from "../type/type.js";
import { createSumInfo, type Instance, type VariantInfo } from "../value/variant-info.js";
import { jsonTextNode } from "../wire/json/text.js";
import { variantClass, type Constructor } from "./blueprint.js";
import { binder, type Members } from "./declaration.js";
import type { InstanceClass } from "./instances.js";
import { breaksRule } from "./members.js";
import { checkingClassFor, instantiate } from "./subclassing.js";
import { variantNode } from "./variant-node.js";

interface ClassPlan extends Members {
  readonly name: string;
  readonly rule: Rule<never> | undefined;
  readonly frozen: boolean;
  readonly tagMember?: string;
  readonly unknownKeys: UnknownKeys;
  /** What the instances inherit from. */
  readonly base: object;
}

/** For instances that are not built as variants are. */
interface Construction {
  readonly createClass: (info: VariantInfo) => InstanceClass;
  readonly isBuilt: (value: object) => boolean;
  readonly readArguments: (info: VariantInfo, args: readonly unknown[]) => unknown;
  /** Gives a copy what the original has besides its members. */
  readonly finishCopy: (copy: object, original: object) => void;
}

export function classType(plan: ClassPlan, construction?: Construction): Constructor {
  const { name, frozen, unknownKeys, nodes, rule } = plan;
  demand(rule === undefined || isFunction(rule), `${name}: the rule must be a function`);
  const nodesOf = (Subclass: Constructor): readonly Node[] => nodeFor(Subclass).children;
  const { Class: Base, variant } = variantClass(
    {
      ...plan,
      sum: createSumInfo(name, [name], undefined),
      label: name,
      subclasses: {
        nodesOf,
        make(Subclass, values, original): Instance {
          const copy = instantiate(Subclass, variant.info, values);
          construction?.finishCopy(copy, original);
          return copy;
        },
      },
    },
    construction?.createClass,
  );
  const removeDrafts = draftRemoverFor(frozen);
  const Class = checkingClassFor(Base, variant, nodesOf, removeDrafts, construction?.readArguments);
  const isBuilt = construction?.isBuilt ?? variant.owns;

  const nodeFor = memoize((Subclass: Constructor): Node => {
    const node = variantNode(
      {
        as: "custom",
        info: variant.info,
        unknownKeys,
        owns: (value) => value instanceof Subclass && isBuilt?.(value) === true,
        callsUser: Subclass !== Class,
        rule: variant.rule,
        build(values, _, walk) {
          if (breaksRule(variant.rule, plan.keys, values, walk)) return FAIL;
          if (Subclass !== Class) walk.effects |= MADE;
          return instantiate(Subclass, variant.info, removeDrafts(values, walk));
        },
      },
      nodes.map(binder(name, () => nodeFor(Subclass))),
    );
    node.type = Subclass;
    return node;
  });

  function fromJSON(this: Constructor, text: unknown, parseOptions?: unknown): unknown {
    return parseWith(jsonTextNode(nodeFor(this)), text, fromJSON, parseOptions);
  }

  mixIn(Class, TypeMethods.prototype, {
    get "~node"() {
      // As a static getter, it is read on the class.
      return nodeFor(this as unknown as Constructor);
    },
    fromJSON,
  });
  Reflect.deleteProperty(Class, "constructor");
  return Class;
}

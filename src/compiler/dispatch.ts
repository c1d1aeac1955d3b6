// Generated `run`s that handle the usual value, and hand any other to their closure.
import { runItems } from "../engine/items.js";
import { firstChild, type Node } from "../engine/node.js";
import { findPlan } from "../engine/operators/layout.js";
import type { Run } from "../engine/walk.js";
import { isInherited } from "../support/properties.js";
import { SHAPE } from "../value/shape.js";
import { inlineCondition } from "./conditions.js";
import { isRecordCode, operand, quote, type Name } from "./source.js";

function switchCode(
  guard: string,
  key: string,
  targets: [unknown, Node][],
  closure: Run,
  name: Name,
) {
  if (isInherited(key)) return undefined;
  const cases = targets.map(
    ([tag, target]) => `case ${operand(tag, name)}: return ${name(target)}.run(value, walk);`,
  );
  return `function (value, walk) {
    if (${guard}) switch (value[${quote(key)}]) { ${cases.join("\n")} }
    return ${name(closure)}(value, walk);
  }`;
}

const hasLazyLead = (node: Node): boolean =>
  !!node.force || (!!node.lead && hasLazyLead(node.lead));

export function unionCode({ children }: Node, name: Name, closure: Run): string | undefined {
  // A plan would force a lazy option sooner than the closure does.
  const plan = !children.some(hasLazyLead) && findPlan(children);
  if (!plan) return undefined;
  const sole = [...plan.table].flatMap(([tag, [option, rival]]): [unknown, Node][] =>
    option && !rival ? [[tag, option]] : [],
  );
  return switchCode(isRecordCode("value"), plan.key, sole, closure, name);
}

export function sumCode(
  { children, shape }: Node,
  name: Name,
  closure: Run,
  prepare: (node: Node) => void,
): string | undefined {
  const readers = children.flatMap((variant): [unknown, Node][] => {
    const reader = variant.hooks?.data?.();
    if (reader) prepare(reader);
    return reader ? [[variant.shape?.name, reader]] : [];
  });
  const isData = `${isRecordCode("value")} && value[${name(SHAPE)}] === undefined`;
  return switchCode(isData, shape?.roster.tag as string, readers, closure, name);
}

export function arrayCode(node: Node, name: Name, closure: Run): string | undefined {
  const fits = inlineCondition(firstChild(node), "item", name);
  // At the first item that needs more than a glance, the closure's loop takes over.
  return (
    fits &&
    `function (value, walk) {
      if (!Array.isArray(value)) return ${name(closure)}(value, walk);
      const { length } = value;
      let i = 0;
      try {
        for (; i < length; i++) {
          const item = value[i];
          if (item === undefined || !(${fits})) break;
        }
      } catch {}
      walk.work += i;
      return i === length ? value : ${name(runItems)}(${name(node.children)}, value, walk, i);
    }`
  );
}

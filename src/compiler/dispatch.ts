// Generated parsers that handle the usual value, and hand any other to their closure.
import { firstChild } from "../engine/inspect.js";
import { parseItems } from "../engine/items.js";
import type { Node } from "../engine/node.js";
import type { Parser } from "../engine/walk.js";
import { SHAPE } from "../value/shape.js";
import { inlineCondition } from "./conditions.js";
import { isRecordCode, operand, quote, type Name } from "./source.js";

const startsLazy = (node: Node): boolean =>
  node.kind === "lazy" || (!!node.delegate && startsLazy(node.delegate));

export function choiceCode(
  node: Node<"choice">,
  name: Name,
  closure: Parser,
  prepare: (node: Node) => void,
) {
  // Finding the layout would force a lazy option sooner than the closure does.
  const layout = !node.children.some(startsLazy) && node.layout();
  if (!layout || layout.inherited) return undefined;
  const cases = [...layout.table].map(([tag, [option, rival]]) => {
    const target = node.shape ? option?.kind === "variant" && option.record() : !rival && option;
    if (!target) return "";
    prepare(target);
    return `case ${operand(tag, name)}: return ${name(target)}.parse(value, walk);`;
  });
  const isData = node.shape ? ` && value[${name(SHAPE)}] === undefined` : "";
  return `function (value, walk) {
    if (${isRecordCode("value")}${isData}) switch (value[${quote(layout.key)}]) { ${cases.join("\n")} }
    return ${name(closure)}(value, walk);
  }`;
}

export function arrayCode(node: Node, name: Name, closure: Parser): string | undefined {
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
      return i === length ? value : ${name(parseItems)}(${name(node.children)}, value, walk, i);
    }`
  );
}

// The Type of a sum: a declared one, a generic one, Maybe or Result, in any layout.
import { sumInfoOf } from "../engine/inspect.js";
import type { Layout, SentVariant } from "../engine/layout.js";
import { createNode, type Node } from "../engine/node.js";
import { findSent } from "../engine/sent-paths.js";
import type { Parser } from "../engine/walk.js";
import { refuse } from "../issues/fault.js";
import { routeNode } from "../kinds/conversions/conversion.js";
import { once } from "../support/memoize.js";
import { signatureOf } from "../value/converted.js";
import { belongsTo, infoOf, plainTagOf } from "../value/variant-info.js";

type Variant = Node<"variant">;

type SumSpec = Pick<Node<"sum">, "info" | "layout"> &
  Partial<Pick<Node<"sum">, "fallback" | "printWith">>;

function inEnvelopes(
  variants: readonly Variant[],
  layout: Layout,
  fallback?: string,
): SentVariant[] {
  return layout.envelopes.map((envelope, i) => {
    const node = variants[i] as Variant; // A layout has an envelope for each variant.
    const keepsInput = node.info.name === fallback && node.keys.length > 0;
    return { node, envelope, keepsInput, ...layout.codec.partsOf(node, envelope, keepsInput) };
  });
}

export function sumNode(spec: SumSpec, variants: readonly Variant[]): Node<"sum"> {
  const { info, layout, fallback, printWith } = spec;
  const { codec } = layout;
  // Both are made at the first call, because most sums of a program are never parsed.
  let parseData: Parser | undefined;
  let byName: Map<string, Variant> | undefined;
  const sum: Node<"sum"> = createNode("choice", "sum", {
    name: info.name,
    children: variants,
    sealed: variants.some(({ sealed }) => sealed),
    info,
    layout,
    fallback,
    printWith,
    sentVariants: once(() => inEnvelopes(variants, layout, fallback)),
    write: variants.find(({ write }) => write)?.write,
    print: () => printWith?.(variants) ?? info.name,
    // A pass gives a variant for a variant.
    rebuild: (next) => sumNode(sum, next as Variant[]),
    locate: (key, input, walk) =>
      signatureOf(input, info)
        ? undefined
        : findSent(codec.readersOf(sum, input), key, input, walk),
    parse(value, walk) {
      const given = signatureOf(value, info);
      // With no tag, the content of a variant may be a variant of another sum.
      if (!given || (!belongsTo(given, info) && !layout.isTagged))
        return (parseData ??= codec.parserOf(sum))(value, walk);
      byName ??= new Map(variants.map((variant) => [variant.info.name, variant]));
      const variant = belongsTo(given, info) && byName.get(given.name);
      return variant ? variant.parse(value, walk) : refuse(walk, value, info.name);
    },
  });
  return sum;
}

export const variantsOf = (node: Node<"sum" | "variant">): readonly Variant[] =>
  node.kind === "sum" ? (node.children as Variant[]) : [node]; // A sum has no other children.

/**
 * Hands an output of a sum or variant to the Type for its variant.
 * @param targets One for each variant, in order.
 */
export function routeByVariant(node: Node<"sum" | "variant">, targets: Node[]): Node {
  const sum = sumInfoOf(node);
  const byName = new Map<unknown, Node | undefined>(
    variantsOf(node).map(({ info }, i) => [info.name, targets[i]]),
  );
  function nameOf(value: unknown): unknown {
    const given = infoOf(value);
    if (given) return belongsTo(given, sum) ? given.name : undefined;
    return sum.isPlain ? plainTagOf(sum, value) : undefined;
  }
  return routeNode(
    node,
    targets,
    (value, walk) => byName.get(nameOf(value)) ?? refuse(walk, value, node.name),
  );
}

import { convertsBeyondTidying, firstChild, isOptional } from "../engine/inspect.js";
import type { KindsByRole } from "../engine/kinds.js";
import { createNode, type Node } from "../engine/node.js";
import { composeNode } from "../engine/operators/compose.js";
import { byKind } from "../engine/pass.js";
import { ABSENT, ANY } from "../engine/primitives.js";
import { fieldsOf, isStruct, structNode } from "../engine/records/record.js";
import { rewriter, withChildren, type Rewrite } from "../engine/rewrite.js";

export const anything: Node = /* @__PURE__ */ createNode("leaf", "unknown", {
  primitives: ANY,
  parse: (value) => value,
});

/** At the start of a pipe, it lets the key be absent. */
const orAbsent: Node = /* @__PURE__ */ createNode("leaf", "unknown", {
  primitives: ABSENT,
  parse: (value) => value,
});

/** A leaf or a rule accepts what it gave, and the others do if their children do. */
type SelfChecking =
  | (KindsByRole["leaf"] | Exclude<KindsByRole["rule"], "not"> | "tidy" | "lazy" | "withDefault")
  | ("admitting" | "required" | "readonly" | "devOnly" | "label" | "modifier" | "withMessage")
  | ("intersection" | "route" | "conversion" | "arrayOf" | "tuple" | "mapOf" | "setOf")
  | ("iterableOf" | "containerOf" | "sequence" | "entries" | "rest" | "withRule");

export const keep = (node: Node): Node => node;

export const rewriteInner = (node: Node, rewrite: Rewrite): Node => rewrite(firstChild(node));

/** An instance of a class is accepted as it is. Only a plain sum brings a step for its outputs. */
const outputsOfVariants = (node: Node<"sum" | "variant">, variant: Node, rewrite: Rewrite) =>
  variant.kind === "variant" ? variant.builder.outputsOf?.(node, rewrite) : undefined;

/** The Type that checks what another has given, as far as that is known, and converts nothing again. */
export const outputOf = /* @__PURE__ */ rewriter(
  /* @__PURE__ */ byKind<Node | undefined, Rewrite, SelfChecking>({
    compose(node, rewrite) {
      const { children } = node;
      // Whatever comes before a conversion was about another value.
      const last = children.map(convertsBeyondTidying).lastIndexOf(true);
      const steps = children.slice(Math.max(last, 0)).map(rewrite);
      return composeNode(last > 0 && isOptional(node) ? [orAbsent, ...steps] : steps);
    },
    // An output has the declared keys.
    record: (node, rewrite) =>
      isStruct(node) && node.spelling.aliases.length
        ? structNode(
            fieldsOf({ keys: node.keys, children: node.children.map(rewrite) }),
            node.unknownKeys,
          )
        : undefined,
    // A struct must not strip what may be the output of an option that nothing describes.
    union: (node, rewrite) =>
      node.children.map(rewrite).includes(anything) ? anything : undefined,
    sum: (node, rewrite) => outputsOfVariants(node, firstChild(node), rewrite),
    variant: (node, rewrite) => outputsOfVariants(node, node, rewrite),
    json: rewriteInner,
    jsonText: rewriteInner,
    coerce: rewriteInner,
    withJSON: rewriteInner,
    // A converted key has become a string again.
    hashOf: (node, rewrite) =>
      firstChild(node).converts
        ? withChildren(node, [anything, rewrite(node.children[1] as Node)])
        : undefined,
    not: keep,
    // No Type of ours describes what these give.
    step: () => anything,
    standard: () => anything,
    withFallback: () => anything,
  }),
);

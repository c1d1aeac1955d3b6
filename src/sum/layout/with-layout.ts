import { fallbackNameOf, firstChild, hasVariants, sumInfoOf } from "../../engine/inspect.js";
import type { Layout } from "../../engine/layout.js";
import { modifierNode, resolvedOf } from "../../engine/modifier.js";
import { nodeOf, type Node } from "../../engine/node.js";
import { rewriter, withChildren, type Rewrite } from "../../engine/rewrite.js";
import { DefinitionError, demand } from "../../support/errors.js";
import { isPlain, isString, type Keyed } from "../../support/values.js";
import type { AnyType, Infer, Type } from "../../type/static.js";
import { typeOf } from "../../type/type.js";
import { copy } from "../../value/copy.js";
import type { Json } from "../../value/data.js";
import { print } from "../../value/print.js";
import { sumNode, variantsOf } from "../sum-node.js";
import { changedVariant, mapMembers } from "../changed-variants.js";
import { envelopeOf, type Placement } from "./envelopes.js";
import { FOREIGN_CODEC } from "./foreign.js";
import { refuseTagClash } from "./tag-clash.js";

type Tags<Name extends string, Tag> = { readonly [Key in Name]?: Tag };

/** Where `withLayout` finds a variant's tag and members, and which tags it knows by another name. */
export type SumLayout<Name extends string = string> =
  | {
      readonly kind: "internal";
      readonly tag?: string;
      readonly tags?: Tags<Name, string | number>;
    }
  | {
      readonly kind: "adjacent";
      readonly tag?: string;
      readonly content: string;
      readonly tags?: Tags<Name, string | number>;
    }
  | { readonly kind: "external"; readonly tags?: Tags<Name, string> }
  | { readonly kind: "untagged" };

type NamesOf<Variant> = Variant extends { "~cases"(): { readonly variants: infer Variants } }
  ? keyof Variants & string
  : Variant extends { readonly "~payloads": infer Keys }
    ? keyof Keys & string
    : never;

const OPTIONS = /* @__PURE__ */ new Map<unknown, string[]>([
  ["internal", ["tag", "tags"]],
  ["adjacent", ["tag", "content", "tags"]],
  ["external", ["tags"]],
  ["untagged", []],
]);

function readPlacement(layout: unknown, ownTag: string): Placement {
  const given: Keyed = isPlain(layout) ? layout : {};
  const { kind, tag = ownTag, content } = given;
  const options = OPTIONS.get(kind);
  demand(
    options,
    `withLayout: expected { kind }, which is one of ${[...OPTIONS.keys()].join(", ")}`,
  );
  for (const key of Object.keys(given))
    demand(
      key === "kind" || options.includes(key),
      `withLayout: an ${String(kind)} layout has no option "${key}"`,
    );
  demand(isString(tag), "withLayout: tag must be the name of a key");
  if (kind !== "adjacent")
    return kind === "internal" ? { kind, tag } : { kind: kind as "external" | "untagged" };
  demand(
    isString(content) && content !== tag,
    "withLayout: an adjacent layout needs content, a key other than the tag's",
  );
  return { kind, tag, content };
}

function readTags(
  given: unknown,
  names: readonly string[],
  { tag: key }: Placement,
): (string | number)[] {
  demand(isPlain(given), "withLayout: tags must be an object, from a variant's name to its tag");
  for (const name of Object.keys(given))
    demand(
      names.includes(name),
      `withLayout, tags: there is no variant "${name}"; there are ${names.join(", ")}`,
    );
  const tags = names.map((name) => (Object.hasOwn(given, name) ? given[name] : undefined) ?? name);
  tags.forEach((tag, i) => {
    const place = `withLayout, tags.${names[i] as string}`;
    demand(
      isString(tag) || (key !== undefined && Number.isFinite(tag)),
      `${place}: a tag must be a string, or in an internal or adjacent layout a finite number`,
    );
    demand(
      tags.indexOf(tag) === i,
      `${place}: ${print(tag)} is the tag of ${names[tags.indexOf(tag)] as string} too`,
    );
  });
  return tags as (string | number)[]; // As checked above.
}

type Target = Node<"sum" | "variant">;

function readLayout(options: Keyed, target: Target, ownTag: string): Layout {
  const placement = readPlacement(options, ownTag);
  const infos = variantsOf(target).map(({ info }) => info);
  const tags = readTags(
    options.tags ?? {},
    infos.map(({ name }) => name),
    placement,
  );
  return {
    isOwn: false,
    tagKey: placement.tag,
    isTagged: placement.kind !== "untagged",
    // There is a tag for each variant.
    envelopes: infos.map((info, i) =>
      envelopeOf(placement, info, tags[i] as string | number, info.name === fallbackNameOf(target)),
    ),
    codec: FOREIGN_CODEC,
  };
}

function inLayout(node: Target, layout: Layout, inside: Rewrite): Node {
  const variants = variantsOf(node).map((variant) =>
    changedVariant(variant, variant.children.map(inside)),
  );
  const printWith = () => node.print();
  const sum = sumNode(
    { info: sumInfoOf(node), layout, fallback: fallbackNameOf(node), printWith },
    variants,
  );
  refuseTagClash(sum, "withLayout");
  return sum;
}

/** Gives the layout to the sum, and to that same sum wherever it holds itself. */
function withLayoutOf(options: Keyed, subject: Node): Node {
  // `fieldsOf` gives the sum in a coerced struct with `coerce` around it.
  if (subject.kind === "coerce")
    return withChildren(subject, [withLayoutOf(options, firstChild(subject))]);
  const resolved = resolvedOf(subject);
  // `withKeys` may have made a Maybe or a Result read JSON, as a layout does anyway.
  const target = resolved !== subject && resolved.kind === "json" ? firstChild(resolved) : resolved;
  const ownTag = hasVariants(target) ? sumInfoOf(target).tag : undefined;
  // Printing forces a lazy Type, which may not exist yet, so the message is made only if it is needed.
  if (!hasVariants(target) || ownTag === undefined)
    throw new DefinitionError(
      `withLayout: expected a sum, got ${subject.print()}; call it on the sum itself, and put the result inside other Types`,
    );
  const layout = readLayout(options, target, ownTag);
  const isTarget = (node: Target) =>
    node.kind === "sum" && target.kind === "sum" ? node.layout === target.layout : node === target;
  const pass = rewriter(
    (node, inside) => {
      if (!hasVariants(node)) return undefined;
      return isTarget(node) ? inLayout(node, layout, inside) : mapMembers(node, inside);
    },
    { isIdempotent: true },
  );
  return pass(subject);
}

/**
 * The Type that reads another JSON form of a sum and gives its ordinary variants. `encode` writes that form.
 * @example withLayout(Shape, { kind: "adjacent", tag: "op", content: "d", tags: { circle: 10 } })
 */
export function withLayout<T extends AnyType>(
  sum: T,
  layout: [NamesOf<Infer<T>>] extends [never] ? "expected a sum" : SumLayout<NamesOf<Infer<T>>>,
): Type<Infer<T> | Json, Infer<T>>;
export function withLayout(sum: AnyType, layout: unknown): unknown {
  const node = nodeOf(sum, "withLayout");
  const options = copy(layout ?? {}) as Keyed; // Whatever else it is, `readPlacement` refuses it.
  return typeOf(modifierNode({ resolve: (subject) => withLayoutOf(options, subject) }, [node]));
}

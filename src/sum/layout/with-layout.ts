import { fallbackNameOf, firstChild, hasVariants, sumInfoOf } from "../../engine/inspect.js";
import type { Layout, Tag } from "../../engine/layout.js";
import { modifierNode, resolvedOf } from "../../engine/modifier.js";
import { nodeOf, type Node } from "../../engine/node.js";
import { rewriter, withChildren, type Rewrite } from "../../engine/rewrite.js";
import { DefinitionError, demand } from "../../support/errors.js";
import { readField } from "../../support/properties.js";
import { isPlain, isString, type Keyed } from "../../support/values.js";
import type { AnyType, HasCases, Infer, Input, Type } from "../../type/static.js";
import { typeOf } from "../../type/type.js";
import { copy } from "../../value/copy.js";
import type { Json } from "../../value/data.js";
import { print } from "../../value/print.js";
import type { VariantSignature } from "../../value/variant-info.js";
import type { MembersIn, Part, Tagged } from "../static/variant.js";
import { sumNode, variantsOf } from "../sum-node.js";
import { changedVariant, mapMembers } from "../changed-variants.js";
import { envelopeOf, type Placement } from "./envelopes.js";
import { FOREIGN_CODEC } from "./foreign.js";
import { refuseTagClash } from "./tag-clash.js";

type Tags<Name extends string, Sent> = { readonly [Key in Name]?: Sent };

/**
 * Where `withLayout` finds a variant's tag and members, and which tags it knows by another name.
 * `Memberless` names the variants that an external layout may send as numbers.
 */
export type SumLayout<Name extends string = string, Memberless = never> =
  | {
      readonly kind: "internal";
      readonly tag?: string;
      readonly tags?: Tags<Name, string | number | boolean>;
    }
  | {
      readonly kind: "adjacent";
      readonly tag?: string;
      readonly content: string;
      readonly tags?: Tags<Name, string | number | boolean>;
    }
  | {
      readonly kind: "external";
      readonly tags?: {
        readonly [Key in Name]?: Key extends Memberless ? string | number : string;
      };
    }
  | { readonly kind: "untagged" };

type NamesOf<Variant> = Variant extends { "~cases"(): { readonly variants: infer Variants } }
  ? keyof Variants & string
  : Variant extends { readonly "~payloads": infer Keys }
    ? keyof Keys & string
    : never;

type MemberlessNamesOf<Variant> = Variant extends { "~cases"(): { readonly tag: infer TagKey } }
  ? [keyof Part<MembersIn<Variant>, "output">] extends [never]
    ? Variant[TagKey & keyof Variant]
    : never
  : Variant extends { readonly "~payloads": infer Keys; readonly type: infer Name }
    ? Keys[Name & keyof Keys] extends string
      ? never
      : Name
    : never;

/** A plain sum's outputs have no mark. But it also accepts the variants of the same `define`, and those have. */
type PlainTwins<T extends AnyType, Marked = Extract<Input<T>, HasCases>> =
  Marked extends HasCases<{ readonly tag: infer TagKey extends string }>
    ? [Infer<T>] extends [Tagged<TagKey, string>]
      ? Marked
      : never
    : never;

/**
 * The names of a plain sum whose input has no such variants. Unlike a literal, an enum accepts more than its names.
 * After `coerce` or another layout, a sum accepts any JSON.
 */
type PlainNames<T extends AnyType, Out = Infer<T>> = [Out] extends [string]
  ? string extends Out
    ? never
    : [Input<T>] extends [string]
      ? never
      : `${Out}`
  : [Out, Json, PlainTwins<T>] extends [Tagged<"type", infer Name extends string>, Input<T>, never]
    ? Name
    : never;

type LayoutOf<Variant, Names extends string = never> = [NamesOf<Variant> | Names] extends [never]
  ? "expected a sum"
  : SumLayout<NamesOf<Variant> | Names, MemberlessNamesOf<Variant> | Names>;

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

/** Under no key of its own, a tag is sent alone, or it is the key of the members. */
function checkTag(tag: unknown, { name, keys }: VariantSignature, hasOwnKey: boolean): Tag {
  const place = `withLayout, tags.${name}`;
  const isNumber = typeof tag === "number" && Number.isFinite(tag);
  if (hasOwnKey)
    demand(
      isString(tag) || isNumber || typeof tag === "boolean",
      `${place}: a tag must be a string, a finite number or a boolean`,
    );
  else
    demand(
      isString(tag) || (isNumber && !keys.length),
      `${place}: a tag must be a string, or for a variant with no members a finite number`,
    );
  return tag;
}

function readTags(
  given: unknown,
  variants: readonly VariantSignature[],
  placement: Placement,
): Tag[] {
  demand(isPlain(given), "withLayout: tags must be an object, from a variant's name to its tag");
  const names = variants.map(({ name }) => name);
  for (const name of Object.keys(given))
    demand(
      names.includes(name),
      `withLayout, tags: there is no variant "${name}"; there are ${names.join(", ")}`,
    );
  const hasOwnKey = placement.tag !== undefined;
  const tags = variants.map((variant) =>
    checkTag(readField(given, variant.name) ?? variant.name, variant, hasOwnKey),
  );
  // As keys, 1 and "1" are the same.
  const sent: Tag[] = hasOwnKey ? tags : tags.map(String);
  sent.forEach((tag, i) => {
    demand(
      sent.indexOf(tag) === i,
      `withLayout, tags.${names[i] as string}: ${print(tag)} is the tag of ${names[sent.indexOf(tag)] as string} too`,
    );
  });
  return tags;
}

/** A plain variant is read again by its name. If that were the tag of another, it would turn into that one. */
function refuseBorrowedNames(
  variants: readonly VariantSignature[],
  tags: readonly Tag[],
  placement: Placement,
): void {
  for (const [i, { sum, name }] of variants.entries()) {
    const tag = tags[i];
    const isWhereNamesAre = sum.isEnum ? placement.kind === "external" : placement.tag === sum.tag;
    demand(
      !isWhereNamesAre || tag === name || !variants.some((other) => other.name === tag),
      `withLayout, tags.${name}: ${print(tag)} is the name of another plain variant, which would be read as this one; rename that variant, or declare the sum with define`,
    );
  }
}

type Target = Node<"sum" | "variant">;

function readLayout(options: Keyed, target: Target, ownTag: string): Layout {
  const placement = readPlacement(options, ownTag);
  const infos = variantsOf(target).map(({ info }) => info);
  const tags = readTags(options.tags ?? {}, infos, placement);
  const usualTypes = placement.tag === undefined ? ["string"] : ["string", "number"];
  if (sumInfoOf(target).isPlain) refuseBorrowedNames(infos, tags, placement);
  return {
    isOwn: false,
    tagKey: placement.tag,
    isTagged: placement.kind !== "untagged",
    tagTypes: [...new Set([...usualTypes, ...tags.map((tag) => typeof tag)])],
    // There is a tag for each variant.
    envelopes: infos.map((info, i) =>
      envelopeOf(placement, info, tags[i] as Tag, info.name === fallbackNameOf(target)),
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
  layout: [NamesOf<Infer<T>>] extends [never]
    ? LayoutOf<PlainTwins<T>, PlainNames<T>>
    : SumLayout<NamesOf<Infer<T>>, MemberlessNamesOf<Infer<T>>>,
): Type<Infer<T> | Json, Infer<T>>;
export function withLayout(sum: AnyType, layout: unknown): unknown {
  const node = nodeOf(sum, "withLayout");
  const options = copy(layout ?? {}) as Keyed; // Whatever else it is, `readPlacement` refuses it.
  return typeOf(modifierNode({ resolve: (subject) => withLayoutOf(options, subject) }, [node]));
}

import type { Envelope } from "../../engine/kinds.js";
import { modifierNode, resolvedOf } from "../../engine/modifier.js";
import { nodeOf, type Node } from "../../engine/node.js";
import { rewriter } from "../../engine/rewrite.js";
import { DefinitionError, demand } from "../../support/errors.js";
import { isPlain, isString, type Keyed } from "../../support/values.js";
import type { AnyType, Infer, Type } from "../../type/static.js";
import { typeOf } from "../../type/type.js";
import { copy } from "../../value/copy.js";
import type { Json } from "../../value/data.js";
import { print } from "../../value/print.js";
import { arrangementOf, rearranged, withMembers } from "./arrangement.js";
import { layoutNode } from "./node.js";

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

function readEnvelope(layout: unknown, ownTag: string): Envelope {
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
  { tag: key }: Envelope,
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

function laidOut(sum: Node, layout: Keyed): Node | undefined {
  const before = arrangementOf(sum);
  const ownTag = before?.variants[0]?.node.info.sum.tag;
  if (!before || ownTag === undefined) return undefined;
  const envelope = readEnvelope(layout, ownTag);
  const tags = readTags(
    layout.tags ?? {},
    before.variants.map(({ node }) => node.info.name),
    envelope,
  );
  // Wherever the sum holds itself, which is always behind a lazy Type, it has the same form.
  const inside = rewriter((node, rewrite) =>
    node === sum ? result : withMembers(node, rewrite, "withLayout"),
  );
  const after = rearranged(before, inside, "withLayout", envelope);
  const result: Node = layoutNode(
    {
      ...after,
      variants: after.variants.map((sent, i) => ({ ...sent, tag: tags[i] as string | number })),
    },
    { children: [sum], rebuild: ([next]) => laidOut(next as Node, layout) ?? (next as Node) },
  );
  return result;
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
  const options = copy(layout ?? {}) as Keyed; // Whatever else it is, `readEnvelope` refuses it.
  function resolve(subject: Node): Node {
    const result = laidOut(resolvedOf(subject), options);
    if (result) return result;
    // Printing forces a lazy Type, which may not exist yet, so it is done only here.
    throw new DefinitionError(
      `withLayout: expected a sum, got ${subject.print()}; call it on the sum itself, and put the result inside other Types`,
    );
  }
  return typeOf(modifierNode({ resolve }, [node]));
}

// Among OpenAPI's components, a sum refers to those of its variants that have names.
import { entryOf } from "../support/memoize.js";
import type { Slot, Variant, Wire } from "../wire-model/model.js";
import type { Context } from "./context.js";
import type { JsonSchema } from "./logic.js";

/** Without this, each level of nested sums would print those inside it three times over. */
const texts = /* @__PURE__ */ new WeakMap<Variant, string>();

/** A lazy Type may stand for itself. */
const MAX_HOPS = 100;

/** The variant, if a component is just one variant of a sum, with or without notes. */
export function variantIn(component: Slot): Variant | undefined {
  let wire: Wire = component;
  for (let hops = MAX_HOPS; hops-- && wire.kind === "reference" && !wire.notes?.override;)
    wire = wire.target();
  return wire.kind === "choice" && !wire.isWholeSum ? wire.variants[0] : undefined;
}

/**
 * The `$ref` of each variant that a component describes. A component may have the same variant under
 * other keys or in another layout, so the schemas are compared.
 */
export function refsToVariants(
  { variants, isWholeSum }: Wire<"choice">,
  { namedVariants = [] }: Context,
  schemasOf: (variant: Variant) => JsonSchema[],
): Map<Variant, string> {
  const textOf = (variant: Variant) =>
    entryOf(texts, variant, () => JSON.stringify([variant.readsBareTag, schemasOf(variant)]));
  const refs = new Map<Variant, string>();
  for (const variant of isWholeSum ? variants : []) {
    const named = namedVariants.find(
      (each) => each.variant.id === variant.id && textOf(each.variant) === textOf(variant),
    );
    if (named) refs.set(variant, named.$ref);
  }
  return refs;
}

/** OpenAPI has a discriminator only for components that are objects, each with a string under one key. */
export function discriminatorOf(
  { variants, fallback }: Wire<"choice">,
  refs: ReadonlyMap<Variant, string>,
  { dialect, isInput }: Context,
): JsonSchema {
  const propertyName = variants[0]?.tagKey;
  const mapping = [...refs].flatMap(([{ tag, readsBareTag }, $ref]) =>
    typeof tag === "string" && !(isInput && readsBareTag) ? [[tag, $ref] as const] : [],
  );
  const coversAll = !fallback && mapping.length === variants.length;
  return !dialect.isForFastify && coversAll && propertyName !== undefined
    ? { discriminator: { propertyName, mapping: Object.fromEntries(mapping) } }
    : {};
}

import type { VariantBuilder } from "../engine/records/types.js";
import { isInherited } from "../support/properties.js";
import { generate, quote } from "./source.js";

interface Builder {
  new (...members: unknown[]): object;
  readonly has: (value: object) => boolean;
}

const builders = new WeakMap<VariantBuilder, Builder | undefined>();

/**
 * A constructor for one frozen variant. The instance comes from a base constructor, so that it has
 * the prototype of the variant's own class, and this class adds the private mark.
 */
export function frozenBuilder(variant: VariantBuilder): Builder | undefined {
  const { info, prototype, owns, rule } = variant;
  const { tag } = info.sum;
  if (builders.has(variant)) return builders.get(variant);
  if (!info.keys.length || rule || tag === undefined || isInherited(tag)) return undefined;
  const members = info.keys.map((_, i) => `member${i}`).join();
  const builder = generate(
    (name) => `(() => {
      function Instance(${members}) {
        this[${quote(tag)}] = ${quote(info.name)};
        ${info.keys.map((key, i) => `this[${quote(key)}] = member${i};`).join("\n")}
      }
      Instance.prototype = ${name(prototype)};
      return class extends function (${members}) { return new Instance(${members}); } {
        #checked;
        constructor(${members}) { super(${members}); Object.freeze(this); }
        static has(value) { return #checked in value; }
      };
    })()`,
  ) as Builder | undefined;
  builders.set(variant, builder);
  if (builder) variant.owns = (value) => builder.has(value) || owns?.(value) === true;
  return builder;
}

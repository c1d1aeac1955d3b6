// How the object behind a variant or named struct is built.
import type { Node } from "../engine/node.js";
import { defineOwn } from "../support/properties.js";
import type { Keyed } from "../support/values.js";
import type { Instance, VariantInfo } from "../value/variant-info.js";
import { Structural } from "../value/structural.js";
import { accept, refuseFrozen } from "./helpers.js";

/** Where a mutable instance keeps its members. A store's Proxy reaches this, as it would no private field. */
const VALUES = /* @__PURE__ */ Symbol("members");

type Mutable = Instance & { readonly [VALUES]: unknown[] };

const accessor = (key: string, position: number): PropertyDescriptor => ({
  enumerable: true,
  get(this: Mutable) {
    return this[VALUES][position];
  },
  set: function set(this: Mutable, value: unknown) {
    refuseFrozen(this, key);
    this[VALUES][position] = accept(this, position, value, set);
  },
});

/** Builds from members that are already checked, so users are never given it. */
export type InstanceClass = new (values: unknown[], args?: unknown[]) => Instance;

export function frozenClass({ sum: { tag }, name, keys }: VariantInfo): InstanceClass {
  const [first = "", second = "", third = ""] = keys;
  const { length } = keys;
  return class extends Structural {
    constructor(values: unknown[]) {
      super();
      const fields = this as Keyed;
      if (tag !== undefined) fields[tag] = name;
      // A store that sees few keys is several times quicker than the one in the loop.
      if (length > 0) fields[first] = values[0];
      if (length > 1) fields[second] = values[1];
      if (length > 2) fields[third] = values[2];
      for (let i = 3; i < length; i++) fields[keys[i] as string] = values[i];
      Object.freeze(this);
    }
  } as unknown as InstanceClass; // The caller puts the VariantInfo on its prototype.
}

/** A member that was declared by its name alone. */
const isUnchecked = (member: Node | undefined) => member?.kind === "unknown" && member.needsKey;

/** Checked members are accessors, so that an assignment runs their Type. */
export function mutableClass(
  { sum: { tag }, name, keys, enforce }: VariantInfo,
  nodes: readonly Node[],
): InstanceClass {
  const tagProperty = { value: name, enumerable: true };
  const accessors = keys.map(
    (key, i) => (!isUnchecked(nodes[i]) || key === "then" || enforce) && accessor(key, i),
  );
  return class extends Structural {
    constructor(values: unknown[]) {
      super();
      if (keys.length) defineOwn(this, VALUES, values, false);
      if (tag !== undefined) Object.defineProperty(this, tag, tagProperty);
      for (let i = 0; i < keys.length; i++) {
        const property = accessors[i];
        if (property) Object.defineProperty(this, keys[i] as string, property);
        else (this as Keyed)[keys[i] as string] = values[i];
      }
    }
  } as unknown as InstanceClass; // The caller puts the VariantInfo on its prototype.
}

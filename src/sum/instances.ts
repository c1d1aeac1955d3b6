// How the object behind a variant or named struct is built.
import type { Node } from "../engine/node.js";
import type { Keyed } from "../support/values.js";
import type { Instance, Shape } from "../value/shape.js";
import { accept, refuseFrozen } from "./helpers.js";

interface Mark {
  readonly Marked: new (values: unknown[] | undefined) => object;
  /** Whether an object was built here, from checked members. No copy of one is. */
  readonly isMarked: (value: object) => boolean;
  readonly accessor: (key: string, position: number) => PropertyDescriptor;
}

// One private field serves all variants, so that the engine sees one name in the shared accessors.
export const mark: Mark = /* @__PURE__ */ (() => {
  let parts!: Omit<Mark, "Marked">;
  class Marked {
    readonly #values: unknown[];

    constructor(values: unknown[] | undefined) {
      // Only accessors read it, and an object without values has none.
      this.#values = values as unknown[];
    }

    static {
      parts = {
        isMarked: (value) => #values in value,
        accessor: (key, position) => ({
          enumerable: true,
          get(this: Marked) {
            return this.#values[position];
          },
          set(this: Marked & Instance, value: unknown) {
            refuseFrozen(this, key);
            this.#values[position] = accept(this, position, value);
          },
        }),
      };
    }
  }
  return { Marked, ...parts };
})();

/** Builds from members that are already checked, so users are never given it. */
export type Builder = new (values: unknown[]) => Instance;

export function frozenClass({ roster: { tag }, name, keys }: Shape): Builder {
  const [first = "", second = "", third = ""] = keys;
  const { length } = keys;
  return class extends mark.Marked {
    constructor(values: unknown[]) {
      super(undefined);
      const fields = this as Keyed;
      if (tag !== undefined) fields[tag] = name;
      // A store that sees few keys is several times quicker than the one in the loop.
      if (length > 0) fields[first] = values[0];
      if (length > 1) fields[second] = values[1];
      if (length > 2) fields[third] = values[2];
      for (let i = 3; i < length; i++) fields[keys[i] as string] = values[i];
      Object.freeze(this);
    }
  } as Builder; // The caller puts the shape on its prototype.
}

/** Checked members are accessors, so that an assignment runs their Type. */
export function mutableClass(
  { roster: { tag }, name, keys }: Shape,
  nodes: readonly Node[],
): Builder {
  const tagProperty = { value: name, enumerable: true };
  const accessors = keys.map(
    (key, i) => (nodes[i]?.kind !== "unchecked" || key === "then") && mark.accessor(key, i),
  );
  return class extends mark.Marked {
    constructor(values: unknown[]) {
      super(values);
      if (tag !== undefined) Object.defineProperty(this, tag, tagProperty);
      for (let i = 0; i < keys.length; i++) {
        const accessor = accessors[i];
        if (accessor) Object.defineProperty(this, keys[i] as string, accessor);
        else (this as Keyed)[keys[i] as string] = values[i];
      }
    }
  } as Builder; // The caller puts the shape on its prototype.
}

import { toData } from "./data.js";
import { equals } from "./equals.js";
import { print } from "./print.js";

export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/** What variants, named structs, Maybe and Result all answer to. */
export class Structural {
  // One private field serves all variants, so the engine sees one name. It is here because a class
  // that is lowered to a function builds only what inherits from its prototype.
  readonly #checked: undefined;

  /** Whether a variant's class built this object, from checked members. No copy is, and no Proxy. */
  static isBuilt(this: void, value: object): boolean {
    return #checked in value;
  }

  equals(other: unknown): boolean {
    return equals(this, other);
  }

  toJSON(): unknown {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is looked for on the stack, not called
    return toData(this, Structural.prototype.toJSON);
  }

  toString(): string {
    return print(this);
  }

  [INSPECT](): string {
    return print(this);
  }
}

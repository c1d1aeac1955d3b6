import { toData } from "./data.js";
import { equals } from "./equals.js";
import { matchVariant, requireVariant } from "./match.js";
import { print } from "./print.js";
import { SHAPE, type Instance } from "./shape.js";

export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/** What variants, named structs, Maybe and Result all answer to. */
export class Structural {
  equals(other: unknown): boolean {
    return equals(this, other);
  }

  toJSON(): unknown {
    return toData(this);
  }

  toString(): string {
    return print(this);
  }

  [INSPECT](): string {
    return print(this);
  }
}

/** What has a tag as well: all of those but named structs. */
export class Tagged extends Structural {
  match(this: Instance, arms: unknown): unknown {
    return matchVariant(this, arms);
  }

  is(this: Instance, ...names: string[]): boolean {
    const { roster, name } = this[SHAPE];
    for (const candidate of names) requireVariant(roster, candidate);
    return names.includes(name);
  }
}

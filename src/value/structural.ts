import { toData } from "./data.js";
import { equals } from "./equals.js";
import { print } from "./print.js";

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

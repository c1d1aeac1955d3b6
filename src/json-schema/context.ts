import type { Variant } from "../wire-model/model.js";
import type { Dialect } from "./dialect.js";
import type { Walker } from "./walker.js";

/** The options of `toJSONSchema`, once they are checked. */
export interface Settings {
  readonly dialect: Dialect;
  readonly isInput: boolean;
  readonly skips: boolean;
  /** For `toJSONSchemas`, the components that are variants of a sum. */
  readonly namedVariants?: readonly { readonly variant: Variant; readonly $ref: string }[];
}

export interface Context extends Walker, Settings {}

import type { Dialect } from "./dialect.js";
import type { Walker } from "./walker.js";

/** The options of `toJSONSchema`, once they are checked. */
export interface Settings {
  readonly dialect: Dialect;
  readonly isInput: boolean;
  readonly skips: boolean;
}

export interface Context extends Walker, Settings {}

import { INFO, type Instance } from "../value/variant-info.js";
import { Structural } from "../value/structural.js";
import { matchVariant, requireVariant } from "./arms.js";

/** What has a tag: a variant, a Maybe or a Result. */
export class Tagged extends Structural {
  match(this: Instance, arms: unknown): unknown {
    return matchVariant(this, arms);
  }

  is(this: Instance, ...names: string[]): boolean {
    const { sum, name } = this[INFO];
    for (const candidate of names) requireVariant(sum, candidate);
    return names.includes(name);
  }
}

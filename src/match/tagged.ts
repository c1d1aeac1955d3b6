import { SHAPE, type Instance } from "../value/shape.js";
import { Structural } from "../value/structural.js";
import { matchVariant, requireVariant } from "./arms.js";

/** What has a tag: a variant, a Maybe or a Result. */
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

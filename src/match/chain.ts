import { MatchError } from "../support/errors.js";
import { abandon, isThenable, kindOf, type Callable } from "../support/values.js";
import { runWildcard } from "./arms.js";
import { fits } from "./patterns.js";

/** A promise is truthy, so an asynchronous guard would let every value in. */
function passes(value: unknown, guard: Callable): unknown {
  const verdict = guard(value);
  if (!isThenable(verdict)) return verdict;
  abandon(verdict);
  throw new MatchError("a guard gave a promise; await its answer before the match");
}

/** A match by patterns. It never changes, so one that is kept may be ended in several ways. */
export class Chain {
  declare readonly value: unknown;
  declare readonly isDone: boolean;

  /** @param value The subject; or once an arm has run, its result. */
  constructor(value: unknown, isDone: boolean) {
    this.value = value;
    this.isDone = isDone;
  }

  when(pattern: unknown, guard: unknown, ...guarded: unknown[]): Chain {
    const { value } = this;
    if (this.isDone || !fits(value, pattern)) return this;
    if (!guarded.length) return new Chain(runWildcard(guard, value), true);
    return passes(value, guard as Callable)
      ? new Chain(runWildcard(guarded[0], value), true)
      : this;
  }

  returning(): this {
    return this;
  }

  otherwise(arm: unknown): unknown {
    return this.isDone ? this.value : runWildcard(arm, this.value);
  }

  exhaustive(): unknown {
    if (this.isDone) return this.value;
    throw new MatchError(`match has no arm for this ${kindOf(this.value)}`);
  }
}

import { checksOf } from "./checks.js";

/** Too slow to repeat. They run before and after the others have made the Types hot. */
const HEAVY = ["limits", "a limit beyond the engine's stack"];
const ROUNDS = 250;

/** Runs the checks on cold and on hot Types, and counts the library's attempts to generate code. */
export function conform(t, checks = checksOf(t)) {
  const outcome = { failures: {}, generated: 0, refused: 0 };
  const original = Function;
  function spy(_, args) {
    try {
      const generated = new original(...args);
      outcome.generated++;
      return generated;
    } catch (error) {
      if (error instanceof EvalError) outcome.refused++;
      throw error;
    }
  }
  // Bun drops the `new` of `new Function`.
  globalThis.Function = new Proxy(original, {
    construct: spy,
    apply: (f, _, args) => spy(f, args),
  });
  for (let round = 1; round <= ROUNDS; round++) {
    for (const [name, check] of Object.entries(checks)) {
      if (HEAVY.includes(name) && round > 1 && round < ROUNDS) continue;
      try {
        check();
      } catch (error) {
        outcome.failures[name] ??= `round ${round}: ${error}`;
      }
    }
  }
  globalThis.Function = original;
  return outcome;
}

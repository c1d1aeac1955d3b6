// Long enough to include young-generation collections, short enough to escape other processes.
const SAMPLE_MS = 4;
const MIN_MS = 350;
// V8 optimises a large schema function by function, so timing goes on while it still improves.
const SETTLED_MS = 200;
const MAX_MS = 2000;

/** Yields how many passes to run next, is told how long they took, and returns the best time for one. */
function* schedule() {
  const start = performance.now();
  let improvedAt = start;
  let best = Infinity;
  let passes = 1;
  for (;;) {
    const perPass = (yield passes) / passes;
    const now = performance.now();
    if (perPass < best * 0.95) improvedAt = now;
    best = Math.min(best, perPass);
    passes = Math.min(passes * 2, Math.ceil(SAMPLE_MS / best));

    const settled = now - start > MIN_MS && now - improvedAt > SETTLED_MS;
    if (settled || now - start > MAX_MS) return best;
  }
}

/** Nanoseconds per call of `operation`, every result of which must satisfy `check`. */
export function time(inputs, operation, check) {
  // Results escape into this array, so that the optimiser cannot skip building them.
  const kept = inputs.map(() => null);

  function pass() {
    for (let index = 0; index < inputs.length; index++) {
      const result = operation(inputs[index]);
      if (!check(result, index)) throw new Error(`Wrong result for input ${index}`);
      kept[index] = result;
    }
  }

  const samples = schedule();
  let step = samples.next();
  while (!step.done) {
    const before = performance.now();
    for (let count = 0; count < step.value; count++) pass();
    step = samples.next(performance.now() - before);
  }
  return (step.value * 1e6) / inputs.length;
}

/** The same for an operation that is awaited before the next starts. */
export async function timeAsync(inputs, operation, check) {
  async function pass() {
    for (let index = 0; index < inputs.length; index++)
      if (!check(await operation(inputs[index]), index))
        throw new Error(`Wrong result for input ${index}`);
  }

  const samples = schedule();
  let step = samples.next();
  while (!step.done) {
    const before = performance.now();
    for (let count = 0; count < step.value; count++) await pass();
    step = samples.next(performance.now() - before);
  }
  return (step.value * 1e6) / inputs.length;
}

// Long enough to include young-generation collections, short enough to escape other processes.
const SAMPLE_MS = 4;
const MIN_MS = 350;
// V8 optimises a large schema function by function, so timing goes on while it still improves.
const SETTLED_MS = 200;
const MAX_MS = 2000;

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

  const start = performance.now();
  let improvedAt = start;
  let best = Infinity;
  let passes = 1;
  for (;;) {
    const before = performance.now();
    for (let count = 0; count < passes; count++) pass();
    const now = performance.now();

    const perPass = (now - before) / passes;
    if (perPass < best * 0.95) improvedAt = now;
    best = Math.min(best, perPass);
    passes = Math.min(passes * 2, Math.ceil(SAMPLE_MS / best));

    const settled = now - start > MIN_MS && now - improvedAt > SETTLED_MS;
    if (settled || now - start > MAX_MS) return (best * 1e6) / inputs.length;
  }
}

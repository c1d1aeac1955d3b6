// Runs one case in this process, and prints what it measured as JSON.
import { hostile } from "./hostile.js";
import { ordinary } from "./ordinary.js";

const [entry, name] = process.argv.slice(2);
const t = await import(`../../dist/${entry}.js`);

/** More calls than make a Type hot. */
const WARM_UP = 120;

/** Processor time, which other processes disturb less than they do the clock. */
function milliseconds(run) {
  const start = process.cpuUsage();
  run();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

function survive({ run, expected, type }) {
  for (let i = 0; type && i < WARM_UP; i++) [[], {}, ""].forEach(type.is);
  let answer;
  const time = milliseconds(() => (answer = run()));
  const right = expected instanceof RegExp ? expected.test(answer) : answer === expected;
  return { time, wrong: right ? undefined : `gave ${answer}, not ${expected}` };
}

const SIZES = [200, 2000, 20_000];
const ROUNDS = 6;

function used() {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/**
 * Every sample covers the same amount of data, as many small inputs or one large one, so that
 * caches favour no size. The young generation is large enough that no collection runs during a
 * sample, which makes the heap's growth the count of all bytes allocated.
 */
function scale({ run, input }) {
  const batches = SIZES.map((size) =>
    Array.from({ length: SIZES.at(-1) / size }, () => input(size)),
  );
  const best = SIZES.map(() => ({ time: Infinity, memory: Infinity }));
  for (let i = 0; i < WARM_UP; i++) run(batches[0][0]);
  for (let round = 0; round < ROUNDS; round++) {
    // A sample's place in the round sways its time, so the sizes take turns.
    SIZES.forEach((_, place) => {
      const i = (round + place) % SIZES.length;
      const batch = batches[i];
      gc();
      const before = used();
      const time = milliseconds(() => batch.forEach((value) => run(value)));
      best[i].time = Math.min(best[i].time, time / batch.length);
      best[i].memory = Math.min(best[i].memory, (used() - before) / batch.length);
    });
  }
  return best;
}

console.log(JSON.stringify(name in hostile ? survive(hostile[name](t)) : scale(ordinary[name](t))));

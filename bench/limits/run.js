// Shows that cost follows the size of the input, on the built package.
// Usage: npm run bench:limits -- [TEXT], where TEXT picks the cases that have it in their name.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { hostile } from "./hostile.js";
import { ordinary } from "./ordinary.js";

const ENTRIES = { portable: "index", compiled: "compiled" };
const HEAP_MB = 256;
const CAP_MS = 10_000;
const MAX_RATIO = 12;
/** Noise only ever adds time, so a payload that misses is measured again. */
const ATTEMPTS = 3;

const path = (file) => fileURLToPath(new URL(file, import.meta.url));

function measure(entry, name, flags, timeout) {
  const { stdout, stderr, status, error } = spawnSync(
    process.execPath,
    [...flags, path("worker.js"), entry, name],
    { encoding: "utf8", timeout, killSignal: "SIGKILL" },
  );
  if (status === 0) return JSON.parse(stdout);
  if (error) return { wrong: error.code === "ETIMEDOUT" ? "out of time" : error.message };
  return {
    wrong: /memory/.test(stderr)
      ? "out of memory"
      : (/^\w*Error.*/m.exec(stderr)?.[0] ?? "crashed"),
  };
}

function survive(entry, name) {
  const { time, wrong } = measure(entry, name, [`--max-old-space-size=${HEAP_MB}`], 3 * CAP_MS);
  return { text: wrong ?? `${time.toFixed(0)} ms`, missed: !!wrong || time > CAP_MS };
}

function scale(entry, name, attempts = ATTEMPTS) {
  const flags = ["--expose-gc", "--min-semi-space-size=512", "--max-semi-space-size=512"];
  const costs = measure(entry, name, [...flags, "--single-threaded"], 120_000);
  if (costs.wrong) return { text: costs.wrong, missed: true };
  const [time, memory] = ["time", "memory"].map((key) =>
    [1, 2].map((i) => costs[i][key] / costs[i - 1][key]),
  );
  const missed = ![...time, ...memory].every((ratio) => ratio <= MAX_RATIO);
  if (missed && attempts > 1) return scale(entry, name, attempts - 1);
  const show = (ratios) => ratios.map((ratio) => ratio.toFixed(1)).join(" ");
  return { text: `time ${show(time)}, memory ${show(memory)}`, missed };
}

const row = (name, cells) =>
  console.log(name.padEnd(50) + cells.map((cell) => cell.padStart(38)).join(""));

function table(title, cases, judge) {
  const names = Object.keys(cases).filter((name) => name.includes(process.argv[2] ?? ""));
  if (names.length) {
    console.log(`\n${title}`);
    row("", Object.keys(ENTRIES));
  }
  return names.flatMap((name) => {
    const results = Object.values(ENTRIES).map((entry) => judge(entry, name));
    row(
      name,
      results.map(({ text, missed }) => (missed ? `MISS: ${text}` : text)),
    );
    return results;
  });
}

if (!existsSync(path("../../dist/index.js"))) {
  console.error("There is no dist/; run npm run build first");
  process.exit(2);
}
const results = [
  ...table(
    `Hostile input: the right answer within ${HEAP_MB} MB of heap and ${CAP_MS} ms`,
    hostile,
    survive,
  ),
  ...table(
    `Cost of 10 times the size over 1, and of 100 over 10: at most ${MAX_RATIO}`,
    ordinary,
    scale,
  ),
];
const misses = results.filter(({ missed }) => missed).length;
console.log(results.length ? `\n${misses} of ${results.length} missed` : "No case has that name");
process.exitCode = misses || !results.length ? 1 : 0;

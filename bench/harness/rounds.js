import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const worker = fileURLToPath(new URL("worker.js", import.meta.url));

function runProcess(benchCase, contestant) {
  const flags = ["--expose-gc"];
  if (!contestant.generatesCode) flags.push("--disallow-code-generation-from-strings");
  const { status, stdout, stderr, error } = spawnSync(
    process.execPath,
    [...flags, worker, benchCase.name, contestant.name],
    { encoding: "utf8", timeout: 60_000 },
  );
  if (status === 0) return JSON.parse(stdout);
  // A failed comparison of two webhooks would print thousands of lines.
  return { failed: error?.message ?? stderr.trim().slice(0, 1000) };
}

/**
 * Noise only ever adds time, so the least figure is the truest. Rounds are interleaved so that a
 * busy spell cannot cover all the processes of one library.
 */
export function runCase(benchCase, contestants, rounds) {
  const entries = contestants.map((contestant) => ({ contestant }));
  for (let round = 0; round < rounds * (benchCase.processesPerRound ?? 1); round++) {
    for (const entry of entries) {
      if (entry.failed !== undefined || entry.unavailable !== undefined) continue;
      const { figure, ...problem } = runProcess(benchCase, entry.contestant);
      entry.figure = figure === undefined ? undefined : Math.min(figure, entry.figure ?? Infinity);
      Object.assign(entry, problem);
    }
  }
  return entries;
}

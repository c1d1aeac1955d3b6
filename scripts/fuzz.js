// Runs the properties of test/properties for long, on the source, with and without generated code.
// Usage: npm run fuzz -- [--cases 1000000] [--seed N] [--only TEXT]
import { mkdirSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { buildSync } from "esbuild";
import fc from "fast-check";

const root = new URL("..", import.meta.url);

/** Each call gives a copy of its own of the modules that `contents` imports. */
function load(name, contents) {
  const folder = new URL("node_modules/.cache/fuzz/", root);
  const file = new URL(`${name}.mjs`, folder);
  mkdirSync(folder, { recursive: true });
  buildSync({
    stdin: { contents, resolveDir: fileURLToPath(root) },
    outfile: fileURLToPath(file),
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
  });
  return import(file.href);
}

function stop(complaint) {
  console.error(`${complaint}\nUsage: npm run fuzz -- [--cases N] [--seed N] [--only TEXT]`);
  process.exit(2);
}

function readOptions() {
  const text = (standard) => ({ type: "string", default: String(standard) });
  const options = { cases: text(1_000_000), seed: text(Date.now() % 2 ** 31), only: text("") };
  try {
    const { cases, seed, only } = parseArgs({ options }).values;
    if (!/^[1-9]\d*$/.test(cases)) stop("--cases must be a whole number, 1 or more");
    if (!/^\d+$/.test(seed)) stop("--seed must be a whole number");
    return { cases: Number(cases), seed: Number(seed), only };
  } catch (error) {
    return stop(error.message);
  }
}

const { cases, seed, only } = readOptions();
const closures = await load("closures", 'export * from "./src/index.ts";');
const compiled = await load(
  "compiled",
  `export * from "./src/index.ts";
  import { enableCompiler } from "./src/compiler/compile.ts";
  enableCompiler(1);`,
);
const { propertiesOf, differential } = await load(
  "properties",
  'export * from "./test/properties/all.ts";',
);

// The differential property carries what holds of the closures over to generated code.
const chosen = Object.entries({
  ...propertiesOf(closures),
  ...differential(closures, compiled),
}).filter(([name]) => name.includes(only));
if (!chosen.length) stop(`No property has "${only}" in its name`);

const numRuns = Math.ceil(cases / chosen.length);
const secondsSince = (start) => `${((performance.now() - start) / 1000).toFixed(1)} s`;
const began = performance.now();
let [total, failures] = [0, 0];

console.log(`Seed ${seed}: ${numRuns} cases for each of ${chosen.length} properties`);
for (const [name, property] of chosen) {
  // What a property has declared can be collected only between tasks.
  await setImmediate();
  const start = performance.now();
  const run = fc.check(property, { seed, numRuns });
  total += run.numRuns;
  console.log(`${run.failed ? "FAIL" : "ok  "} ${secondsSince(start).padStart(8)}  ${name}`);
  if (!run.failed) continue;
  failures++;
  console.log(`  ${fc.stringify(run.counterexample)}\n  ${run.errorInstance}`);
  console.log(`  Again: npm run fuzz -- --seed ${seed} --cases ${run.numRuns} --only "${name}"`);
}
console.log(`${total} cases in ${secondsSince(began)}; ${failures} properties failed`);
process.exitCode = failures ? 1 : 0;

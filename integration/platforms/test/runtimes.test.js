// The packed library runs one set of checks on each runtime.
import assert from "node:assert/strict";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import {
  copySources,
  createProject,
  installTarball,
  run,
} from "../../../test/project/package-install.js";

const here = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const project = createProject();

before(() => {
  copySources(here("conformance"), project.folder);
  installTarball(project);
});
after(project.remove);

const ENV = {
  NODE_ENV: "test",
  NO_COLOR: "1",
  DO_NOT_TRACK: "1",
  DENO_NO_UPDATE_CHECK: "1",
  DENO_DIR: join(project.folder, "deno-cache"),
};

const outcomeOf = (binary, ...args) =>
  JSON.parse(run(here(`node_modules/${binary}`), args, project.folder, ENV));

function expectOutcome({ failures, generated, refused }, expected) {
  assert.deepEqual({ failures, generates: generated > 0, refused }, { failures: {}, ...expected });
}

const COMPILES = { generates: true, refused: 0 };
const NEVER_ASKS = { generates: false, refused: 0 };
const ASKS_ONCE = { generates: false, refused: 1 };

const importsOf = (entry) => `
  import * as t from "${entry}";
  import { checksOf } from "./checks.js";
  import { conform } from "./conform.js";`;

const NO_EVAL = "--disallow-code-generation-from-strings";

for (const [runtime, command, main] of [
  ["Node 20", ["node-20/bin/node"], COMPILES],
  ["Node 24", ["node-24/bin/node"], COMPILES],
  ["Node 24 with code generation forbidden", ["node-24/bin/node", NO_EVAL], ASKS_ONCE],
  ["Bun", [".bin/bun", "--no-install"], COMPILES],
  ["Deno with no permissions", [".bin/deno", "run", "--no-prompt"], COMPILES],
]) {
  for (const [entry, expected] of [
    ["sumguard", main],
    ["sumguard/portable", NEVER_ASKS],
  ]) {
    test(`${runtime}: ${entry}`, () => {
      const script = `${importsOf(entry)} console.log(JSON.stringify(conform(t)));`;
      expectOutcome(outcomeOf(...command, project.write("main.js", script)), expected);
    });
  }
}

/** Runs `conform` during a request, after `startUp`. Gives the outcomes of both. */
function inWorkerd(entry, startUp = "undefined") {
  const contents = `${importsOf(entry)}
    const checks = checksOf(t);
    const startUp = ${startUp};
    export default {
      fetch: () => Response.json({ startUp, request: conform(t, checks) }),
      async test(_, { self }) {
        console.log(await (await self.fetch("http://self/")).text());
      },
    };`;
  buildSync({
    stdin: { contents, resolveDir: project.folder },
    outfile: join(project.folder, "worker.js"),
    bundle: true,
    format: "esm",
    conditions: ["workerd", "worker", "browser"],
  });
  const config = project.write(
    "config.capnp",
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "main", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")],
      bindings = [(name = "self", service = "main")],
      compatibilityDate = "2025-09-01",
    ))]);`,
  );
  return outcomeOf(".bin/workerd", "test", config);
}

test("workerd: sumguard", () => {
  expectOutcome(inWorkerd("sumguard").request, NEVER_ASKS);
});

test("workerd: sumguard/compiled falls back when it is refused during a request", () => {
  expectOutcome(inWorkerd("sumguard/compiled").request, ASKS_ONCE);
});

test("workerd: Types compiled at start-up work beside those refused later", () => {
  const { startUp, request } = inWorkerd(
    "sumguard/compiled",
    "conform(t, { validation: checks.validation, sums: checks.sums })",
  );
  expectOutcome(startUp, COMPILES);
  expectOutcome(request, ASKS_ONCE);
});

// A package of Types is built with `composite`, and a consumer compiles against what it emitted.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { after, before, describe, test } from "node:test";
import { fileURLToPath } from "node:url";
import {
  copySources,
  createProject,
  installTarball,
  run,
} from "../../../test/project/package-install.js";
import { nested, sumguard, wide, zod } from "./models.js";

const here = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const project = createProject();

const MODELS = {
  nested,
  wide20: (library) => wide(library, 20),
  wide50: (library) => wide(library, 50),
  wide100: (library) => wide(library, 100),
};

function configure(name, options, references = []) {
  const compilerOptions = {
    composite: true,
    declaration: true,
    strict: true,
    skipLibCheck: false,
    module: "nodenext",
    target: "es2022",
    lib: ["es2022"],
    types: [],
    rootDir: ".",
    outDir: `../out/${name}`,
    ...options,
  };
  project.write(`${name}/tsconfig.json`, JSON.stringify({ compilerOptions, references }));
}

before(() => {
  copySources(here("monorepo"), project.folder);
  installTarball(project);
  symlinkSync(here("node_modules/zod"), join(project.folder, "node_modules/zod"), "junction");
  for (const [name, model] of Object.entries(MODELS)) {
    project.write(`models/${name}.ts`, model(sumguard));
    project.write(`peer/${name}.ts`, model(zod));
  }
  configure("models", {});
  configure("peer", { skipLibCheck: true, preserveSymlinks: true });
  configure("app", {}, [{ path: "../models" }]);
});
after(project.remove);

const declarationOf = (path) => readFileSync(join(project.folder, "out", `${path}.d.ts`), "utf8");

for (const version of ["5.4", "5.9", "7"])
  describe(`TypeScript ${version}`, () => {
    test("the package and its consumer compile", () => {
      rmSync(join(project.folder, "out"), { recursive: true, force: true });
      const tsc = here(`node_modules/typescript-${version}/bin/tsc`);
      for (const name of ["models", "peer", "app"])
        assert.equal(run(process.execPath, [tsc, "-p", name], project.folder), "");
    });

    test("no declaration has an any, or a path into the package", () => {
      const files = readdirSync(join(project.folder, "out/models"));
      const names = files.filter((file) => file.endsWith(".d.ts")).map((file) => file.slice(0, -5));
      assert(names.includes("index"));
      for (const name of names)
        assert.doesNotMatch(declarationOf(`models/${name}`), /\bany\b|node_modules|elided/);
    });

    test("declarations are at most twice the size of zod's, and grow linearly", (context) => {
      const sizeOf = (name) => declarationOf(`models/${name}`).length;
      for (const name of Object.keys(MODELS)) {
        const { length } = declarationOf(`peer/${name}`);
        context.diagnostic(`${name}: ${sizeOf(name)} bytes; zod ${length}`);
        assert(sizeOf(name) <= 2 * length, name);
      }
      assert(sizeOf("wide100") <= 2.1 * sizeOf("wide50"));
    });
  });

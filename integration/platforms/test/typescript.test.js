// A user's code compiles against the packed declarations, which are checked too.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { fileURLToPath } from "node:url";
import {
  copySources,
  createProject,
  installTarball,
  run,
} from "../../../test/project/package-install.js";

const project = createProject();

before(() => {
  copySources(fileURLToPath(new URL("../consumer", import.meta.url)), project.folder);
  installTarball(project);
});
after(project.remove);

const RESOLUTIONS = {
  nodenext: { compilerOptions: { module: "nodenext" }, include: ["*.ts", "*.cts"] },
  bundler: { compilerOptions: { module: "esnext" }, include: ["*.ts"] },
};

for (const version of ["5.4", "5.9", "7"]) {
  const tsc = fileURLToPath(
    new URL(`../node_modules/typescript-${version}/bin/tsc`, import.meta.url),
  );
  for (const [moduleResolution, { compilerOptions, include }] of Object.entries(RESOLUTIONS)) {
    for (const exact of [true, false]) {
      test(`TypeScript ${version}, ${moduleResolution}, exactOptionalPropertyTypes ${exact}`, () => {
        const options = {
          ...compilerOptions,
          moduleResolution,
          exactOptionalPropertyTypes: exact,
          strict: true,
          skipLibCheck: false,
          // The declarations must need neither the DOM's types nor Node's.
          target: "es2022",
          lib: ["es2022"],
          types: [],
          // An exported Type must be nameable in a library's own declarations.
          declaration: true,
          outDir: "out",
        };
        project.write("tsconfig.json", JSON.stringify({ compilerOptions: options, include }));
        assert.equal(run(process.execPath, [tsc], project.folder), "");
      });
    }
  }
}

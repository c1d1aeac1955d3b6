import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import {
  createProject,
  installTarball,
  root,
  runDrinks,
} from "../../../test/project/package-install.js";

for (const [source, install] of [
  ["a tarball", installTarball],
  // This takes the last commit, which has no dist/: npm must build it.
  ["a git URL", (project) => project.install(`git+${pathToFileURL(join(root, ".git"))}`)],
]) {
  test(`installs from ${source}`, (context) => {
    const project = createProject();
    context.after(project.remove);
    install(project);
    assert.equal(runDrinks(project, "import"), "395 295");
    assert.equal(runDrinks(project, "require"), "395 295");
    assert.ok(existsSync(join(project.folder, "node_modules/sumguard/dist/index.d.ts")));
  });
}

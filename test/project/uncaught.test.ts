// What Node prints for a ValidationError that nobody catches.
import { spawnSync } from "node:child_process";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createProject, installTarball, LOADERS } from "./package-install.js";

const project = createProject();
beforeAll(() => {
  installTarball(project);
});
afterAll(project.remove);

const DECLARATIONS = `const User = t.struct({ id: t.string }), bad = { id: 1 };
const Row = t.define("Row", { user: { id: t.string } });
const Slow = t.asyncSchema(t.unknown, async (_, report) => report("expected string, got number", { path: ["id"] }));`;

const LINES = [
  "User.parse(bad);",
  "Row.user(bad);",
  "User.validate(bad).orThrow();",
  "throw User.validate(bad).error;",
  "Promise.reject(User.validate(bad).error);",
  "(async () => { await null; throw User.validate(bad).error; })();",
  "t.AsyncResult.from(User.validate(bad)).orThrow();",
  "(async () => { await t.AsyncResult.success(bad).chain(User.validate).orThrow(); })();",
  "(async () => { await Slow.parse(bad); })();",
];

describe.each(Object.keys(LOADERS))("under %s", (way) => {
  test.each(LINES)("%s", (line) => {
    const { extension, load } = LOADERS[way];
    const lines = [load("sumguard"), DECLARATIONS, line].join("\n");
    const file = project.write(`uncaught.${extension}`, lines);
    const { stderr, status } = spawnSync(process.execPath, [file], {
      cwd: project.folder,
      encoding: "utf8",
    });
    expect(status).toBe(1);
    // Above the error, Node quotes the statement that threw.
    const printed = stderr.slice(stderr.search(/^ValidationError: /m));
    expect(printed).toMatch(/^ValidationError: .*id: expected string, got number/);
    expect(printed).toContain("path: [ 'id' ]");
    expect(printed).toContain(`uncaught.${extension}:${lines.split("\n").length}:`);
    expect(printed).not.toMatch(/node_modules|Symbol\(/);
  });
});

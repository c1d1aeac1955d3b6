import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { buildSync } from "esbuild";
import ts from "typescript";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createProject, installTarball, LOADERS, root, run, runDrinks } from "./package-install.js";

const project = createProject();
const installed = join(project.folder, "node_modules/sumguard");
let tarball;
beforeAll(() => {
  tarball = installTarball(project);
});
afterAll(project.remove);

const ENTRIES = ["sumguard", "sumguard/compiled", "sumguard/portable"];
const eachWay = (rows) => rows.flatMap((row) => Object.keys(LOADERS).map((way) => [way, ...row]));
const everyEntry = eachWay(ENTRIES.map((entry) => [entry]));

const node = (...args) => run(process.execPath, args, project.folder);

function bundle(contents, options = {}) {
  const { outputFiles, metafile, warnings } = buildSync({
    stdin: { contents, resolveDir: project.folder },
    bundle: true,
    format: "esm",
    write: false,
    metafile: true,
    logLevel: "silent",
    ...options,
  });
  expect(warnings).toEqual([]);
  return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

describe("the tarball", () => {
  test.each(everyEntry)("runs the opening example: %s %s", (way, entry) => {
    expect(runDrinks(project, way, entry)).toBe("395 295");
  });

  test("holds only the build, its source and the manual, and brings no other package", () => {
    const packages = readdirSync(join(project.folder, "node_modules"));
    expect(packages.filter((name) => !name.startsWith("."))).toEqual(["sumguard"]);
    expect(readdirSync(installed).sort()).toEqual([
      "LICENSE",
      "README.md",
      "dist",
      "docs",
      "package.json",
      "src",
    ]);
  });

  test.each(everyEntry)("has source maps that lead to the TypeScript: %s %s", (way, entry) => {
    const { extension, load } = LOADERS[way];
    const script = `${load(entry)} try { t.union(); } catch (error) { console.log(error.stack); }`;
    const stack = node("--enable-source-maps", project.write(`trace.${extension}`, script));
    const [, file, line] = /\(([^()]+\.ts):(\d+):\d+\)/.exec(stack);
    expect(readFileSync(file, "utf8").split("\n")[line - 1]).toContain("new DefinitionError");
  });

  test.each([
    ["publint", ["run", "--strict"], "All good"],
    ["attw", ["--no-definitely-typed"], "No problems found"],
  ])("passes %s", (tool, options, verdict) => {
    expect(run(join(root, "node_modules/.bin", tool), [...options, tarball], root)).toContain(
      verdict,
    );
  });

  test.each(everyEntry)("exports what the source does: %s %s", async (way, entry) => {
    const { extension, load } = LOADERS[way];
    const script = `${load(entry)} console.log(Object.keys(t).sort().join())`;
    expect(node(project.write(`names.${extension}`, script)).split(",")).toEqual(
      Object.keys(await import("sumguard")).sort(),
    );
  });
});

describe("the entries", () => {
  test.each(
    eachWay([
      [["node"], "compiled"],
      [["bun"], "compiled"],
      [["deno"], "compiled"],
      [["browser"], "index"],
      [["worker"], "index"],
      [["workerd", "worker", "browser"], "index"],
      [["workerd", "node"], "index"],
      [["react-native"], "index"],
      [[], "index"],
    ]),
  )("resolve for %s under %j, the main one to %s", (way, conditions, main) => {
    const resolved = ENTRIES.map((entry) => {
      const source = `${LOADERS[way].load(entry)} console.log(t.string);`;
      return basename(bundle(source, { platform: "neutral", conditions }).inputs[0]);
    });
    const extension = way === "import" ? "js" : "cjs";
    expect(resolved).toEqual([main, "compiled", "index"].map((file) => `${file}.${extension}`));
  });
});

describe("code generation", () => {
  const spy = project.write(
    "spy.cjs",
    `let count = 0;
    const spy = (original) => new Proxy(original, {
      apply: (...args) => (count++, Reflect.apply(...args)),
      construct: (target, args) => (count++, new target(...args)),
    });
    globalThis.Function = Function.prototype.constructor = spy(Function);
    globalThis.eval = spy(eval);
    process.on("exit", () => console.log(count));`,
  );
  const parsing = (calls) => `
    const Point = t.struct({ x: t.number, y: t.number });
    for (let x = 0; x < ${calls}; x++) if (Point.parse({ x, y: 0 }).x !== x) throw new Error("wrong");`;
  const generates = (name, script) => Number(node("-r", spy, project.write(name, script))) > 0;

  test.each(
    eachWay([
      ["sumguard", true],
      ["sumguard/compiled", true],
      ["sumguard/portable", false],
    ]),
  )("for a hot Type, with %s %s: %s", (way, entry, expected) => {
    const { extension, load } = LOADERS[way];
    expect(generates(`hot.${extension}`, load(entry) + parsing(5000))).toBe(expected);
  });

  test("does not happen at start-up, nor for a Type that is used a few times", () => {
    expect(generates("cold.mjs", LOADERS.import.load("sumguard") + parsing(5))).toBe(false);
  });

  test.each(Object.entries(LOADERS))(
    "does not spread to the portable entry when both are loaded by %s",
    (_, { extension, load }) => {
      const other = load("sumguard/compiled").replace(" t ", " other ");
      const script = other + load("sumguard/portable") + parsing(5000);
      expect(generates(`both.${extension}`, script)).toBe(false);
    },
  );

  test.each(
    eachWay([
      ["sumguard", "node", true],
      ["sumguard", "browser", false],
      ["sumguard/compiled", "browser", true],
      ["sumguard/portable", "node", false],
    ]),
  )("in a minified bundle, with %s %s for %s: %s", (way, entry, platform, expected) => {
    const { code } = bundle(LOADERS[way].load(entry) + parsing(5000), { platform, minify: true });
    expect(generates("bundle.mjs", code)).toBe(expected);
  });

  /** The calls of the two globals, however they are reached: `new Function`, `(0, eval)`, `self.eval`. */
  function evaluators(file) {
    const text = readFileSync(join(installed, "dist", file), "utf8");
    const found = [];
    const visit = (syntax) => {
      if (ts.isCallExpression(syntax) || ts.isNewExpression(syntax)) {
        const callee = /\b(Function|eval)(\.call|\.apply)?\)?$/.exec(syntax.expression.getText());
        if (callee) found.push(callee[1]);
      }
      ts.forEachChild(syntax, visit);
    };
    visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));
    return found;
  }

  test.each(["js", "cjs"])(
    "has one place in compiled.%s, and none in the portable build",
    (ext) => {
      expect(evaluators(`compiled.${ext}`)).toEqual(["Function"]);
      expect(evaluators(`index.${ext}`)).toEqual([]);
    },
  );
});

describe("tree-shaking", () => {
  const shaken = (source, platform = "browser") => bundle(source, { minify: true, platform }).code;
  const named = `import { string, struct } from "sumguard"; console.log(struct({ a: string }));`;
  const namespace = `import * as t from "sumguard"; console.log(t.struct({ a: t.string }));`;

  test.each(["browser", "node"])("drops the features that a program for %s lacks", (platform) => {
    const everything = shaken(`export * from "sumguard";`, platform);
    for (const trace of ["openapi-3.0", "UTF-16", "ipv6", "fromObject", "fieldErrors"]) {
      expect(everything).toContain(trace);
      expect(shaken(named, platform)).not.toContain(trace);
    }
  });

  test("a plain sum brings none of the code for classes", () => {
    const declaring = (define) =>
      shaken(`import { ${define} } from "sumguard"; console.log(${define}("A", ["a"]));`);
    // From predicates, a variant's helpers, its setters, its class and its `toJSON`.
    for (const trace of [
      "could mean several",
      "has no member",
      "is frozen",
      'Symbol("members")',
      "with withJSON",
    ]) {
      expect(declaring("define")).toContain(trace);
      expect(declaring("definePlain")).not.toContain(trace);
    }
  });

  test("serves a namespace import as well as named ones", () => {
    // The minifier may pick other names.
    expect(Math.abs(shaken(namespace).length - shaken(named).length)).toBeLessThan(50);
  });

  test("Result alone brings no validator", () => {
    const source = `import { Result } from "sumguard"; console.log(Result);`;
    expect([named, source].map((text) => shaken(text).includes("maxDepth"))).toEqual([true, false]);
  });
});

test.each(everyEntry)("no global or built-in is patched by %s %s", (way, entry) => {
  const watcher = project.write(
    "watcher.cjs",
    `const builtIns = require("node:vm").runInNewContext("Object.getOwnPropertyNames(globalThis)")
      .flatMap((name) => [[name, globalThis[name]], [name + ".prototype", globalThis[name]?.prototype]])
      .filter(([name, object]) => Object(object) === object && name !== "console");
    const snapshot = () => builtIns.map(([, object]) => Reflect.ownKeys(object).flatMap(
      (key) => [key, ...Object.values(Object.getOwnPropertyDescriptor(object, key))]));
    const before = snapshot();
    process.on("exit", () => {
      const after = snapshot();
      const same = (a, b) => a.length === b.length && a.every((part, i) => Object.is(part, b[i]));
      const changed = builtIns.filter((_, i) => !same(before[i], after[i]));
      console.log(JSON.stringify(changed.map(([name]) => name)));
    });`,
  );
  const { extension, load } = LOADERS[way];
  const script = `${load(entry)}
    const Note = t.define("Note", { text: { body: t.string, at: t.date } });
    for (let i = 0; i < 500; i++) {
      Note.fromJSON(JSON.stringify(Note.text({ body: "", at: new Date() })));
      Note.validate(i).error.message;
    }
    Math.patchedOnPurpose = true;`;
  expect(node("-r", watcher, project.write(`use.${extension}`, script))).toBe('["Math"]');
});

// Gives tests the library as a user gets it: packed, and installed in a project elsewhere.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** What the command prints. A failure throws, with both of its streams. */
export function run(command, args, cwd, env) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: "utf8",
    timeout: 600_000,
  });
  if (status === 0) return stdout.trim();
  throw new Error(`${command} ${args.join(" ")} failed:\n${error ?? stdout + stderr}`);
}

/** Copies a folder without what is installed or hidden in it. */
export const copySources = (from, to) =>
  cpSync(from, to, {
    recursive: true,
    filter: (path) => path === from || !/^(node_modules|\.(?!npm).*)$/.test(basename(path)),
  });

/** A project in a temporary folder, with nothing installed. */
export function createProject() {
  const folder = mkdtempSync(join(tmpdir(), "sumguard-"));
  const project = {
    folder,
    write(name, text) {
      const path = join(folder, name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
      return path;
    },
    install: (spec) =>
      run("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", spec], folder),
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
  project.write("package.json", '{ "private": true, "type": "module" }');
  return project;
}

/** Packs the built library into the project and installs it there. Gives the tarball's path. */
export function installTarball(project) {
  // Some versions of npm run `prepare` even with --ignore-scripts, and so would rewrite dist/
  // while other tests read it. A copy without that script is packed instead.
  const copy = createProject();
  try {
    copySources(root, copy.folder);
    const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
    delete manifest.scripts.prepare;
    copy.write("package.json", JSON.stringify(manifest));
    const name = run(
      "npm",
      ["pack", "--silent", "--pack-destination", project.folder],
      copy.folder,
    );
    const tarball = join(project.folder, name);
    project.install(tarball);
    return tarball;
  } finally {
    copy.remove();
  }
}

const DRINKS = `
const Size = t.define("Size", ["small", "large"]);
const Temperature = t.define("Temperature", ["hot", "iced"]);
const Drink = t.define("Drink", {
  water: {},
  coffee: [{ size: Size }, { temperature: Temperature }],
  tea: { leaf: t.string, steepedAt: t.optional(t.date) },
});

const price = (drink) =>
  drink.match({
    water: 0,
    coffee: (size) => size.match({ small: 295, large: 395 }),
    tea: ({ leaf }) => (leaf === "sencha" ? 400 : 300),
  });

const body = '{ "type": "coffee", "size": "small", "temperature": "iced" }';
console.log(price(Drink.coffee(Size.large, Temperature.iced)), price(Drink.parse(JSON.parse(body))));
`;

/** The two ways to load an entry as `t`, each with the extension that its script needs. */
export const LOADERS = {
  import: { extension: "mjs", load: (entry) => `import * as t from "${entry}";` },
  require: { extension: "cjs", load: (entry) => `const t = require("${entry}");` },
};

/** Runs the opening example in the project. It prints "395 295". */
export function runDrinks(project, loader, entry = "sumguard") {
  const { extension, load } = LOADERS[loader];
  const script = project.write(`drinks.${extension}`, load(entry) + DRINKS);
  return run(process.execPath, [script], project.folder, { FORCE_COLOR: "0" });
}

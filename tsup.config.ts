import { defineConfig, type Options } from "tsup";

/**
 * Fields of nodes, shapes and faults, which the build renames because a user's bundler cannot. None may
 * be a public key, or be named in generated code. Copies of the library agree on the new names, so
 * after a release a change to this list needs a new `VERSION` in `src/engine/node.ts`.
 * The tests of 0.1.0 read `children`, `shape`, `roster` and `force`, so those keep their names.
 */
export const INTERNAL_FIELDS =
  `original convert builtIn enforce position faults converts primitives print role label final
  callsUser delegate retry table inner owns forwards build make holds wireKeys positions itemsLeft
  discriminate needsKey untagged digitsOf repeated least most copies copying layout heat nodes
  warm before outer usedAt inclusive inherited cleanUp rebuild sealed derive structure accept via
  frozenPrototype judge dispatch within applies kinds broken shortcut subclasses nodesOf shorten
  tagKey breaksRule isBuilt select keyFor Class entry parts base`.split(/\s+/);

const LETTERS = "etnrisoaucldfhpmgvybwxkjqzETNRISOAUCLDFHPMGVYBWXKJQZ";
const shortName = (i: number) => LETTERS[i] ?? `_${LETTERS[i - LETTERS.length]}`;

const shared: Options = {
  esbuildOptions(options) {
    options.mangleProps = new RegExp(`^(${INTERNAL_FIELDS.join("|")})$`);
    options.mangleQuoted = true;
    options.mangleCache = Object.fromEntries(INTERNAL_FIELDS.map((key, i) => [key, shortName(i)]));
  },
  entry: ["src/index.ts", "src/compiled.ts"],
  target: "es2022",
  platform: "neutral",
  // Tighter code for users' bundlers to start from, which keeps its names and lines for stack traces.
  minify: "terser",
  terserOptions: {
    mangle: false,
    // Inlining a function would make a closure at each call of its caller.
    compress: {
      passes: 2,
      hoist_funs: true,
      inline: false,
      reduce_funcs: false,
      keep_classnames: true,
      // Left as they are, these compress better.
      booleans: false,
      lhs_constants: false,
    },
    // One letter outside ASCII would make the engine hold the whole source at two bytes a letter.
    format: { beautify: true, indent_level: 1, preserve_annotations: true, ascii_only: true },
  },
  // With a shared chunk, loading the compiled entry would make the portable one generate code too.
  splitting: false,
};

export default defineConfig([
  { ...shared, format: "cjs", dts: { entry: "src/index.ts" } },
  { ...shared, format: "esm" },
]);

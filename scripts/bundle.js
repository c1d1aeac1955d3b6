// Builds the JavaScript of the package. Unlike esbuild, rolldown keeps a top-level `const`, which
// spares the engine a check at each call of a helper.
import { rolldown } from "rolldown";

const shared = {
  sourcemap: true,
  // The package holds `src` once, which is smaller than a copy in each of the four maps.
  sourcemapExcludeSources: true,
  // The doc comments are in the declarations. Users' bundlers need the marks on pure calls.
  comments: { jsdoc: false, annotation: true },
};

// Each entry is built alone. With a shared chunk, loading the compiled one would make the portable
// one generate code too.
for (const entry of ["index", "compiled"]) {
  const bundle = await rolldown({
    input: `src/${entry}.ts`,
    platform: "neutral",
    transform: { target: "es2022" },
  });
  await bundle.write({ ...shared, file: `dist/${entry}.js`, format: "esm" });
  await bundle.write({
    ...shared,
    file: `dist/${entry}.cjs`,
    format: "cjs",
    strict: true,
    esModule: true,
  });
  await bundle.close();
}

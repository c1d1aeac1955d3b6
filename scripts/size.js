// What two typical programs cost in a browser bundle. `--profile` shows the share of each file.
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/** CI fails above a `ceiling`. Much of each figure is a Type's methods, which no bundler can drop. */
const programs = [
  {
    name: "struct + minLength + validate",

    ceiling: 11200,
    code: `
      const User = t.struct({ name: t.string.pipe(t.minLength(1)), age: t.number, admin: t.boolean });
      export const check = (value) => User.validate(value);`,
  },
  {
    name: "define + validate + match + Result",

    ceiling: 19150,
    code: `
      const Shape = t.define("Shape", { point: {}, circle: { radius: t.number }, label: { text: t.string } });
      export const measure = (value) =>
        Shape.validate(value)
          .chain((shape) =>
            shape.match({
              point: () => t.Result.failure("no size"),
              circle: ({ radius }) => t.Result.success(radius),
              label: ({ text }) => t.Result.success(text.length),
            }),
          )
          .orElse(0);`,
  },
];

async function bundle(code, entry) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `import * as t from "${entry}";${code}`, resolveDir: "." },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    tsconfigRaw: {},
    metafile: true,
    write: false,
  });
  return { bytes: outputFiles[0].contents, inputs: Object.values(metafile.outputs)[0].inputs };
}

for (const { name, ceiling, code } of programs) {
  const size = gzipSync((await bundle(code, "sumguard")).bytes, { level: 9 }).length;
  console.log(`${name}: ${size} bytes gzipped (ceiling ${ceiling})`);
  if (size > ceiling) process.exitCode = 1;
  if (!process.argv.includes("--profile")) continue;
  const shares = Object.entries((await bundle(code, "./src/index.ts")).inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput)
    .sort(([, a], [, b]) => b.bytesInOutput - a.bytesInOutput);
  for (const [file, { bytesInOutput }] of shares)
    console.log(`  ${bytesInOutput} minified\t${file}`);
}

// What some typical programs cost in a browser bundle. `--profile` shows the share of each file.
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const application = (stack) => `export * from "./scripts/size/${stack}.js";`;

const APPLICATION_BUDGET = 38_000;

/** CI fails above a `budget`. Much of each figure is a Type's methods, which no bundler can drop. */
const programs = [
  {
    name: "struct + minLength + validate",
    budget: 14_500,
    code: `
      const User = t.struct({ name: t.string.pipe(t.minLength(1)), age: t.number, admin: t.boolean });
      export const check = (value) => User.validate(value);`,
  },
  {
    name: "define + validate + match + Result",
    budget: 26_400,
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
  {
    name: "definePlain + validate + match + Result",
    budget: 24_600,
    code: `
      const Shape = t.definePlain("Shape", { point: {}, circle: { radius: t.number }, label: { text: t.string } });
      export const measure = (value) =>
        Shape.validate(value)
          .chain((shape) =>
            Shape.match(shape, {
              point: () => t.Result.failure("no size"),
              circle: ({ radius }) => t.Result.success(radius),
              label: ({ text }) => t.Result.success(text.length),
            }),
          )
          .orElse(0);`,
  },
];

async function bundle(contents) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: "." },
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

const sizeOf = async (contents) => gzipSync((await bundle(contents)).bytes, { level: 9 }).length;

for (const { name, budget, code } of programs) {
  const size = await sizeOf(`import * as t from "sumguard";${code}`);
  console.log(`${name}: ${size} bytes gzipped (budget ${budget})`);
  if (size > budget) process.exitCode = 1;
  if (!process.argv.includes("--profile")) continue;
  const shares = Object.entries(
    (await bundle(`import * as t from "./src/index.ts";${code}`)).inputs,
  )
    .filter(([, { bytesInOutput }]) => bytesInOutput)
    .sort(([, a], [, b]) => b.bytesInOutput - a.bytesInOutput);
  for (const [file, { bytesInOutput }] of shares)
    console.log(`  ${bytesInOutput} minified\t${file}`);
}

console.log("an application with a form, a sum, patterns and asynchronous Results:");
for (const [stack, name] of [
  ["sumguard", "sumguard"],
  ["zod", "zod + ts-pattern + neverthrow"],
  ["valibot", "valibot + ts-pattern + neverthrow"],
]) {
  const size = await sizeOf(application(stack));
  const budget = stack === "sumguard" ? APPLICATION_BUDGET : undefined;
  console.log(`  ${name}: ${size} bytes gzipped${budget ? ` (budget ${budget})` : ""}`);
  if (size > budget) process.exitCode = 1;
}

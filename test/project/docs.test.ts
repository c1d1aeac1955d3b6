// Holds the README and the manual to the library: examples compile, run and say what is true.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { withAssertions } from "./docs-claims.js";
import { anchorsOf, blocksOf, PAGES_WITH_PACKAGES, relativeLinksOf } from "./docs-markdown.js";
import { createProgram, ROOT } from "./docs-program.js";

const RUN = ["ts", "js"];
const NOT_RUN = ["sh", "text", "json"];

const read = (path: string) => readFileSync(join(ROOT, path), "utf8");

const pages = ["", "docs/"]
  .flatMap((place) => readdirSync(join(ROOT, place)).map((name) => place + name))
  .filter((path) => path.endsWith(".md"));
const pagesRunHere = pages.filter((page) => !PAGES_WITH_PACKAGES.includes(page));

// Inside the project, so that an example finds the project's packages.
let folder: string;
beforeAll(() => {
  mkdirSync(join(ROOT, ".scratch"), { recursive: true });
  folder = mkdtempSync(join(ROOT, ".scratch/docs-"));
  vi.spyOn(console, "log").mockImplementation(() => undefined);
});
afterAll(() => rmSync(folder, { recursive: true }));

let runs = 0;
async function run(code: string, language = "ts") {
  const file = join(folder, `run-${runs++}.${language}`);
  const source = withAssertions(code, file)
    .replaceAll('from "sumguard/portable"', 'from "sumguard"')
    .replaceAll('from "sumguard/compiled"', 'from "../../src/compiled.js"');
  writeFileSync(file, source);
  await import(/* @vite-ignore */ file);
}

describe("examples", () => {
  const examples = pagesRunHere
    .flatMap((page) => blocksOf(read(page)).map((block) => ({ ...block, page })))
    .filter(({ language }) => RUN.includes(language));
  const fileOf = (index: number) => join(folder, `example-${index}.${examples[index]?.language}`);

  let program: ts.Program;
  beforeAll(() => {
    examples.forEach(({ code }, index) => writeFileSync(fileOf(index), code));
    program = createProgram(examples.map((_, index) => fileOf(index)));
  });

  examples.forEach(({ page, line, code, language }, index) => {
    test(`${page}:${line} compiles`, () => {
      const file = program.getSourceFile(fileOf(index)) as ts.SourceFile;
      const errors = [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file),
      ];
      expect(
        errors.map(({ start = 0, messageText }) => {
          const at = line + file.getLineAndCharacterOfPosition(start).line;
          return `${page}:${at}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
        }),
      ).toEqual([]);
    });

    test(`${page}:${line} runs as its comments say`, () => run(code, language));
  });
});

test.each(pagesRunHere)("%s has no code in a language that escapes the tests", (page) => {
  const known = [...RUN, ...NOT_RUN];
  expect(blocksOf(read(page)).filter(({ language }) => !known.includes(language))).toEqual([]);
});

test.each(pages)("%s has no broken link", (page) => {
  const broken = relativeLinksOf(read(page)).filter((link) => {
    const [path, anchor] = link.split("#");
    const target = path ? join(dirname(page), decodeURI(path)) : page;
    if (!existsSync(join(ROOT, target))) return true;
    return anchor && target.endsWith(".md") && !anchorsOf(read(target)).includes(anchor);
  });
  expect(broken).toEqual([]);
});

describe("the checks themselves", () => {
  test.each([
    ["[1, 2].map(String); // => ['1', '2']"],
    ["await Promise.resolve({ a: 1 });\n// => {\n//   a: 1 }"],
    ["BigInt('x'); // throws SyntaxError"],
    ["await Promise.reject(new Error('a (b)\\nc d')); // throws Error: a (b)\n// c ..."],
    ["const text = `\n// => 1`;"],
  ])("accept %j", (code) => run(code));

  test.each([
    ["1 + 1; // => '2'", /strictly deep-equal/],
    ["1; // throws TypeError", /nothing was thrown/],
    ["BigInt('x'); // throws TypeError", /SyntaxError/],
    ["BigInt('x'); // throws SyntaxError: Cannot", /did not match/],
    ["1; // throws if it is odd", /Write "throws Name"/],
    ["const one = 1; // => 2", /line 1 follows no expression/],
    ["\nif (Date.now() < 0) 1; // => 2", /never ran: 2/],
  ])("refuse %j", (code, complaint) => expect(run(code)).rejects.toThrow(complaint));

  test("find blocks, links and anchors", () => {
    const page = [
      "# A `b.c`, d",
      "[x](a.md#b) `[y](no)` [z](https://example.com)",
      "  ```ts",
      "  # [w](no)",
      "  ```",
      "## A b.c d",
      "[ref]: ../up.md",
    ].join("\n");
    expect(blocksOf(page)).toEqual([{ language: "ts", code: "# [w](no)\n", line: 4 }]);
    expect(relativeLinksOf(page)).toEqual(["a.md#b", "../up.md"]);
    expect(anchorsOf(page)).toEqual(["a-bc-d", "a-bc-d-1"]);
  });
});

// The checker's verdict on a match, and the arm that runs, against a count of every value.
import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { check } from "../checker-program.js";
import * as declarations from "./declarations.js";
import { generator, type Program } from "./programs.js";

const SEED = Number(process.env.ORACLE_SEED ?? 1);
const COUNT = Number(process.env.ORACLE_COUNT ?? 200);

/** With many more, the checker runs out of memory. */
const LINES_IN_A_FILE = 200;

const NAMES = "Box, Color, KEY, Lamp, Money, Status, Torch, type Branded, type NonEmpty, type Page";
const OUR_HEADER = `import * as t from "sumguard"; import { ${NAMES} } from "./oracle/declarations.js";`;

const ours = ({ arms }: Program, arm = (i: number) => `(_) => ${i}`) =>
  `t.match(value)${arms.map((pattern, i) => `.when(${pattern.ours}, ${arm(i)})`).join("")}`;
const theirs = ({ arms }: Program) =>
  `match(value)${arms.map((arm, i) => `.with(${arm.theirs}, (_) => ${i})`).join("")}`;

/** Compiles a generic function for each program, on a line of its own. */
function compile(header: string, programs: Program[], write: (program: Program) => string) {
  const lines = programs.map((each) => `<Item,>(value: ${each.type}) => ${write(each)};`);
  const errors = lines.map((): number[] => []);
  let cost = 0;
  for (let first = 0; first < lines.length; first += LINES_IN_A_FILE) {
    const { program, file } = check(
      [header, ...lines.slice(first, first + LINES_IN_A_FILE)].join("\n"),
    );
    for (const { start = 0, code } of program.getSemanticDiagnostics(file))
      errors[first + file.getLineAndCharacterOfPosition(start).line - 1].push(code);
    cost += program.getInstantiationCount();
  }
  return { lines, errors, cost };
}

const shortest = (lines: string[]) => lines.sort((a, b) => a.length - b.length).slice(0, 5);

/** "The 'this' context of type … is not assignable", which names the missing case. */
const INCOMPLETE = 2684;

describe.each([
  ["the patterns that ts-pattern has too", false],
  ["enums, brands, classes, index signatures, lists of any length and type parameters", true],
])("on %s", (_, isWide) => {
  const programs = Array.from({ length: COUNT }, generator(SEED, isWide));
  const { lines, errors, cost } = compile(
    OUR_HEADER,
    programs,
    (each) => `${ours(each)}.exhaustive()`,
  );

  test("a match compiles exactly when it is complete", () => {
    const complete = programs.filter(({ isComplete }) => isComplete);
    expect(Math.min(complete.length, COUNT - complete.length)).toBeGreaterThan(COUNT / 4);
    const wrong = programs.flatMap(({ isComplete }, i) =>
      errors[i].join() === (isComplete ? "" : String(INCOMPLETE))
        ? []
        : `${isComplete ? "complete" : "incomplete"}, errors [${errors[i]}]: ${lines[i]}`,
    );
    expect(shortest(wrong), `${wrong.length} of ${COUNT}`).toEqual([]);
  });

  test.runIf(isWide)("what an arm receives can be used as the subject can", () => {
    const arm = () => "(given) => given satisfies typeof value";
    const used = compile(OUR_HEADER, programs, (each) => `${ours(each, arm)}.otherwise(${arm()})`);
    const wrong = used.lines.filter((_, i) => used.errors[i].length);
    expect(shortest(wrong), `${wrong.length} of ${COUNT}`).toEqual([]);
  });

  test("the first arm that fits runs", () => {
    for (const program of programs) {
      const scope = { t, ...declarations };
      const run = new Function(
        ...Object.keys(scope),
        `return (value) => ${ours(program)}.otherwise(-1)`,
      )(...Object.values(scope));
      expect(
        program.values.map((value) => run(value)),
        ours(program),
      ).toEqual(program.values.map((value) => program.arms.findIndex((arm) => arm.fits(value))));
    }
  });

  test.runIf(!isWide)(
    "it takes at most half of ts-pattern's instantiations",
    async ({ annotate }) => {
      const peer = compile(
        'import { match, P } from "ts-pattern";',
        programs,
        (each) => `${theirs(each)}.exhaustive()`,
      );
      await annotate(
        `for each match: ${Math.round(cost / COUNT)}; ts-pattern ${Math.round(peer.cost / COUNT)}`,
      );
      expect(cost).toBeLessThanOrEqual(peer.cost / 2);
    },
  );
});

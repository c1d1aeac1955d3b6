// The checker's verdict on a match, and the arm that runs, against a count of every value.
import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { check } from "../checker-program.js";
import { generator, type Program } from "./programs.js";

const SEED = Number(process.env.ORACLE_SEED ?? 1);
const COUNT = Number(process.env.ORACLE_COUNT ?? 200);

const ours = ({ arms }: Program) =>
  `t.match(value)${arms.map((arm, i) => `.when(${arm.ours}, (_) => ${i})`).join("")}`;
const theirs = ({ arms }: Program) =>
  `match(value)${arms.map((arm, i) => `.with(${arm.theirs}, (_) => ${i})`).join("")}`;

function compile(header: string, programs: Program[], write: (program: Program) => string) {
  const lines = programs.map((each) => `(value: ${each.type}) => ${write(each)}.exhaustive();`);
  const { program, file } = check([header, ...lines].join("\n"));
  const errors = lines.map((): number[] => []);
  for (const { start = 0, code } of program.getSemanticDiagnostics(file))
    errors[file.getLineAndCharacterOfPosition(start).line - 1].push(code);
  return { lines, errors, cost: program.getInstantiationCount() };
}

/** "The 'this' context of type … is not assignable", which names the missing case. */
const INCOMPLETE = 2684;

describe.each([
  ["the patterns that ts-pattern has too", false],
  ["lists of any length, optional keys and noneOf", true],
])("on %s", (_, isWide) => {
  const programs = Array.from({ length: COUNT }, generator(SEED, isWide));
  const { lines, errors, cost } = compile('import * as t from "sumguard";', programs, ours);

  test("a match compiles exactly when it is complete", () => {
    const complete = programs.filter(({ isComplete }) => isComplete);
    expect(Math.min(complete.length, COUNT - complete.length)).toBeGreaterThan(COUNT / 4);
    const wrong = programs.flatMap(({ isComplete }, i) =>
      errors[i].join() === (isComplete ? "" : String(INCOMPLETE))
        ? []
        : `${isComplete ? "complete" : "incomplete"}, errors [${errors[i]}]: ${lines[i]}`,
    );
    expect(wrong.sort((a, b) => a.length - b.length).slice(0, 5)).toEqual([]);
  });

  test("the first arm that fits runs", () => {
    for (const program of programs) {
      const run = new Function("t", "value", `return ${ours(program)}.otherwise(-1)`);
      expect(
        program.values.map((value) => run(t, value)),
        ours(program),
      ).toEqual(
        program.values.map((value) => program.arms.findIndex((arm) => arm.fits(value as never))),
      );
    }
  });

  test.runIf(!isWide)(
    "it takes at most half of ts-pattern's instantiations",
    async ({ annotate }) => {
      const peer = compile('import { match, P } from "ts-pattern";', programs, theirs);
      await annotate(
        `for each match: ${Math.round(cost / COUNT)}; ts-pattern ${Math.round(peer.cost / COUNT)}`,
      );
      expect(cost).toBeLessThanOrEqual(peer.cost / 2);
    },
  );
});

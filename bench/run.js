import { parseArgs } from "node:util";
import { cases } from "./cases/index.js";
import { contestants } from "./harness/contestants.js";
import { printCase, printMarkdown } from "./harness/report.js";
import { runCase } from "./harness/rounds.js";

const { values: options, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: "string" },
    rounds: { type: "string", default: "3" },
    markdown: { type: "boolean" },
  },
});

function refuse(problem) {
  console.error(problem);
  console.error("usage: node run.js [case filter...] [--only lib,lib] [--rounds N] [--markdown]");
  process.exit(2);
}

function select(what, all, words, matches) {
  const stray = words.find((word) => !all.some((item) => matches(item, word)));
  if (stray !== undefined) {
    refuse(`No ${what} matches "${stray}". There are: ${all.map(({ name }) => name).join(", ")}`);
  }
  return all.filter((item) => words.length === 0 || words.some((word) => matches(item, word)));
}

const rounds = Number(options.rounds);
if (!Number.isInteger(rounds) || rounds < 1) refuse("--rounds takes a positive integer.");

const chosenCases = select("case", cases, filters, ({ name }, word) => name.includes(word));
const chosenContestants = select(
  "library",
  contestants,
  options.only?.split(",") ?? [],
  ({ name, library }, word) => name === word || library === word,
);

const outcomes = [];
for (const benchCase of chosenCases) {
  const entrants = chosenContestants.filter(({ families }) => families.includes(benchCase.family));
  if (entrants.length === 0) continue;
  const baseline = outcomes.find((earlier) => earlier.benchCase.name === benchCase.baseline);
  const outcome = { benchCase, baseline, entries: runCase(benchCase, entrants, rounds) };
  outcomes.push(outcome);
  // With --markdown, standard output is the table alone, so that it can be redirected.
  printCase(outcome, options.markdown ? console.error : console.log);
}
if (options.markdown) printMarkdown(outcomes);
if (outcomes.some(({ entries }) => entries.some(({ failed }) => failed))) process.exitCode = 1;

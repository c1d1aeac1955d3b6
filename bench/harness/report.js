const columns = [
  { title: "with code generation", subject: "sumguard/compiled", admits: () => true },
  { title: "without", subject: "sumguard/portable", admits: (peer) => !peer.generatesCode },
];

function format(figure, unit = "ns") {
  if (unit === "B") return `${Math.round(figure)} B`;
  const [scale, name] = figure >= 1e6 ? [1e6, "ms"] : figure >= 1e3 ? [1e3, "µs"] : [1, "ns"];
  return `${Number((figure / scale).toPrecision(3))} ${name}`;
}

function formatEntry(entry, unit) {
  if (entry === undefined) return "not run";
  if (entry.figure !== undefined) return format(entry.figure, unit);
  return entry.unavailable === undefined ? "FAILED" : "unavailable";
}

const ranked = (entries) =>
  entries.toSorted((a, b) => (a.figure ?? Number.MAX_VALUE) - (b.figure ?? Number.MAX_VALUE));

/** A row with a baseline is held to sumguard's own figure in that row, not to a peer's. */
function compare({ benchCase: { unit, target = 1 }, entries, baseline }, { subject, admits }) {
  const isOurs = ({ contestant }) => contestant.name === subject;
  const isRival = ({ contestant, figure }) =>
    figure !== undefined && contestant.library !== "sumguard" && admits(contestant);
  const ours = entries.find(isOurs);
  const best = baseline ? baseline.entries.find(isOurs) : ranked(entries).find(isRival);
  const ratio = ours?.figure / best?.figure;
  return {
    ours: formatEntry(ours, unit),
    peer: best
      ? `${baseline?.benchCase.name ?? best.contestant.name} ${formatEntry(best, unit)}`
      : "none",
    ratio: Number.isNaN(ratio) ? "n/a" : ratio.toFixed(2) + (ratio > target ? " (over)" : ""),
    target: target.toFixed(1),
  };
}

export function printCase(outcome, print) {
  print(outcome.benchCase.name);
  for (const entry of ranked(outcome.entries)) {
    const figure = formatEntry(entry, outcome.benchCase.unit);
    const problem = entry.failed ?? entry.unavailable ?? "";
    print(`  ${entry.contestant.name.padEnd(18)}${figure.padStart(12)}  ${problem}`.trimEnd());
  }
  for (const column of columns) {
    const { ours, peer, ratio, target } = compare(outcome, column);
    print(
      `  ${column.title}: sumguard ${ours}, best peer ${peer}, ratio ${ratio}, target ${target}`,
    );
  }
  print("");
}

export function printMarkdown(outcomes) {
  console.log("| row | sumguard | best peer | ratio | target |");
  console.log("| --- | ---: | --- | ---: | ---: |");
  for (const column of columns) {
    for (const outcome of outcomes) {
      const { ours, peer, ratio, target } = compare(outcome, column);
      const row = `${outcome.benchCase.name}, ${column.title}`;
      console.log(`| ${row} | ${ours} | ${peer} | ${ratio} | ${target} |`);
    }
  }
}

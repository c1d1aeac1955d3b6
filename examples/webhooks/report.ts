// The activity as text for a terminal.
import type { Activity, Thread } from "./activity.js";

const WIDTH = 80;
const BAR = 30;

/** A title is its writer's text, and must not move the cursor or start a line of the report. */
const printable = (line: string) => line.replace(/\p{Cc}+/gu, " ");

const day = (date: Date) => date.toISOString().slice(0, 10);

function wrap(items: readonly string[], indent: string): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const longer = `${lines.at(-1)} · ${item}`;
    if (lines.length && longer.length <= WIDTH) lines[lines.length - 1] = longer;
    else lines.push(indent + item);
  }
  return lines;
}

const threadLines = ({ heading, labels, deeds }: Thread) => [
  `  ${heading}${labels.map((label) => ` [${label}]`).join("")}`,
  ...wrap(
    [...deeds].map(([deed, times]) => (times > 1 ? `${deed} ×${times}` : deed)),
    "      ",
  ),
];

export function report({ counts, senders, period, threads }: Activity): string {
  const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
  const most = Math.max(...counts.values());
  const days = [...new Set(period?.map(day))].join(" to ");
  const summary = `${total} event${total === 1 ? "" : "s"} by ${[...senders].join(", ")}`;
  return [
    days ? `${summary}, ${days}` : summary,
    "",
    ...[...counts].map(
      ([name, count]) =>
        `  ${name.padEnd(12)} ${String(count).padStart(4)} ${"█".repeat(Math.ceil((BAR * count) / most))}`,
    ),
    ...[...threads].flatMap(([repository, subjects]) => [
      "",
      repository,
      ...[...subjects.values()].flatMap(threadLines),
    ]),
  ]
    .map(printable)
    .join("\n");
}

// Programs of a realistic shape, on which the checker's work is counted.

const times = (count: number, line: (i: number) => string, separator = "\n") =>
  Array.from({ length: count }, (_, i) => line(i)).join(separator);

const IMPORT = 'import * as t from "sumguard";';

/** Every variant has members of its own; every arm reads them, and the result is used. */
export const sumWithMatch = (count: number) => `${IMPORT}
const Event = t.define("Event", {
${times(count, (i) => `  event${i}: { id${i}: t.string, count${i}: t.number },`)}
});
type Event = t.Infer<typeof Event>;
const weigh = (event: Event) =>
  event.match({
${times(count, (i) => `    event${i}: ({ id${i}, count${i} }) => id${i}.length + count${i},`)}
  });
export const built: number = weigh(Event.event0({ id0: "a", count0: 1 }));
export const parsed: number = weigh(Event.parse(null));
`;

const sum = (name: string, count: number) => `const ${name} = t.define("${name}", {
${times(count, (i) => `  v${i}: { ${name}${i}: t.number },`)}
});`;

export const sumWithPatterns = (count: number) => `${IMPORT}
${sum("Event", count)}
export const weigh = (event: t.Infer<typeof Event>): number =>
  t.match(event)
${times(count, (i) => `    .when({ type: "v${i}" }, ({ Event${i} }) => Event${i})`)}
    .exhaustive();
`;

export const pairWithPatterns = (count: number) => `${IMPORT}
${sum("State", count)}
${sum("Event", count)}
export const next = (state: t.Infer<typeof State>, event: t.Infer<typeof Event>): number =>
  t.match([state, event])
${times(count, (i) => times(count, (j) => `    .when([{ type: "v${i}" }, { type: "v${j}" }], ([a, b]) => a.State${i} + b.Event${j})`))}
    .exhaustive();
`;

/** Every struct has keys of its own, is parsed, and has each of its fields read. */
export const structs = (count: number) => `${IMPORT}
${times(
  count,
  (i) => `const Row${i} = t.struct({
  id${i}: t.string,
  count${i}: t.number,
  note${i}: t.optional(t.string),
  tags${i}: t.arrayOf(t.string),
  owner${i}: t.struct({ name${i}: t.string, active${i}: t.boolean }),
});
const row${i}: t.Infer<typeof Row${i}> = Row${i}.parse(null);
export const used${i}: [string, number, string | undefined, string[], boolean] =
  [row${i}.id${i}, row${i}.count${i}, row${i}.note${i}, row${i}.tags${i}, row${i}.owner${i}.active${i}];`,
)}
`;

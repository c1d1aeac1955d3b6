// One model, written for sumguard and for zod, so that their declaration files can be compared.
const range = (count) => Array.from({ length: count }, (_, i) => i);

export const sumguard = {
  header: 'import * as t from "sumguard";',
  text: "t.string",
  names: (names) => `t.define("Kind", ${JSON.stringify(names)})`,
  struct: (fields) => `t.struct({ ${fields} })`,
  sum: (variants) =>
    `t.define("Sum", { ${variants.map(([name, fields]) => `${name}: { ${fields} }`).join()} })`,
  list: (item) => `t.arrayOf(${item})`,
};

export const zod = {
  header: 'import * as z from "zod";',
  text: "z.string()",
  names: (names) => `z.enum(${JSON.stringify(names)})`,
  struct: (fields) => `z.object({ ${fields} })`,
  sum: (variants) =>
    `z.discriminatedUnion("type", [${variants.map(([name, fields]) => `z.object({ type: z.literal("${name}"), ${fields} })`).join()}])`,
  list: (item) => `z.array(${item})`,
};

const sumOf = (library, stem, count, first) =>
  library.sum(range(count).map((i) => [stem + i, i ? `field${i}: ${library.text}` : first]));

/** An enum in a struct, in a sum, in a sum, in a struct, in a sum, in a list. */
export const nested = (library) => `${library.header}
export const Kind = ${library.names(range(8).map((i) => `name${i}`))};
export const Item = ${library.struct("kind: Kind")};
export const A = ${sumOf(library, "a", 4, "inner: Item")};
export const B = ${sumOf(library, "b", 5, "inner: A")};
export const Body = ${library.struct("inner: B")};
export const C = ${sumOf(library, "c", 2, "body: Body")};
export const List = ${library.list("C")};`;

/** A wide sum in a struct, and a value of that. */
export const wide = (library, count) => `${library.header}
export const Event = ${sumOf(library, "event", count, `id: ${library.text}`)};
export const Envelope = ${library.struct("event: Event")};
export const envelope = Envelope.parse(null);`;

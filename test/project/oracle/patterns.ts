// A pattern as source text, with the plainest possible account of what it fits.

export interface Pattern {
  readonly ours: string;
  /** For ts-pattern, where it has the same. */
  readonly theirs?: string;
  fits(value): boolean;
}

export const WILDCARD: Pattern = { ours: "t.unknown", theirs: "P._", fits: () => true };

export const sourceOf = (value: unknown): string => JSON.stringify(value) ?? "undefined";

export const literal = (value: unknown, source = sourceOf(value)): Pattern => ({
  ours: source,
  theirs: source,
  fits: (each) => each === value,
});

export const ofKind = (kind: string): Pattern => ({
  ours: kind === "string" ? "String" : "Number",
  theirs: `P.${kind}`,
  fits: (each) => typeof each === kind,
});

export const ofClass = (Class): Pattern => ({
  ours: Class.name,
  fits: (each) => each instanceof Class,
});

const joined = (parts: Pattern[], ours: (list: string) => string, theirs = ours) => ({
  ours: ours(parts.map((part) => part.ours).join(", ")),
  theirs: theirs(parts.map((part) => part.theirs).join(", ")),
});

export const anyOf = (parts: Pattern[]): Pattern => ({
  ...joined(
    parts,
    (list) => `t.anyOf(${list})`,
    (list) => `P.union(${list})`,
  ),
  fits: (value) => parts.some((part) => part.fits(value)),
});

export const noneOf = (part: Pattern): Pattern => ({
  ours: `t.noneOf(${part.ours})`,
  fits: (value) => !part.fits(value),
});

export const listOf = (parts: Pattern[]): Pattern => ({
  ...joined(parts, (list) => `[${list}]`),
  fits: (list) =>
    Array.isArray(list) &&
    list.length === parts.length &&
    parts.every((part, i) => part.fits(list[i])),
});

export const startingWith = (first: Pattern): Pattern => ({
  ours: `[${first.ours}, t.many(t.unknown)]`,
  fits: (list) => Array.isArray(list) && list.length > 0 && first.fits(list[0]),
});

export const endingWith = (last: Pattern): Pattern => ({
  ours: `[t.many(t.unknown), ${last.ours}]`,
  fits: (list) => Array.isArray(list) && list.length > 0 && last.fits(list.at(-1)),
});

/** The programs have one symbol. */
export const keySource = (key: PropertyKey): string =>
  typeof key === "symbol" ? "[KEY]" : String(key);

export function objectOf(fields: [PropertyKey, Pattern][]): Pattern {
  const parts = fields.map(([key, part]) => ({
    ours: `${keySource(key)}: ${part.ours}`,
    theirs: `${keySource(key)}: ${part.theirs}`,
    fits: (value) => part.fits(value[key]),
  }));
  return {
    ...joined(parts, (list) => `{ ${list} }`),
    fits: (value) =>
      typeof value === "object" && value !== null && parts.every((part) => part.fits(value)),
  };
}

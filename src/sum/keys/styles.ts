// The spellings of a key.

/** A word starts after `_` or `-`, at a capital after a small letter or digit, or at the last capital before a small one. */
const BOUNDARY = /[_-]+|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u;

const lower = (word: string) => word.toLowerCase();
const capital = (word: string) => lower(word).replace(/^./u, (first) => first.toUpperCase());

/** Marks at the ends, as in `_id`, divide no words, and stay. */
const spelled =
  (spell: (word: string, i: number) => string, separator: string) =>
  (key: string): string =>
    key.replace(/[^_-](?:.*[^_-])?/su, (words) => words.split(BOUNDARY).map(spell).join(separator));

export const KEY_STYLES = /* @__PURE__ */ (() => ({
  snake_case: spelled(lower, "_"),
  "kebab-case": spelled(lower, "-"),
  camelCase: spelled((word, i) => (i ? capital : lower)(word), ""),
  PascalCase: spelled(capital, ""),
  SCREAMING_SNAKE_CASE: spelled((word) => word.toUpperCase(), "_"),
}))();

/** How `withKeys` spells each key. */
export type KeyStyle = keyof typeof KEY_STYLES;

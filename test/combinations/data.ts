// Looking into and changing JSON, with no help from the library.

/** Each sample holds this text once, deep inside, to show where a part ends up. */
export const MARK = "mark";
/** In the place of `MARK`, it fits the Type and sets off the rules. */
export const ALARM = "alarm";

type Path = (string | number)[];

const isObject = (value) => typeof value === "object" && value !== null;

function entriesOf(value): [string | number, unknown][] {
  if (Array.isArray(value) || value instanceof Set) return [...value].map((item, i) => [i, item]);
  if (value instanceof Map) return [...value];
  return isObject(value) ? Object.entries(value) : [];
}

/** Every path in a value, with what is there. */
export const partsOf = (value, path: Path = []): [Path, unknown][] => [
  [path, value],
  ...entriesOf(value).flatMap(([key, item]) => partsOf(item, [...path, key])),
];

export const pathTo = (wanted, value): Path | undefined =>
  partsOf(value).find(([, part]) => part === wanted)?.[0];

export const viaJson = (value) => JSON.parse(JSON.stringify(value));

/** A copy of JSON data, with `change` applied to the part at `path`. `undefined` removes a key. */
export function changed(data, [key, ...below]: Path, change) {
  if (key === undefined) return change(data);
  const copy = Array.isArray(data) ? [...data] : { ...data };
  copy[key] = changed(data[key], below, change);
  if (copy[key] === undefined) Reflect.deleteProperty(copy, key);
  return copy;
}

/** The data itself, and for each place in it the usual mistakes: a lost key, one too many, a number as text. */
export const nearMisses = (data): unknown[] => [
  data,
  ...partsOf(data).flatMap(([path, part]) => [
    ...(typeof path.at(-1) === "string" ? [changed(data, path, () => undefined)] : []),
    ...(part?.constructor === Object ? [changed(data, path, (own) => ({ ...own, x: "x" }))] : []),
    ...(typeof part === "number" ? [changed(data, path, String)] : []),
  ]),
];

/** The data as a form sends it. The list that holds `text` has it in row `row`, after rows that were left blank. */
export function asForm(data, text: string, row: number): { form: URLSearchParams; path: Path } {
  const usual = pathTo(text, data) as Path;
  const at = usual.findLastIndex((key) => typeof key === "number");
  const isInList = (path: Path) => usual.slice(0, at + 1).every((key, i) => key === path[i]);
  const moved = (path: Path) => (isInList(path) ? path.with(at, row) : path);
  const fields = partsOf(data)
    .filter(([, part]) => !isObject(part))
    .map(([path, part]) => [moved(path).join("."), String(part)]);
  return { form: new URLSearchParams(fields), path: moved(usual) };
}

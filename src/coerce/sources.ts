// What a form, a query string or the environment holds, as plain data.
import { writeField } from "../support/properties.js";
import {
  isArray,
  isDate,
  isFunction,
  isIterable,
  isObject,
  isPlain,
  isRecord,
  isString,
  isValidDate,
  prototypeOf,
  type Keyed,
} from "../support/values.js";
import { infoOf } from "../value/variant-info.js";

const isFile = (value: unknown): value is Keyed => isObject(value) && isFunction(value.arrayBuffer);

/** Whether a form could have sent this under one name: text, a file, or several of those. */
export function isEntered(value: unknown): boolean {
  const first = isArray(value) ? value[0] : value;
  return isString(first) || isFile(first);
}

/** Nothing was entered: white space, or a file input with no file. */
export const isBlank = (value: unknown): boolean =>
  isString(value) ? !value.trim() : isFile(value) && value.name === "" && value.size === 0;

/** Nearly every value is text or a list of texts. Whether that is blank depends on no Type. */
export const isTextOrList = (value: unknown): boolean => isString(value) || isArray(value);

/** What a file input has as its `files`. It is known by its name, because a test's DOM has a class of its own. */
export const isFileList = (value: unknown): value is ArrayLike<unknown> =>
  isObject(value) && isFunction(value.item) && prototypeOf(value)?.constructor.name === "FileList";

/** What an input that was left blank has as its `valueAsNumber` or its `files`, or gives as a Date. */
export function isUnfilled(value: unknown): boolean {
  if (!isObject(value)) return Number.isNaN(value);
  if (isPlain(value)) return false;
  if (isFileList(value)) return !value.length;
  // `isDate` is slow to say no, and each form as a whole comes here.
  return isFunction(value.getTime) && isDate(value) && !isValidDate(value);
}

/** What form libraries give for radio buttons or checkboxes of which none is chosen. */
export const isUnchosen = (value: unknown): boolean => value === null || value === false;

export type Entry = readonly [name: string, value: unknown];

/** An object in which a repeated name has a list. */
export function recordOf(entries: Iterable<Entry>): Keyed {
  const record: Keyed = {};
  let lists: Set<unknown> | undefined;
  for (const [name, value] of entries) {
    if (!Object.hasOwn(record, name)) writeField(record, name, value);
    else if (lists?.has(record[name]))
      (record[name] as unknown[]).push(value); // As it was made below.
    else (lists ??= new Set()).add((record[name] = [record[name], value]));
  }
  return record;
}

/** A `URLSearchParams`, `FormData`, `Headers` or an object with no class as an object; anything else as it is. */
export function toRecord(value: unknown): unknown {
  if (!isRecord(value) || isPlain(value) || infoOf(value)) return value;
  // The classes that have `append` iterate over pairs.
  if (isFunction(value.append) && isIterable(value)) return recordOf(value as Iterable<Entry>);

  const { constructor } = value as { constructor?: { name: string } };
  return (constructor === Object || !constructor?.name) && !isFunction(value.then)
    ? { ...value }
    : value;
}

export const isHeaders = (value: unknown): boolean =>
  ({}).toString.call(value) === "[object Headers]";

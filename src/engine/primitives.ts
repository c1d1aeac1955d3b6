// A bit for each kind of primitive that a Type gives back unchanged. Containers test these in
// place, which saves a call for most of the values in a payload.

export const STRING = 1;
export const NUMBER = 2;
export const INTEGER = 4;
export const BOOLEAN = 8;
export const NULL = 16;
export const UNDEFINED = 32;
/** As a struct's field, the key may be absent. */
export const ABSENT = 64;
export const OPTIONAL = 96;
export const ANY = 127;

export function hasPrimitive(mask: number, value: unknown): boolean {
  if (typeof value === "string") return (mask & STRING) !== 0;
  if (typeof value === "number")
    return mask & NUMBER
      ? Number.isFinite(value)
      : (mask & INTEGER) !== 0 && Number.isSafeInteger(value);
  if (typeof value === "boolean") return (mask & BOOLEAN) !== 0;
  return value === null ? (mask & NULL) !== 0 : value === undefined && (mask & UNDEFINED) !== 0;
}

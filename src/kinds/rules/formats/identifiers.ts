import type { Check } from "../../../type/static.js";
import { formatOf, spelledAs } from "./format.js";

const UUID =
  /^(?:[\da-f]{8}-[\da-f]{4}-[1-8][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}|0{8}(?:-0{4}){3}-0{12}|f{8}(?:-f{4}){3}-f{12})$/i;

/** A UUID of RFC 9562, in either case: versions 1 to 8, the nil UUID and the max UUID. */
export const uuid: Check<string> = /* @__PURE__ */ formatOf("uuid", "a UUID", (text) =>
  UUID.test(text),
);

/** Any 32 hexadecimal digits in the groups of a UUID, whatever the version and the variant. */
export const guid: Check<string> = /* @__PURE__ */ spelledAs(
  "guid",
  "a GUID",
  /^[\da-fA-F]{8}(?:-[\da-fA-F]{4}){3}-[\da-fA-F]{12}$/,
);

/** A CUID of the first version: `c`, and 24 or more digits and small letters. */
export const cuid: Check<string> = /* @__PURE__ */ spelledAs(
  "cuid",
  "a CUID",
  /^c[\da-z]{24}[\da-z]*$/,
);

/** A Cuid2: 2 to 32 digits and small letters, of which the first is a letter. */
export const cuid2: Check<string> = /* @__PURE__ */ spelledAs(
  "cuid2",
  "a Cuid2",
  /^[a-z][\da-z]{1,31}$/,
);

/** A ULID: 128 bits as 26 characters of Crockford's base 32, in either case. */
export const ulid: Check<string> = /* @__PURE__ */ spelledAs(
  "ulid",
  "a ULID",
  /^[0-7][\dA-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$/,
);

/** A Nano ID of the default alphabet and size: 21 letters, digits, `_` and `-`. */
export const nanoid: Check<string> = /* @__PURE__ */ spelledAs(
  "nanoid",
  "a Nano ID",
  /^[\w-]{21}$/,
);

/** An international telephone number of ITU-T E.164: `+` and up to 15 digits, with no spaces. */
export const e164: Check<string> = /* @__PURE__ */ spelledAs(
  "e164",
  "a telephone number as + and digits",
  /^\+[1-9]\d{1,14}$/,
);

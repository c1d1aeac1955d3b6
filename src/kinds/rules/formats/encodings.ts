import { decodeBase64 } from "../../../support/base64.js";
import { isPlain, isString } from "../../../support/values.js";
import type { Check } from "../../../type/static.js";
import { formatOf, spelledAs } from "./format.js";

/**
 * Any number of groups of four digits, and then `end`. Each digit is spelled out, because with `{4}` V8 keeps
 * each group on its stack, and throws on a few megabytes of text.
 */
const inGroups = (digit: string, end: string) => new RegExp(`^(?:${digit.repeat(4)})*(?:${end})?$`);

/** Base64 of RFC 4648, section 4: the standard alphabet, padded, with no line breaks. */
export const base64: Check<string> = /* @__PURE__ */ formatOf(
  "base64",
  "base64 text",
  (text) =>
    text.length % 4 === 0 &&
    !/[^a-z\d+/]/i.test(text.slice(0, -2) + text.slice(-2).replace(/=+$/, "")),
  [],
  /* @__PURE__ */ inGroups("[A-Za-z0-9+/]", "[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}="),
);

const isBase64url = (text: string) => text.length % 4 !== 1 && !/[^\w-]/.test(text);

/** Base64 of RFC 4648, section 5: the alphabet for URLs, with no padding, as in a JWT. */
export const base64url: Check<string> = /* @__PURE__ */ formatOf(
  "base64url",
  "base64url text",
  isBase64url,
  [],
  /* @__PURE__ */ inGroups("[\\w-]", "[\\w-]{2,3}"),
);

/** Any number of hexadecimal digits, in either case, with no `0x`. */
export const hex: Check<string> = /* @__PURE__ */ spelledAs(
  "hex",
  "hexadecimal digits",
  /^[\da-fA-F]*$/,
);

/** Each byte is read as a character, which leaves the structure of UTF-8 JSON as it is. */
function readPart(part: string): unknown {
  try {
    return JSON.parse(Array.from(decodeBase64(part), (byte) => String.fromCharCode(byte)).join(""));
  } catch {
    return undefined;
  }
}

function isJwt(text: string): boolean {
  const parts = text.split(".", 4);
  if (parts.length !== 3 || !parts.every(isBase64url)) return false;
  const [header, claims] = parts.slice(0, 2).map(readPart);
  return (
    isPlain(header) &&
    isPlain(claims) &&
    isString(header.alg) &&
    (header.alg === "none") === !parts[2]
  );
}

/** A signed or unsecured JSON Web Token of RFC 7519, by its form. The signature is not verified. */
export const jwt: Check<string> = /* @__PURE__ */ formatOf(
  "jwt",
  "a JSON Web Token",
  isJwt,
  [],
  /^[\w-]+\.[\w-]+\.[\w-]*$/,
);

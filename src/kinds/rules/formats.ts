// Strings in a standard form. Long text is split and never backtracked over, so time stays linear.
import { readDate, readTime } from "../../support/calendar.js";
import { demand } from "../../support/errors.js";
import { isString } from "../../support/values.js";
import type { Check } from "../../type/static.js";
import { textRule } from "./rule.js";

const format = (
  name: string,
  expected: string,
  holds: (text: string) => boolean,
  args: string[] = [],
): Check<string> => textRule("format", { name, args }, expected, holds);

const LOCAL_PART = /^[\w.!#$%&'*+/=?^`{|}~-]+$/;
const LABEL = /^[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?$/i;

/** In text this short, no label can be too long. */
const SHORT_EMAIL = 65;
const EMAIL = /^[\w.!#$%&'*+/=?^`{|}~-]+@[a-zA-Z\d]+(?:(?:\.|-+)[a-zA-Z\d]+)*$/;

function isEmail(text: string): boolean {
  if (text.length <= SHORT_EMAIL) return EMAIL.test(text);
  const at = text.indexOf("@");
  const labels = text.slice(at + 1).split(".");
  return at > 0 && LOCAL_PART.test(text.slice(0, at)) && labels.every((label) => LABEL.test(label));
}

/** An e-mail address that `<input type="email">` accepts, by the WHATWG HTML rule. */
export const email: Check<string> = /* @__PURE__ */ format("email", "an e-mail address", isEmail);

declare const URL: new (text: string) => unknown;

/** Encoding an international host takes quadratic time, and no real one is nearly this long. */
const MAX_HOST = 1024;
const SPECIAL_SCHEME = /^(https?|wss?|ftp)$/;

function isUrl(text: string, schemes: readonly string[]): boolean {
  const colon = text.indexOf(":");
  const scheme = text.slice(0, Math.max(colon, 0)).toLowerCase();
  // The parser would repair these, so that the text and the address it leads to would differ.
  if (!schemes.includes(scheme) || /[^!-[\]-~\xa1-\uffff]|\s/.test(text)) return false;
  const authority = /^\/\/([^/?#]*)/.exec(text.slice(colon + 1))?.[1] ?? "";
  if (SPECIAL_SCHEME.test(scheme) && !authority) return false;
  if (authority.length - authority.lastIndexOf("@") > MAX_HOST) return false;
  try {
    new URL(text);
    return true;
  } catch {
    return false;
  }
}

/** What any parser takes: ASCII, with a host that needs no decoding and cannot be read as a number. */
const PLAIN_URL = /^https?:\/\/(?:[a-z\d]+[.-])*[a-z]+(?::\d{1,4})?(?:[/?#][!-[\]-~]*)?$/;

const urlFormat = (name: string, schemes: string[], holds: (text: string) => boolean) =>
  format(
    name,
    `a URL that starts with ${schemes.map((scheme) => `${scheme}:`).join(" or ")}`,
    holds,
    schemes,
  );

const WEB = ["http", "https"];

/** An absolute `http` or `https` URL, by the WHATWG URL Standard, with no spaces or backslashes. */
export const url: Check<string> = /* @__PURE__ */ urlFormat(
  "url",
  WEB,
  (text) => (text.length < MAX_HOST && PLAIN_URL.test(text)) || isUrl(text, WEB),
);

/**
 * An absolute URL with one of the given schemes.
 * @example urlWith("postgres", "postgresql")
 */
export function urlWith(...schemes: string[]): Check<string> {
  demand(
    schemes.length &&
      schemes.every((scheme) => isString(scheme) && /^[a-z][a-z\d+.-]*$/i.test(scheme)),
    'urlWith: expected one or more schemes, with no colon, such as "wss"',
  );
  const allowed = schemes.map((scheme) => scheme.toLowerCase());
  return urlFormat("urlWith", allowed, (text) => isUrl(text, allowed));
}

const UUID =
  /^(?:[\da-f]{8}-[\da-f]{4}-[1-8][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}|0{8}(?:-0{4}){3}-0{12}|f{8}(?:-f{4}){3}-f{12})$/i;

/** A UUID of RFC 9562, in either case: versions 1 to 8, the nil UUID and the max UUID. */
export const uuid: Check<string> = /* @__PURE__ */ format("uuid", "a UUID", (text) =>
  UUID.test(text),
);

const isFullDate = (text: string) => text.length === 10 && readDate(text) !== undefined;

/** A day that exists, as RFC 3339 writes it: `2026-04-30`. */
export const isoDate: Check<string> = /* @__PURE__ */ format(
  "isoDate",
  "a date as YYYY-MM-DD",
  isFullDate,
);

/** A time of RFC 3339, with or without an offset: `09:30:00`, `09:30:00.5+02:00`. */
export const isoTime: Check<string> = /* @__PURE__ */ format(
  "isoTime",
  "a time as hh:mm:ss",
  (text) => !!readTime(text),
);

/** A date and time of RFC 3339, which has an offset: `2026-04-30T09:30:00Z`. */
export const isoDateTime: Check<string> = /* @__PURE__ */ format(
  "isoDateTime",
  "a date and time as YYYY-MM-DDThh:mm:ss, with Z or an offset",
  (text) =>
    isFullDate(text.slice(0, 10)) &&
    /^t/i.test(text.slice(10)) &&
    readTime(text.slice(11))?.hasOffset === true,
);

const isIpv4 = (text: string) =>
  /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/.test(text);

/** An IPv4 address as RFC 3986 writes it: four decimal numbers, with no leading zeros. */
export const ipv4: Check<string> = /* @__PURE__ */ format("ipv4", "an IPv4 address", isIpv4);

/** An IPv6 address of RFC 4291, section 2.2, with no zone, prefix length or brackets. */
export const ipv6: Check<string> = /* @__PURE__ */ format("ipv6", "an IPv6 address", (text) => {
  if (text.length > 45) return false;
  const tail = text.lastIndexOf(":") + 1;
  const halves = (isIpv4(text.slice(tail)) ? `${text.slice(0, tail)}0:0` : text).split("::");
  const groups = halves.flatMap((half) => (half ? half.split(":") : []));
  const complete =
    halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return complete && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
});

/** Base64 of RFC 4648, section 4: the standard alphabet, padded, with no line breaks. */
export const base64: Check<string> = /* @__PURE__ */ format(
  "base64",
  "base64 text",
  (text) =>
    text.length % 4 === 0 &&
    !/[^a-z\d+/]/i.test(text.slice(0, -2) + text.slice(-2).replace(/=+$/, "")),
);

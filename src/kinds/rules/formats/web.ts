// E-mail addresses and URLs.
import { demand } from "../../../support/errors.js";
import { isString } from "../../../support/values.js";
import type { Check } from "../../../type/static.js";
import { formatOf } from "./format.js";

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
export const email: Check<string> = /* @__PURE__ */ formatOf("email", "an e-mail address", isEmail);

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
  formatOf(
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

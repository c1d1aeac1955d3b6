import type { Check } from "../../../type/static.js";
import { formatOf, spelledAs } from "./format.js";

const isIpv4 = (text: string) =>
  /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/.test(text);

/** An IPv4 address as RFC 3986 writes it: four decimal numbers, with no leading zeros. */
export const ipv4: Check<string> = /* @__PURE__ */ formatOf("ipv4", "an IPv4 address", isIpv4);

function isIpv6(text: string): boolean {
  if (text.length > 45) return false;
  const tail = text.lastIndexOf(":") + 1;
  const halves = (isIpv4(text.slice(tail)) ? `${text.slice(0, tail)}0:0` : text).split("::");
  const groups = halves.flatMap((half) => (half ? half.split(":") : []));
  const complete =
    halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return complete && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}

/** An IPv6 address of RFC 4291, section 2.2, with no zone, prefix length or brackets. */
export const ipv6: Check<string> = /* @__PURE__ */ formatOf("ipv6", "an IPv6 address", isIpv6);

const blockOf = (
  name: string,
  version: number,
  isAddress: (text: string) => boolean,
  spelling: RegExp,
) =>
  formatOf(
    name,
    `an IPv${version} address with a prefix length`,
    (text) =>
      text.length < 50 && spelling.test(text) && isAddress(text.slice(0, text.indexOf("/"))),
    [],
    spelling,
  );

/** An `ipv4`, a slash and a prefix length from 0 to 32, as RFC 4632 writes a block. */
export const cidrv4: Check<string> = /* @__PURE__ */ blockOf(
  "cidrv4",
  4,
  isIpv4,
  /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\/(?:3[0-2]|[12]?\d)$/,
);

/** An `ipv6`, a slash and a prefix length from 0 to 128, by RFC 4291, section 2.3. */
export const cidrv6: Check<string> = /* @__PURE__ */ blockOf(
  "cidrv6",
  6,
  isIpv6,
  /^[\da-fA-F]{0,4}:[\da-fA-F:.]+\/(?:12[0-8]|1[01]\d|[1-9]?\d)$/,
);

/** A host's name by RFC 1123, section 2.1: up to 253 characters, in labels of which the last is no number. */
export const hostname: Check<string> = /* @__PURE__ */ spelledAs(
  "hostname",
  "a host name",
  /^(?=.{1,253}$)(?:[a-zA-Z\d](?:[a-zA-Z\d-]{0,61}[a-zA-Z\d])?\.)*(?!\d+$)[a-zA-Z\d](?:[a-zA-Z\d-]{0,61}[a-zA-Z\d])?$/,
);

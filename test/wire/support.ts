import * as t from "sumguard";

/** The message of the error for `input`, or "accepted". */
export const complaint = (type, input, options?) =>
  t
    .validate(type, input, options)
    .match({ success: "accepted", failure: (error) => error.message });

/** The code and path of each issue for `input`. */
export const issuesOf = (type, input) =>
  t.validate(type, input).match({
    success: () => [],
    failure: (error) => error.issues.map(({ code, path }) => [code, ...path]),
  });

/** `value`, after a trip through JSON text. */
export const revived = (type, value) =>
  t.jsonText(type).parse(JSON.stringify(t.encode(type, value)));

export const query = (text) => new URLSearchParams(text);

export const Size = t.define("Size", ["small", "large"]);

export const Link = t.withJSON(t.instanceOf(URL), t.url, {
  encode: (url) => url.href,
  decode: (text) => new URL(text),
});

/** Takes euros, and gives and stores cents. */
export const Cents = t.withJSON(
  t.number.pipe((euros) => Math.round(euros * 100)),
  t.struct({ cents: t.integer }),
  { encode: (cents) => ({ cents }), decode: ({ cents }) => cents },
);

export const ISO = "2026-01-31T09:00:00.000Z";
export const MOMENT = new Date(ISO);

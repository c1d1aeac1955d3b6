import * as t from "sumguard";

/** What arrives when a value is written with this Type. */
export const sent = (type, value): unknown => JSON.parse(JSON.stringify(t.encode(type, value)));

export const issuesOf = (type, input): string[] =>
  t.validate(type, input).match({
    success: [],
    failure: ({ issues }) => issues.map(({ path, message }) => `${path.join(".")}: ${message}`),
  });

import { createNode } from "../../engine/node.js";
import { refuse } from "../../issues/fault.js";
import { isString } from "../../support/values.js";
import type { Type } from "../../type/static.js";
import { typeOf } from "../../type/type.js";

const tidying = (name: string, tidy: (text: string) => string): Type<string> =>
  typeOf(
    createNode("conversion", "tidy", {
      name,
      parse: (value, walk) => (isString(value) ? tidy(value) : refuse(walk, value, "string")),
    }),
  );

/** A string; gives it without the white space at its ends. */
export const trim: Type<string> = /* @__PURE__ */ tidying("trim", (text) => text.trim());

/** A string; gives it in lower case, whatever the locale. */
export const toLowerCase: Type<string> = /* @__PURE__ */ tidying("toLowerCase", (text) =>
  text.toLowerCase(),
);

/** A string; gives it in upper case, whatever the locale. */
export const toUpperCase: Type<string> = /* @__PURE__ */ tidying("toUpperCase", (text) =>
  text.toUpperCase(),
);

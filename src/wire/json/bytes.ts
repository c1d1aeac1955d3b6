import { base64 } from "../../kinds/rules/formats/encodings.js";
import { instanceOf } from "../../kinds/scalars/instances.js";
import { decodeBase64, encodeBase64 } from "../../support/base64.js";
import type { Class } from "../../support/values.js";
import type { Type } from "../../type/static.js";
import { withJSON } from "./json.js";

/** A `Uint8Array`, or a Node `Buffer`. Its JSON form is base64, and `equals` compares its content. */
export const bytes: Type<Uint8Array> = /* @__PURE__ */ (() =>
  withJSON(instanceOf<[Class<Uint8Array>]>(Uint8Array), base64, {
    encode: encodeBase64,
    decode: decodeBase64,
  }))();

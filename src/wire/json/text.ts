import { createNode, nodeOf, type Node } from "../../engine/node.js";
import { failAsSent, findSent } from "../../engine/sent-paths.js";
import type { Walk } from "../../engine/walk.js";
import { FAIL, refuseBy, refuseType } from "../../issues/fault.js";
import { once } from "../../support/memoize.js";
import { isString } from "../../support/values.js";
import type { AnyType, Infer, Type } from "../../type/static.js";
import { typeOf } from "../../type/type.js";
import { withDigits } from "./long-numbers.js";
import { slotReader } from "./reader.js";
import { explainSyntax, type Explanation } from "./syntax.js";

/** JSON as a string, or as bytes in UTF-8 or UTF-16. */
export type JsonText = string | ArrayBuffer | ArrayBufferView;

declare const TextDecoder: new (
  encoding: string,
  options: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };

const refuseText = (walk: Walk, value: unknown, { words, args }: Explanation): typeof FAIL =>
  refuseBy(
    walk,
    value,
    "JSON text",
    "invalid_text",
    { name: "jsonText", args },
    `not valid JSON: ${words}`,
  );

const wrongEncoding = (cause: string): Explanation => ({
  words: `${cause}; save the text as UTF-8`,
  args: ["encoding"],
});

function bytesOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value))
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  // The tag shows an ArrayBuffer, even one from another realm, where `instanceof` would fail.
  return {}.toString.call(value) === "[object ArrayBuffer]"
    ? new Uint8Array(value as ArrayBuffer)
    : undefined;
}

/** JSON starts with an ASCII character, so with no byte-order mark the zero bytes show the encoding. */
function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) return "UTF-32";
  if (first === 0 || (first === 0xfe && second === 0xff)) return "UTF-16BE";
  return second === 0 || (first === 0xff && second === 0xfe) ? "UTF-16LE" : "UTF-8";
}

/** Some engines, and jsdom, have no `TextDecoder`. This throws on what is not UTF-8, as that does. */
const decodeUtf8 = (bytes: Uint8Array) =>
  decodeURIComponent(
    Array.from(bytes, (byte) => `%${byte.toString(16).padStart(2, "0")}`).join(""),
  );

function readText(value: unknown, walk: Walk): string | typeof FAIL {
  if (isString(value)) return value;
  const bytes = bytesOf(value);
  if (!bytes)
    return refuseType(walk, value, "JSON text, as a string or bytes", ["string", "Uint8Array"]);
  const encoding = encodingOf(bytes);
  let decoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    // The platform does not know the encoding, or has no decoder.
  }
  try {
    if (decoder) return decoder.decode(bytes);
    if (encoding === "UTF-8") return decodeUtf8(bytes);
    return refuseText(walk, value, wrongEncoding(`the bytes are ${encoding}`));
  } catch {
    const cause = `the bytes are not ${encoding} (a legacy code page, or cut short?)`;
    return refuseText(walk, value, wrongEncoding(cause));
  }
}

function readJSON(reader: Node, value: unknown, walk: Walk): unknown {
  const marked = readText(value, walk);
  if (marked === FAIL) return FAIL;
  const text = marked.replace(/^\ufeff+/, "");
  walk.work += text.length;
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    return refuseText(walk, value, explainSyntax(text));
  }
  return withDigits(reader, data, text, walk);
}

export function jsonTextNode(inner: Node): Node {
  const reader = once(() => slotReader(inner));
  return createNode("conversion", "jsonText", {
    children: [inner],
    rebuild: ([next]) => jsonTextNode(next as Node),
    traceBack: failAsSent,
    // The text is not parsed again, so the keys are taken to be the ones that `encode` writes.
    locate: (key, _, walk) => findSent([reader()], key, undefined, walk),
    print: () => `JsonText<${inner.print()}>`,
    parse: (value, walk) => readJSON(reader(), value, walk),
  });
}

/**
 * JSON text that holds the Type's JSON form: a string, or bytes in UTF-8 or UTF-16, with or
 * without a byte-order mark.
 * @example jsonText(Config).parse(await readFile("config.json"))
 */
export const jsonText = <T extends AnyType>(type: T): Type<JsonText, Infer<T>> =>
  typeOf(jsonTextNode(nodeOf(type, "jsonText")));

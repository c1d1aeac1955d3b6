import { createNode } from "../../engine/node.js";
import { refuse, refuseBy } from "../../issues/fault.js";
import { DefinitionError, demand } from "../../support/errors.js";
import { isArray, isFunction, isObject, isString, type Class } from "../../support/values.js";
import type { Type } from "../../type/static.js";
import { typeOf } from "../../type/type.js";

interface AnyBlob {
  readonly size: number;
  readonly type: string;
  readonly name?: unknown;
  arrayBuffer(): Promise<ArrayBuffer>;
}

/** The platform's `Blob`, with the name that a `File` has. */
export type Upload = (typeof globalThis extends { Blob: { prototype: infer Blob } }
  ? Blob
  : AnyBlob) & {
  readonly name?: string;
};

/** The options of `file`. */
export interface FileOptions {
  readonly maxBytes?: number | undefined;
  /**
   * Media types such as `"image/*"`, and extensions such as `".csv"`, as in the `accept` attribute of an input.
   * A file must have one of them. The sender states a file's type and name, so they prove nothing.
   */
  readonly types?: readonly string[] | undefined;
}

/** By its tag, because a server or a test may have its own class. */
const isBlob = (value: unknown): value is AnyBlob =>
  isObject(value) &&
  /^\[object (File|Blob)\]$/.test({}.toString.call(value)) &&
  typeof value.size === "number" &&
  isString(value.type) &&
  isFunction(value.arrayBuffer);

const MEDIA_TYPE = /^[^\s/;]+\/[^\s/;]+$/;
const EXTENSION = /^\.[^\s/;,*]+$/;

function hasType({ type, name }: AnyBlob, wanted: string): boolean {
  if (EXTENSION.test(wanted)) return isString(name) && name.toLowerCase().endsWith(wanted);
  const [essence = ""] = type.toLowerCase().split(";");
  return (
    wanted === "*/*" ||
    (wanted.endsWith("/*") ? essence.startsWith(wanted.slice(0, -1)) : essence.trim() === wanted)
  );
}

/**
 * A `File` or a `Blob`.
 * @example file({ maxBytes: 2 ** 20, types: ["image/*", ".pdf"] })
 */
export function file(options?: FileOptions): Type<Upload> {
  const { maxBytes = Infinity, types, ...others } = options ?? {};
  demand(!Object.keys(others).length, "file: the options are maxBytes and types");
  demand(
    typeof maxBytes === "number" && maxBytes >= 0,
    "file: maxBytes must be a number, 0 or more",
  );
  demand(
    types === undefined ||
      (isArray(types) &&
        types.length &&
        types.every((type) => isString(type) && (MEDIA_TYPE.test(type) || EXTENSION.test(type)))),
    'file: types must be a list of media types or extensions, such as "image/png", "image/*" or ".csv"',
  );
  const wanted = types?.map((type) => type.toLowerCase());
  const isWanted = (blob: AnyBlob) => wanted?.some((type) => hasType(blob, type)) ?? true;
  const { Blob } = globalThis as { Blob?: Class };
  return typeOf(
    createNode("leaf", "instanceOf", {
      name: "File",
      isFile: true,
      classes: Blob ? [Blob] : [],
      strict: false,
      builtIn: undefined,
      of() {
        throw new DefinitionError("of: a file is no container");
      },
      holds: (value) => isBlob(value) && value.size <= maxBytes && isWanted(value),
      parse(value, walk) {
        if (!isBlob(value)) return refuse(walk, value, "File");
        if (value.size > maxBytes) {
          const expected = `a file of at most ${maxBytes} bytes`;
          return refuseBy(walk, value, expected, "too_long", {
            name: "maxBytes",
            args: [maxBytes],
          });
        }
        if (!wanted || isWanted(value)) return value;
        const expected = `a file of type ${wanted.join(" or ")}`;
        return refuseBy(walk, value, expected, "invalid_format", {
          name: "types",
          args: [...wanted],
        });
      },
    }),
  );
}

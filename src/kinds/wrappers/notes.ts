// Words attached to a Type, which change no verdict.
import { nodeOf } from "../../engine/node.js";
import { branch, FAIL, fail } from "../../issues/fault.js";
import type { Message } from "../../issues/issue.js";
import { demand } from "../../support/errors.js";
import { isFunction, isPlain, isString } from "../../support/values.js";
import type { Alike, AnyType } from "../../type/static.js";
import { typeOf } from "../../type/type.js";
import { copy } from "../../value/copy.js";
import { wrapperNode } from "./wrapper.js";

/**
 * The Type, with your own message for its issues. One further inside wins, and a passed limit
 * keeps its own.
 * @example withMessage(email, "Enter an e-mail address")
 */
export function withMessage<T extends AnyType>(type: T, message: Message): Alike<T> {
  demand(
    isString(message) || isFunction(message),
    "withMessage: expected a string, or a function that gives one",
  );
  return typeOf(
    wrapperNode("withMessage", nodeOf(type, "withMessage"), (inner) => ({
      message,
      delegate: inner,
      parse(value, walk) {
        const output = inner.parse(value, walk);
        return output === FAIL ? fail(walk, branch(walk, undefined, undefined, message)) : output;
      },
    })),
  );
}

/** What `annotate` attaches. Keys of your own are welcome. */
export interface Annotations {
  readonly title?: string;
  readonly description?: string;
  readonly examples?: readonly unknown[];
  readonly deprecated?: boolean;
  /** For OpenAPI: a field that only replies have. It changes no verdict. */
  readonly readOnly?: boolean;
  /** For OpenAPI: a field that only requests have. It changes no verdict. */
  readonly writeOnly?: boolean;
  /** What `toJSONSchema` and `toolSchema` write for this Type, instead of working it out. */
  readonly jsonSchema?: Readonly<Record<string, unknown>>;
  readonly [key: string]: unknown;
}

/**
 * The Type, with notes for `describe` and `toJSONSchema`.
 * @example annotate(email, { title: "Work e-mail" })
 */
export function annotate<T extends AnyType>(type: T, annotations: Annotations): Alike<T> {
  demand(isPlain(annotations), "annotate: expected an object of annotations");
  const kept = Object.freeze(copy(annotations) as Annotations); // A copy has the same type.
  return typeOf(
    wrapperNode("label", nodeOf(type, "annotate"), (delegate) => ({
      annotations: kept,
      delegate,
    })),
  );
}

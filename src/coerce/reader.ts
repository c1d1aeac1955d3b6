// The pass that makes a Type accept values as people type them.
import { firstChild, isTidying, unwrap } from "../engine/inspect.js";
import type { Node } from "../engine/node.js";
import { composeNode } from "../engine/operators/compose.js";
import { byKind } from "../engine/pass.js";
import { mapChildren, rewriter, withChildren, type Rewrite } from "../engine/rewrite.js";
import { attempt, type Walk } from "../engine/walk.js";
import { FAIL } from "../issues/fault.js";
import { adapter, convertBefore, routeNode } from "../kinds/conversions/conversion.js";
import { optionalNode } from "../kinds/wrappers/absence.js";
import { once } from "../support/memoize.js";
import { isString } from "../support/values.js";
import { anything, keep, rewriteInner } from "../wire/output.js";
import { besideDefault, readItsOwnWay } from "../wire/reading.js";
import { ticked } from "./blanks.js";
import { readChoice, coercedUnion, coercedVariants } from "./choices.js";
import {
  coercedIterable,
  coercedKeyed,
  coercedList,
  coercedRest,
  coercedSet,
  coercedTuple,
} from "./collections.js";
import { among, regroup } from "./flat-names.js";
import { asGroup } from "./groups.js";
import {
  readBoolean,
  readClockText,
  readNumber,
  readString,
  readDateText,
  readWhole,
  type Zone,
} from "./scalars.js";
import { isFileList, toRecord } from "./sources.js";

type ReadText = (text: string, walk: Walk) => unknown;

const fromText = (read: ReadText) => (node: Node) =>
  adapter(node, (value, walk) => (isString(value) ? read(value, walk) : value));

const fromWord = (read: ReadText) => fromText((text, walk) => read(text.trim(), walk));

const takesFiles = ({ isFile, classes }: Node<"instanceOf">) =>
  isFile ?? classes.every(({ name }) => name === "File" || name === "Blob");

/** Several files stay a list, to be refused. */
const onlyFile = (value: unknown) => (isFileList(value) && value.length === 1 ? value[0] : value);

function coercedRecord(node: Node, coerce: Rewrite): Node {
  const names = among([node], true);
  const record = mapChildren(node, (field) => asGroup(field, coerce(field)));
  return convertBefore(record, (value, walk) => regroup(value, names, walk));
}

/** What a Type accepts before any code of the user's has its say, and with no fallback. */
const outlineOf: Rewrite = /* @__PURE__ */ rewriter((node, outline) => {
  if (node.kind === "withFallback" || node.kind === "withRule") return outline(firstChild(node));
  if (!node.callsUser) return undefined;
  if (node.kind === "withDefault") return optionalNode(outline(firstChild(node)));
  const opaque = node.role === "conversion" || node.role === "rule" || node.sealed;
  if (opaque || node.kind !== "compose") return opaque ? anything : undefined;
  const end = node.children.findIndex((step) => step.callsUser);
  return composeNode(node.children.slice(0, end + 1).map(outline));
});

/** If a user's step returns a value that already fits the next Type, that value is left alone. */
function coercedPipe(node: Node, coerce: Rewrite): Node {
  const isStep = (step: Node) =>
    unwrap(step).role === "conversion" && !isTidying(step) && step.kind !== "withFallback";
  const first = node.children.findIndex((step) => step.kind !== "lazy" && isStep(step));
  const steps = node.children.map((step, i) => {
    if (first < 0 || i <= first || coerce(step) === step) return coerce(step);
    return routeNode(step, [step, coerce(step)], (value, walk) =>
      attempt(outlineOf(step), value, walk) === FAIL ? coerce(step) : step,
    );
  });
  return withChildren(node, steps);
}

const orNull = (node: Node, coerce: Rewrite) =>
  adapter(mapChildren(node, coerce), (value) => value ?? null);

const fromSource = (node: Node, coerce: Rewrite) => adapter(mapChildren(node, coerce), toRecord);

/** These have no spelling as text, or only pass the value on to their children. */
type NotCoerced =
  | ("opaque" | "undefined" | "nil" | "unknown" | "never" | "map" | "iterable" | "required")
  | ("readonly" | "lazy" | "label" | "modifier" | "withRule" | "withMessage" | "route" | "step")
  | ("standard" | "withFallback" | "conversion" | "placeholder");

export function coercer(zone: Zone): Rewrite {
  const [text, amount] = [fromText(readString), fromWord(readNumber)];
  const date = fromWord((word, walk) => readDateText(word, walk, zone));
  function instances(node: Node<"instanceOf">, coerce: Rewrite): Node {
    if (takesFiles(node)) return adapter(node, onlyFile);
    if (node.builtIn === "date") return date(node);
    return node.builtIn === "set" ? coercedSet(node, coerce) : node;
  }
  return rewriter(
    byKind<Node, Rewrite, NotCoerced>({
      string: text,
      tidy: text,
      text,
      length: text,
      format: (node) =>
        fromWord(
          node.name === "isoTime" || node.name === "isoDateTime" ? readClockText : readString,
        )(node),
      refine: (node) => (node.isFormat ? fromWord(readString)(node) : node),
      rest: coercedRest,
      compose: coercedPipe,
      number: amount,
      numeric: amount,
      multipleOf: amount,
      bound: (node) => (node.builtIn ? date : amount)(node),
      integer: fromWord((word, walk) => readNumber(word, walk, true)),
      bigint: fromWord(readWhole),
      boolean: (node) => adapter(fromWord(readBoolean)(node), ticked),
      date,
      instanceOf: instances,
      literal(node) {
        const choice = fromText((word, walk) => readChoice(node.args, word, walk))(node);
        return node.args.includes(true) ? adapter(choice, ticked) : choice;
      },
      null: orNull,
      admitting: (node, coerce) => (node.name === "nullable" ? orNull : mapChildren)(node, coerce),
      withDefault: besideDefault,
      union: coercedUnion,
      sum: coercedVariants,
      variant: coercedVariants,
      intersection(node, coerce) {
        const locate = once(() => among(node.children, false));
        return adapter(mapChildren(node, coerce), (value, walk) => regroup(value, locate(), walk));
      },
      record: coercedRecord,
      array: coercedList,
      arrayOf: coercedList,
      sequence: coercedList,
      iterableOf: coercedIterable,
      tuple: coercedTuple,
      set: coercedSet,
      setOf: coercedSet,
      hashOf: coercedKeyed,
      mapOf: coercedKeyed,
      object: fromSource,
      entries: fromSource,
      withJSON: readItsOwnWay,
      json: rewriteInner,
      devOnly: rewriteInner,
      not: keep,
      containerOf: keep,
      jsonText: keep,
      coerce: keep,
    }),
  );
}

// Sums, variants and named structs. The usual value is handled in line, and any other by the closure.
import { hasForeignLayout, isNamedStruct, sumInfoOf, tagKeyOf } from "../../engine/inspect.js";
import type { Node } from "../../engine/node.js";
import { createWalk } from "../../engine/walk.js";
import { copyFinderOf } from "../../sum/layout/copies.js";
import { sentVariantsOf } from "../../sum/layout/envelopes.js";
import { isInherited } from "../../support/properties.js";
import { converted } from "../../value/converted.js";
import { INFO } from "../../value/variant-info.js";
import { isRecordCode, quote } from "../source.js";
import { branches, emitChecked, isPredicate, type Site } from "./scope.js";
import { emitSwitches, MAX_CASES, type Dispatch } from "./switches.js";

/** Whether the input is an object, and neither an instance nor a converted plain variant. */
function isData(node: Node<"sum" | "variant">, { scope, input }: Site): string {
  const isNoInstance = `${isRecordCode(input)} && ${input}[${scope.name(INFO)}] === undefined`;
  return sumInfoOf(node).notesConverted
    ? `${isNoInstance} && !${scope.name(converted)}.has(${input})`
    : isNoInstance;
}

/** The conditions, if any are needed, that leave a plain copy of a variant to the closure. */
function isNoCopy(node: Node, tagKey: string, { scope, input }: Site): string[] {
  const findCopy = hasForeignLayout(node) && copyFinderOf(node);
  if (!findCopy) return [];
  const ownTagKey = node.info.tag ?? "";
  // A copy has only its own tag and its members. If none of those is under `tagKey`, it fits no case of the switch.
  const copyKeys = [ownTagKey, ...node.sentVariants().flatMap((sent) => sent.node.keys)];
  if (!copyKeys.includes(tagKey)) return [];
  const ownTag = `${input}[${quote(ownTagKey)}]`;
  return [`(${ownTag} === undefined || ${scope.name(findCopy)}(${input}) === undefined)`];
}

/** A variant's reader is made, and compiled, when data first names that variant. */
const emitReader = (reader: () => Node, site: Site) =>
  emitChecked(site, `${site.scope.later(reader)}.parse(${site.input}, walk)`);

export function emitVariants(node: Node<"sum" | "variant">, site: Site): string {
  const { scope, input, onFail } = site;
  const callClosure = () => scope.callClosure(node, input, onFail);
  if (isPredicate(scope)) return callClosure();
  const tagKey = tagKeyOf(node);
  if (isNamedStruct(node))
    return branches(
      scope,
      [[isData(node, site), () => emitReader(node.record, site)]],
      callClosure,
    );

  // A fallback with a member may have to keep the whole input, so its tag is left to the closure.
  const variants = sentVariantsOf(node).filter(({ keepsInput }) => !keepsInput);
  if (tagKey === undefined || isInherited(tagKey) || variants.length > MAX_CASES)
    return callClosure();
  const memberless = variants
    .filter((sent) => !sent.node.keys.length)
    .map(({ node: variant, envelope }) => {
      const instance = variant.builder.build([], {}, createWalk());
      return { envelope, instance, write: () => scope.name(instance) };
    });
  const bareTags: Dispatch = {
    guard: `typeof ${input} === "string"`,
    subject: input,
    arms: memberless
      .filter(({ envelope }) => envelope.readsBareTag)
      .map(({ envelope, write }) => [envelope.tag, write]),
  };
  const data: Dispatch = {
    guard: [isData(node, site), ...isNoCopy(node, tagKey, site)].join(" && "),
    subject: `${input}[${quote(tagKey)}]`,
    arms: variants.map(({ envelope, reader }) => [envelope.tag, () => emitReader(reader, site)]),
  };
  const instances: Dispatch = {
    guard: `typeof ${input} === "object"`,
    subject: input,
    arms: memberless.map(({ instance, write }) => [instance, write]),
  };
  return emitSwitches(node, site, [bareTags, data, instances], callClosure);
}

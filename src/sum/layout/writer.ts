// From a variant to the data of another form.
import type { Envelope, SentVariant } from "../../engine/kinds.js";
import type { Node } from "../../engine/node.js";
import type { Rewrite } from "../../engine/rewrite.js";
import { attempt, type Walk } from "../../engine/walk.js";
import { FAIL, refuse, report } from "../../issues/fault.js";
import { conversionNode, routeNode } from "../../kinds/conversions/conversion.js";
import { readField } from "../../support/properties.js";
import { isRecord, isString } from "../../support/values.js";
import { toData } from "../../value/data.js";
import { byKey, infoOf, type Instance } from "../../value/variant-info.js";
import { listingNode } from "../blueprint.js";
import { writeUnknown } from "../fallback.js";

function dataOf(
  { node, tag, wireKeys }: SentVariant,
  envelope: Envelope,
  values: unknown[],
): unknown {
  const { length } = values;
  const members = byKey(wireKeys, values);
  const content = !length
    ? undefined
    : !node.info.positional
      ? members
      : length > 1
        ? values
        : values[0];
  switch (envelope.kind) {
    case "own":
    case "internal":
      return envelope.tag === undefined ? members : { [envelope.tag]: tag, ...members };
    case "adjacent":
      return { [envelope.tag]: tag, [envelope.content]: content };
    case "external":
      return length ? { [tag]: content ?? null } : tag;
    case "untagged":
      return content ?? null;
  }
}

/** The tag that a reader would find. */
function tagIn({ kind, tag }: Envelope, data: unknown): unknown {
  if (tag !== undefined) return isRecord(data) ? readField(data, tag) : undefined;
  const keys = isRecord(data) ? Object.keys(data) : [];
  return kind === "external" && isString(data) ? data : keys.length === 1 ? keys[0] : undefined;
}

const refuseData = (walk: Walk, value: unknown, { node }: SentVariant, outcome: string) =>
  refuse(walk, value, "a value that survives JSON", "custom", `${node.name} would ${outcome}`);

/** Gives the data, unless another variant would claim it. */
function unclaimed(
  layout: Node<"laidOut">,
  sent: SentVariant,
  written: unknown,
  walk: Walk,
): unknown {
  const { bodies, reading, arrangement } = layout;
  const { envelope, variants } = arrangement;
  const nameOf = (tag: unknown) => variants.find((each) => each.tag === tag)?.node.name;
  const data = toData(written) ?? null;
  if (envelope.kind !== "untagged") {
    const tag = tagIn(envelope, data);
    if (bodies.has(tag)) return refuseData(walk, data, sent, `come back as ${String(nameOf(tag))}`);
    return isString(tag) || typeof tag === "number"
      ? data
      : refuseData(walk, data, sent, "have no tag");
  }
  for (const [tag, body] of bodies) {
    if (tag === sent.tag) break;
    if (attempt(reading(body), data, walk) !== FAIL)
      return refuseData(walk, data, sent, `come back as ${String(nameOf(tag))}`);
    if (walk.fault.final) return report(walk, walk.fault);
  }
  return data;
}

export function layoutWriter(layout: Node<"laidOut">, write: Rewrite): Node {
  const { envelope, variants, instances } = layout.arrangement;
  const writers = variants.map((sent) => {
    const { info, children } = sent.node;
    const keepsInput = !layout.bodies.has(sent.tag);
    return conversionNode({
      original: sent.node,
      from: listingNode(info, "strip", children.map(write)),
      convert(output, walk, variant) {
        const values = output as unknown[]; // As a listing gives.
        if (envelope.kind === "own" && !values.length) return info.encode(variant as Instance);
        if (envelope.kind === "own" && keepsInput)
          return writeUnknown(info, {
            [envelope.tag as string]: info.name,
            ...byKey(info.keys, values),
          });
        const data = keepsInput ? values[0] : dataOf(sent, envelope, values);
        return keepsInput || envelope.kind === "untagged"
          ? unclaimed(layout, sent, data, walk)
          : data;
      },
    });
  });
  return routeNode(layout, writers, (value, walk) => {
    const info = infoOf(value);
    const at = variants.findIndex(
      ({ node }) => node.info.sum.id === info?.sum.id && node.info.name === info?.name,
    );
    return writers[at] ?? refuse(walk, value, instances.name);
  });
}

// The JSON Schema of a sum or named struct in another form.
import type { Envelope, SentVariant } from "../engine/kinds.js";
import type { Node } from "../engine/node.js";
import { mayBeAbsent } from "../kinds/records/presence.js";
import { printKey } from "../value/print.js";
import { slotSchema, tupleSchema, type Context } from "./context.js";
import { anyOf, both, nothing, type JsonSchema } from "./logic.js";
import { membersSchema, ownFormSchema, refuseRules } from "./objects.js";

const placeOf = ({ node }: SentVariant) => `.${printKey(node.info.name)}`;

function contentSchema(sent: SentVariant, context: Context): JsonSchema {
  const { node, wireKeys } = sent;
  const [only, second] = node.children;
  if (!only) return context.dialect.constants([null]);
  if (!node.info.positional) return membersSchema(node, wireKeys, context, placeOf(sent));
  refuseRules(node, context);
  return second ? tupleSchema(node, context) : slotSchema(only, context, placeOf(sent));
}

function variantSchemas(sent: SentVariant, envelope: Envelope, context: Context): JsonSchema[] {
  const { node, tag, wireKeys } = sent;
  const { dialect, isInput } = context;
  const [only, second] = node.children;
  switch (envelope.kind) {
    case "own":
    case "internal":
      return [membersSchema(node, wireKeys, context, placeOf(sent), [envelope.tag, tag])];
    case "adjacent": {
      const isOmissible = !only || (node.info.positional && !second && mayBeAbsent(only));
      const content = (only ?? isInput) && { [envelope.content]: contentSchema(sent, context) };
      return [
        {
          type: "object",
          properties: { [envelope.tag]: dialect.constants([tag]), ...content },
          required: [envelope.tag, ...(isOmissible ? [] : [envelope.content])],
          ...(node.unknownKeys === "reject" && { additionalProperties: false }),
        },
      ];
    }
    case "external": {
      const properties = { [tag]: contentSchema(sent, context) };
      const keyed = { type: "object", properties, required: [tag], additionalProperties: false };
      return only ? [keyed] : [dialect.constants([tag]), ...(isInput ? [keyed] : [])];
    }
    case "untagged":
      return [contentSchema(sent, context)];
  }
}

/** The inputs whose tag is none of `tags`. */
function unknownTagSchemas({ kind, tag: key }: Envelope, tags: (string | number)[]): JsonSchema[] {
  if (kind === "untagged") return [{}];
  const others: JsonSchema = tags.length ? { not: { enum: tags } } : {};
  if (key !== undefined) {
    const tag = { anyOf: [{ type: "string" }, { type: "number" }], ...others };
    return [{ type: "object", properties: { [key]: tag }, required: [key] }];
  }
  const properties = Object.fromEntries(tags.map((tag) => [tag, nothing()]));
  return [
    { type: "string", ...others },
    { type: "object", minProperties: 1, maxProperties: 1, properties },
  ];
}

export function layoutSchema(
  { arrangement, bodies }: Node<"laidOut">,
  context: Context,
): JsonSchema {
  const { envelope, variants, fallback } = arrangement;
  if (envelope.kind === "own") return ownFormSchema(variants, context, fallback);
  const tagged = variants.filter(({ tag }) => bodies.has(tag));
  const options = tagged.flatMap((sent) => variantSchemas(sent, envelope, context));
  const keeper = variants.find(({ tag }) => !bodies.has(tag));
  const unknown = unknownTagSchemas(
    envelope,
    tagged.map(({ tag }) => tag),
  );
  if (keeper) {
    const kept = slotSchema(keeper.node.children[0] as Node, context, placeOf(keeper));
    options.push(...unknown.map((schema) => both(schema, kept)));
  } else if (fallback !== undefined && context.isInput && envelope.kind !== "untagged")
    options.push(...unknown);
  return envelope.kind === "untagged" || options.length < 2 ? anyOf(options) : { oneOf: options };
}

// The Type of one variant or named struct. It reads the variant's own form, whatever its sum's layout.
import { createNode, type Node } from "../engine/node.js";
import { refuseTag } from "../engine/operators/tags.js";
import { exactly } from "../engine/records/spelling.js";
import type { Spelling, VariantBuilder } from "../engine/records/types.js";
import { failAsSent, findSent } from "../engine/sent-paths.js";
import { warmed } from "../engine/tier.js";
import type { Parser } from "../engine/walk.js";
import { FAIL, refuse, refuseType } from "../issues/fault.js";
import { once } from "../support/memoize.js";
import { readField } from "../support/properties.js";
import { isRecord, type Keyed } from "../support/values.js";
import { signatureOf } from "../value/converted.js";
import { belongsTo } from "../value/variant-info.js";
import { readerOf } from "../wire/json/reader.js";
import { outputOf } from "../wire/output.js";
import { asDeclared, membersNode } from "./members.js";

type Variant = Node<"variant">;

/** How a variant differs from its declaration. */
export type Changes = Partial<Pick<Variant, "instances" | "adapt" | "write">> & {
  readonly spelling?: Spelling;
};

/** The Type that reads a variant from data, given that Type as it was declared. */
export const readerFor = ({ adapt }: Changes, body: Node): Node => readerOf(adapt?.(body) ?? body);

/** Checks an instance again, unless it is known to have been built from checked members. */
function instanceParser(builder: VariantBuilder, members: readonly Node[]): Parser {
  const { info, unknownKeys } = builder;
  // A declared variant holds outputs of its members' Types. A Maybe or a Result holds inputs.
  const record = once(() =>
    membersNode(
      builder,
      builder.owns ? members.map(outputOf) : members,
      asDeclared(info, unknownKeys),
    ),
  );
  return (value, walk) => {
    const instance = value as Keyed; // The caller has found its signature.
    if (builder.owns?.(instance)) return instance;
    const output = warmed(record()).parse(instance, walk);
    // A copy that Immer has made must be built anew, to have the setters and the mark of a real one.
    if (output === FAIL || builder.owns) return output;
    return info.keys.every((key) => Object.is((output as Keyed)[key], instance[key]))
      ? instance
      : output;
  };
}

export function variantNode(
  builder: VariantBuilder,
  members: readonly Node[],
  changes: Changes = {},
): Variant {
  const { info, unknownKeys } = builder;
  const { sum, name, keys, label } = info;
  const { instances, adapt, write, spelling = exactly(keys) } = changes;
  const record = once(() =>
    readerFor(
      changes,
      membersNode(builder, members, { ...asDeclared(info, unknownKeys), spelling }),
    ),
  );
  const parseInstance = instanceParser(builder, members);
  return createNode("container", "variant", {
    name: label,
    children: members,
    // A declared variant reads and writes its own members. Maybe and Result leave that to the passes.
    sealed: typeof sum.id === "object" || instances !== undefined,
    converts: true,
    callsUser: !!builder.rule || !!builder.callsUser || members.some((member) => member.callsUser),
    info,
    builder,
    keys,
    spelling,
    unknownKeys,
    instances,
    adapt,
    record,
    write,
    shape: { name, roster: { tag: sum.tag } },
    // No pass goes into a sealed variant. To change one, see changed-variants.ts.
    rebuild: (next) => variantNode(builder, next),
    traceBack: failAsSent,
    locate: (key, input, walk) => findSent([record()], key, input, walk),
    parse(value, walk) {
      if (value === name && sum.tag !== undefined && !keys.length)
        return builder.build([], value, walk);
      if (!isRecord(value))
        return refuseType(walk, value, value === name ? `${label} with its members` : label, [
          label,
        ]);
      const given = signatureOf(value, sum);
      if (given) {
        if (!belongsTo(given, sum) || given.name !== name) return refuse(walk, value, label);
        return instances ? instances.parse(value, walk) : parseInstance(value, walk);
      }
      if (sum.tag !== undefined && readField(value, sum.tag) !== name)
        return refuseTag(walk, readField(value, sum.tag), [name], sum.tag);
      return warmed(record()).parse(value, walk);
    },
  });
}

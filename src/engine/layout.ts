// Where a sum's tag and members are in JSON. Each layout is resolved to this data when it is
// declared, so what reads, writes or describes a sum need not know which layouts there are.
import { readField } from "../support/properties.js";
import { isRecord } from "../support/values.js";
import type { Node } from "./node.js";
import type { Parser, Walk } from "./walk.js";

export type Tag = string | number | boolean;

/**
 * How one variant is sent. For `circle: { r: number }`:
 *
 *   { "t": "circle", "r": 1 }            tagKey "t"
 *   { "t": "circle", "c": { "r": 1 } }   tagKey "t", contentKey "c"
 *   { "circle": { "r": 1 } }             contentKey "circle"
 *   { "r": 1 }                           neither
 */
export interface Envelope {
  readonly tag: Tag;
  readonly tagKey?: string | undefined;
  readonly contentKey?: string | undefined;
  /** The members under their keys, the only member by itself, a list of the members, or nothing. */
  readonly content: "members" | "member" | "list" | "none";
  /** Whether the tag may come alone. For a fallback, whether an unknown tag may. */
  readonly readsBareTag: boolean;
  readonly writesBareTag: boolean;
}

/** A variant in its envelope. */
export interface SentVariant {
  readonly node: Node<"variant">;
  readonly envelope: Envelope;
  /** Whether it is a fallback whose member keeps the whole input. It then has no tag of its own. */
  readonly keepsInput: boolean;
  /** The Type of the whole input, apart from the JSON forms in it. It builds the variant. */
  readonly body: () => Node;
  /** The body, made to read those JSON forms too. */
  readonly reader: () => Node;
}

export interface Layout {
  /** Whether it is the sum's own, `{ type, ...members }`, and not one from `withLayout`. */
  readonly isOwn: boolean;
  /** The key of the tag. With none, the tag is the object's only key, unless `isTagged` is false. */
  readonly tagKey: string | undefined;
  readonly isTagged: boolean;
  /** What `typeof` may give for a tag. A value of any other type is no tag, even to a fallback. */
  readonly tagTypes: readonly string[];
  /** One for each variant. */
  readonly envelopes: readonly Envelope[];
  readonly codec: Codec;
}

/** The code that runs a layout. The own layout has a small one, so a bundle without `withLayout` lacks the other. */
export interface Codec {
  readonly partsOf: (
    variant: Node<"variant">,
    envelope: Envelope,
    keepsInput: boolean,
  ) => Pick<SentVariant, "body" | "reader">;
  /** Reads whatever is not an instance of the sum. */
  readonly parserOf: (sum: Node<"sum">) => Parser;
  /** The Types that may have read an input. */
  readonly readersOf: (sum: Node<"sum">, input: unknown) => readonly Node[];
  /**
   * Gives the data to store for a variant, or `FAIL` if that would be read back as another variant.
   * @param usual The variant in its envelope.
   */
  readonly finish: (
    sum: Node<"sum">,
    sent: SentVariant,
    usual: unknown,
    members: unknown[],
    walk: Walk,
  ) => unknown;
}

/** The tag that data has under a layout, if it has any. */
export function tagIn(
  { isOwn, tagKey, isTagged, tagTypes, envelopes }: Layout,
  data: unknown,
): unknown {
  if (!isTagged) return undefined;
  if (tagTypes.includes(typeof data)) return isOwn || tagKey === undefined ? data : undefined;
  if (!isRecord(data)) return undefined;
  if (tagKey !== undefined) return readField(data, tagKey);
  const [key, other] = Object.keys(data);
  if (other !== undefined) return undefined;
  // As a key, a number is written in digits.
  return envelopes.find(({ contentKey }) => contentKey === key)?.tag ?? key;
}

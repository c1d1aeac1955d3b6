// Where a law does not hold. The manual lists each of these.
import type { Chain } from "./chains.js";
import type { Trait } from "./features.js";

export type Claim =
  | "order"
  | "binding"
  | "binding of a parameter"
  | "binding of self"
  | "neutrality"
  | "encode"
  | "null"
  | "an output"
  | "toPlain"
  | "structuredClone"
  | "paths"
  | "paths in a form"
  | "serializer";

type Has = (name: string, trait: Trait) => boolean;

export function isExcepted(claim: Claim, { seed, names }: Chain, has: Has): boolean {
  const uses = (...wanted: string[]) => names.some((name) => wanted.includes(name));
  const isFollowedBy = (inner: string, isOuter: (name: string) => boolean) =>
    uses(inner) && names.slice(names.indexOf(inner) + 1).some(isOuter);

  switch (claim) {
    case "order":
      // `keyOf` gives a Type of names, and a key that was given is not a key of the field.
      return uses("keyOf") || (uses("fieldsOf") && uses("withKeys given"));
    case "binding":
      // A sum or a class binds the placeholders in its own members, and no outer one does.
      return uses(...DECLARATIONS);
    case "binding of a parameter":
      // Data that 0.2.0 stored for such an option lacks the field, so it is still read without.
      return isFollowedBy("union", (name) => name === "extend" || name === "required");
    case "binding of self":
      // An enum has no members to hold itself in.
      return seed.endsWith("enum");
    case "encode":
      // It throws rather than lose a field that a form or a step of the user's was not written for.
      return (
        isFollowedBy("withJSON", (name) => has(name, "derivation")) ||
        isFollowedBy("pipe", (name) => name === "intersection") ||
        (uses("withJSON") && isFollowedBy("intersection", (name) => name === "pipe")) ||
        isExcepted("null", { seed, names }, has)
      );
    case "null":
      // An untagged variant with no members is written as `null`, which may mean something else outside.
      return (
        seed.endsWith("enum") &&
        isFollowedBy("withLayout untagged", (name) => /optional|nullable|maybe/.test(name))
      );
    case "toPlain":
      // With no tag, a fallback that keeps its input could have written the copy itself.
      return (
        uses("maybe") && isFollowedBy("sum with a fallback", (name) => name.endsWith("untagged"))
      );
    case "structuredClone":
      // The platform copies only the name and message of an Error.
      return uses("error") || isExcepted("toPlain", { seed, names }, has);
    case "paths":
      // Only the user's `decode` knows where a part of its result was sent.
      // And with no tag, a Maybe inside a Maybe is read as a plain copy of the outer one.
      return uses("withJSON") || names.join() === "maybe,maybe,withLayout untagged";
    case "paths in a form":
      // A form sends a Map under its keys, and not as the pairs that JSON has.
      // And under `coerce`, a side inside a union or `nullable` does not pool its keys with the others.
      return (
        uses("mapOf") ||
        (uses("deepStrict", "struct that rejects") &&
          uses("intersection") &&
          (uses("nullable") ||
            (seed === "sum" &&
              names.some((name) => has(name, "derivation") && name !== "deepStrict"))))
      );
    case "serializer":
      // What a step gives has no schema, so nothing tells a serializer to prefer that option.
      // And the serializer cannot merge `null` with an object.
      return (
        isFollowedBy("pipe", (name) => name === "union") ||
        isFollowedBy("nullable", (name) => name === "intersection")
      );
    case "an output":
      return (
        // Under `coerce` or in a form of the user's, a struct that rejects unknown keys rejects another side's too.
        (uses("deepStrict", "struct that rejects") &&
          uses("coerce", "withJSON") &&
          uses("intersection")) ||
        // A struct whose keys are all optional takes any object, before a hash is tried.
        (isFollowedBy("hashOf", (name) => name === "union") && uses("deepPartial"))
      );
    default:
      return false;
  }
}

const DECLARATIONS = [
  "named struct",
  "error",
  "sum",
  "frozen sum with a rule",
  "positional sum",
  "sum with a fallback",
  "plain sum",
  "frozen plain sum with a rule and a fallback",
  "group",
];

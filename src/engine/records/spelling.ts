// Which keys an input has used for the fields of a record.
import type { Keyed } from "../../support/values.js";
import type { Node } from "../node.js";
import type { Spelling } from "./types.js";

const NO_RENAMES: Spelling["renames"] = /* @__PURE__ */ new Map();
const NO_ALIASES: Spelling["aliases"] = [];

/** The spelling of a record that reads these keys and no others. */
export const exactly = (wireKeys: readonly string[]): Spelling => ({
  wireKeys,
  renames: NO_RENAMES,
  aliases: NO_ALIASES,
  choose: undefined,
});

/** For each field, the key under which `source` has it, or would have had it. */
export const keysIn = (
  { spelling }: Node<"record" | "variant">,
  source: Keyed,
): readonly string[] => (spelling.choose ? spelling.choose(source) : spelling.wireKeys);

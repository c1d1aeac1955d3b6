// Reading and checking what users pass to `define` and `defineStruct`.
import { lazyNode } from "../engine/lazy.js";
import { declarationRewriter } from "../engine/modifier.js";
import { createNode, findNode, nodeOf, type Node } from "../engine/node.js";
import { ANY, OPTIONAL } from "../engine/primitives.js";
import type { Rewrite } from "../engine/rewrite.js";
import { readFields } from "../kinds/records/struct.js";
import { DefinitionError, demand } from "../support/errors.js";
import { isArray, isPlain, isString } from "../support/values.js";
import type { Type } from "../type/static.js";
import { typeOf } from "../type/type.js";
import type { SelfInput, SelfOutput } from "./static/members.js";

export interface Members {
  readonly keys: readonly string[];
  readonly nodes: readonly Node[];
  readonly positional: boolean;
}

/**
 * Inside `define` or `defineStruct`, the Type that is being declared, at any depth.
 * @example define("Tree", { leaf: {}, branch: { children: arrayOf(self) } })
 */
export const self: Type<SelfInput, SelfOutput> = /* @__PURE__ */ typeOf(
  /* @__PURE__ */ createNode("leaf", "placeholder", {
    standsFor: "self",
    name: "self",
    converts: true,
    parse() {
      throw new DefinitionError(
        "self: stands for a sum only inside define or defineStruct; elsewhere, use lazy",
      );
    },
  }),
);

/** The pass that puts the declared Type, once it exists, in the place of `self`. */
export function binder(name: string, declared: () => Node): Rewrite {
  const bound = lazyNode(declared, name);
  return declarationRewriter((node) =>
    node.kind === "placeholder" && node.standsFor === "self" ? bound : undefined,
  );
}

/** A member declared by its name alone. It takes any value, but must be given. */
const anyGiven = /* @__PURE__ */ (() =>
  createNode("leaf", "unknown", {
    needsKey: true,
    primitives: ANY & ~OPTIONAL,
    parse: (value) => value,
  }))();

export function checkNames(
  names: readonly unknown[],
  place: string,
  taken: readonly unknown[] = [],
): asserts names is string[] {
  const seen = new Set(taken);
  for (const name of names) {
    demand(isString(name), `${place}: a name must be a string`);
    demand(
      name !== "_" && name !== "__proto__" && !name.startsWith("~"),
      `${place}: "${name}" is reserved; choose another name, with no leading ~`,
    );
    demand(!seen.has(name), `${place}: the name "${name}" is taken; choose another`);
    seen.add(name);
  }
}

function readPositional(member: unknown, place: string): [string, Node] {
  if (isString(member)) return [member, anyGiven];
  const [entry, surplus] = isPlain(member) ? Object.entries(member) : [];
  demand(entry && !surplus, `${place}: a positional member is a name, or one { name: Type }`);
  return [entry[0], nodeOf(entry[1], `${place}.${entry[0]}`)];
}

export function readMembers(declaration: unknown, place: string, tag?: string): Members {
  demand(
    !findNode(declaration, place),
    `${place}: expected members, got a Type; write { name: Type } or [{ name: Type }]`,
  );
  const positional = isArray(declaration);
  const entries = positional
    ? Array.from(declaration, (member) => readPositional(member, place))
    : [...readFields(declaration, place)];
  const keys = entries.map(([key]) => key);
  demand(
    !keys.includes(tag as string),
    `${place}: the member "${String(tag)}" is named as the tag; rename it, or choose another with the tag option`,
  );
  checkNames(keys, place, ["toJSON"]);
  return { keys, nodes: entries.map(([, node]) => node), positional };
}

/** The options that sums and named structs share. */
export interface MemberOptions<Frozen extends boolean = boolean> {
  /** Whether instances are frozen and read-only, which is also the quickest to construct. */
  readonly frozen?: Frozen | undefined;
  /** What becomes of a key that is no member. `"strip"` by default. */
  readonly unknownKeys?: "strip" | "reject" | undefined;
}

export function checkOptions(
  name: unknown,
  options: unknown,
  place: string,
  extra: readonly string[] = [],
): void {
  demand(isString(name) && name, `${place}: expected a name as the first argument`);
  demand(isPlain(options), `${name}: expected an object of options`);
  const known = ["frozen", "unknownKeys", ...extra];
  for (const key of Object.keys(options))
    demand(
      known.includes(key),
      `${name}: there is no option "${key}"; there are ${known.join(", ")}`,
    );
  demand(
    [undefined, "strip", "reject"].includes(options.unknownKeys as string),
    `${name}: unknownKeys must be "strip" or "reject"`,
  );
  demand(typeof (options.frozen ?? true) === "boolean", `${name}: frozen must be true or false`);
}

// The class of one variant or named struct.
import { execute, parseWith } from "../core/execute.js";
import { FAIL, failAt, refuse } from "../core/fault.js";
import { createNode, type Node, type UnknownKeys } from "../core/node.js";
import { errorOf } from "../core/validation-error.js";
import { createWalk } from "../core/walk.js";
import { defineOwn } from "../variant/properties.js";
import { DRAFTABLE, SHAPE, type Instance, type Roster, type Shape } from "../variant/shape.js";
import { prototypeOf, type Keyed } from "../variant/values.js";
import { writerOf } from "../wire/writer.js";
import type { Members } from "./declaration.js";
import { accept, refuseFrozen } from "./helpers.js";
import { membersNode, runMember, type Case } from "./variant-node.js";

export type Constructor = new (...args: unknown[]) => object;

export interface Blueprint extends Omit<Members, "nodes"> {
  readonly roster: Roster;
  readonly name: string;
  readonly label: string;
  readonly frozen: boolean;
  readonly unknownKeys: UnknownKeys;
  /** Whether its JSON form is its name alone. */
  readonly bare?: boolean;
  /** The helpers, predicates and methods. */
  readonly base: object;
  /** The members' Types. `self` differs for each subclass of a named struct. */
  readonly nodesFor: (Class: Constructor) => readonly Node[];
}

/** The object of members that a constructor's arguments stand for. */
export function sourceOf({ keys, positional, label }: Shape, args: readonly unknown[]): unknown {
  const most = positional ? keys.length : 1;
  if (args.length > most) {
    const walk = createWalk();
    const wanted = positional ? keys.join(", ") : `{ ${keys.join(", ")} }`;
    refuse(
      walk,
      args[most],
      `at most ${most} argument${most === 1 ? "" : "s"} (${wanted})`,
      "too_long",
    );
    throw errorOf(walk.fault, undefined, label);
  }
  if (!positional) return args[0] === undefined ? {} : args[0];
  const source: Keyed = {};
  args.forEach((arg, i) => (source[keys[i] as string] = arg));
  return source;
}

/** Checked members on their way to a constructor, past that of any subclass. */
let handoff: readonly [Constructor, unknown[]] | undefined;

export function instantiate(
  Class: Constructor,
  { keys, positional, roster }: Shape,
  values: unknown[],
): Instance {
  // A subclass's own constructor sees the arguments that a caller would have passed.
  const args =
    roster.tag !== undefined || positional
      ? values
      : [Object.fromEntries(keys.map((key, i) => [key, values[i]]))];
  const outer = handoff;
  handoff = [Class, values];
  try {
    return new Class(...args) as Instance; // Its prototype has the shape.
  } finally {
    handoff = outer;
  }
}

const classOf = (instance: object) => prototypeOf(instance)?.constructor as Constructor;

export function variantClass(blueprint: Blueprint): { Class: Constructor; variant: Case } {
  const { roster, name, label, keys, positional, frozen, unknownKeys, nodesFor } = blueprint;
  const { tag } = roster;
  const read = (nodes: readonly Node[], source: unknown) =>
    // With this `build`, the output is the list of values.
    parseWith(
      membersNode({ shape, unknownKeys, build: (values) => values }, nodes),
      source,
      undefined,
      label,
    ) as unknown[];

  const shape: Shape = {
    roster,
    name,
    label,
    keys,
    positional,
    position: roster.names.indexOf(name),
    make: (values, like) =>
      instantiate(like && tag === undefined ? classOf(like) : Variant, shape, values),
    accept(instance, position, value) {
      const [key, node] = [keys[position] as string, nodesFor(classOf(instance))[position] as Node];
      const walk = createWalk();
      const output = execute(
        createNode({ kind: "member", run: () => runMember(node, key, value, walk) }),
        value,
        walk,
      );
      if (output !== FAIL) return output;
      failAt(walk, key);
      throw errorOf(walk.fault, undefined, label);
    },
    encode(instance) {
      if (blueprint.bare) return name;
      const values = read(
        nodesFor(classOf(instance)).map(writerOf),
        Object.fromEntries(keys.map((key) => [key, instance[key]])),
      );
      const entries = keys.map((key, i) => [key, values[i]]);
      return Object.fromEntries(tag === undefined ? entries : [[tag, name], ...entries]) as unknown;
    },
  };

  let accessors: (PropertyDescriptor | undefined)[] | undefined;
  const tagProperty = { value: name, enumerable: true };

  class Variant {
    /** Also the proof that an object was built here, which no copy has. */
    readonly #values: unknown[];

    constructor(...args: unknown[]) {
      const handed = handoff?.[0] === new.target ? handoff[1] : undefined;
      if (handed) handoff = undefined;
      const values = (this.#values = handed ?? read(nodesFor(new.target), sourceOf(shape, args)));
      const fields = this as Keyed;
      if (frozen && tag !== undefined) fields[tag] = name;
      else if (tag !== undefined) Object.defineProperty(this, tag, tagProperty);
      accessors ??= frozen ? [] : nodesFor(new.target).map(Variant.#accessor);
      for (let i = 0; i < keys.length; i++) {
        const accessor = accessors[i];
        if (accessor) Object.defineProperty(this, keys[i] as string, accessor);
        else fields[keys[i] as string] = values[i];
      }
      if (frozen) Object.freeze(this);
    }

    static #accessor(this: void, node: Node, position: number): PropertyDescriptor | undefined {
      const key = keys[position] as string;
      if (node.kind === "unchecked" && key !== "then") return undefined;
      return {
        enumerable: true,
        get(this: Variant) {
          return this.#values[position];
        },
        set(this: Variant & Instance, value: unknown) {
          refuseFrozen(this, key);
          this.#values[position] = accept(this, position, value);
        },
      };
    }

    static owns(this: void, value: object): boolean {
      return #values in value;
    }
  }

  const { prototype, owns } = Variant;
  Reflect.deleteProperty(Variant, "owns");
  Object.setPrototypeOf(prototype, blueprint.base);
  Object.defineProperty(Variant, "name", { value: label });
  defineOwn(prototype, SHAPE, shape, false);
  defineOwn(prototype, DRAFTABLE, keys.length > 0, false);
  let singleton: unknown;
  const build = (values: unknown[]) =>
    values.length ? shape.make(values) : (singleton ??= Object.freeze(shape.make(values)));
  return {
    Class: Variant,
    variant: {
      shape,
      unknownKeys,
      owns,
      build,
      frozenPrototype: frozen && keys.length ? prototype : undefined,
    },
  };
}

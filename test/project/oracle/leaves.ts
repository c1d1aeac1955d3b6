// Models of types that hold no other model.
import { Box, Lamp, Money, Torch } from "./declarations.js";
import { literals, union, type Dice, type Model } from "./model.js";
import { literal, objectOf, ofClass, ofKind, WILDCARD } from "./patterns.js";

const MEMBERS = new Map<unknown, string>([
  [200, "Status.Ok"],
  [410, "Status.Gone"],
  ["red", "Color.Red"],
  ["blue", "Color.Blue"],
]);

/** Its last value stands for all that no pattern names. */
const endless = (dice: Dice, source: string, ...values: unknown[]): Model => ({
  source,
  values,
  isEndless: true,
  around: (value) =>
    value !== values.at(-1) && dice.chance(0.5)
      ? literal(value, MEMBERS.get(value))
      : ofKind(typeof value),
});

/** A pattern is the enum's member, its plain value or its kind. */
const members = (dice: Dice, source: string, ...values: unknown[]): Model => ({
  source,
  values,
  around: (value) =>
    dice.pick([literal(value, MEMBERS.get(value)), literal(value), ofKind(typeof value)]),
});

/** `Item` is the type parameter of each program. */
const anything = (dice: Dice, source: string): Model => ({
  source,
  values: [null, undefined, "x", "any other", 7],
  isEndless: true,
  around(value) {
    if (value === 7) return WILDCARD;
    return value === "any other" || (value === "x" && dice.chance(0.5))
      ? ofKind("string")
      : literal(value);
  },
});

const instance = (source: string, value: object): Model => ({
  source,
  values: [value],
  around: () => ofClass(value.constructor),
});

/** The subclass covers only its own instances. */
const lamps = (dice: Dice): Model => ({
  source: "Lamp",
  values: [new Lamp(true), new Lamp(false), new Torch(true), new Torch(false)],
  isEndless: true,
  around: (lamp) =>
    dice.chance(0.5) ? ofClass(lamp.constructor) : objectOf([["on", literal(lamp.on)]]),
});

function classes(dice: Dice): Model {
  const all = [
    lamps(dice),
    instance("Money", Money.zero),
    instance("Uint8Array", new Uint8Array()),
    instance("Date", new Date(0)),
    instance("Box<string>", new Box(String)),
    instance("Box<Item>", new Box(String)),
    instance("Map<string, Item>", new Map()),
    literals("a"),
    instance("Set<string>", new Set()),
  ];
  // The two boxes are never together, where their one class would stand for both.
  const first = dice.below(all.length);
  return union(all[first], all[(first + 2) % all.length]);
}

const plain = (dice: Dice) => [
  () => literals(true, false),
  () => literals("a", "b"),
  () => literals("a", "b", "c"),
  () => literals(0, 1),
  () => endless(dice, "string", "x", "any other"),
  () => union(endless(dice, "number", 7, -1), literals(null)),
  () => literals("a", null, undefined),
];

const wide = (dice: Dice) => [
  () => members(dice, dice.pick(["Status", "200 | 410", "Branded<Status>"]), 200, 410),
  () =>
    members(dice, dice.pick(["Color", '"red" | "blue"', 'Branded<"red" | "blue">']), "red", "blue"),
  () => endless(dice, dice.pick(["number", "Branded<number>"]), 200, 410, -1),
  () => endless(dice, dice.pick(["string", "Branded<string>"]), "red", "any other"),
  () => union({ ...literals(undefined), source: "void" }, literals("a")),
  () => anything(dice, dice.pick(["Item", "Item | null", "Item | undefined", "unknown", "any"])),
  () => classes(dice),
];

export const leaf = (dice: Dice): Model =>
  dice.pick(dice.isWide && dice.chance(0.6) ? wide(dice) : plain(dice))();

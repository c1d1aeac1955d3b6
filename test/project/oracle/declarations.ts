// What the oracle's programs may name. They are checked against this file, and run with its values.

export enum Status {
  Ok = 200,
  Gone = 410,
}

export enum Color {
  Red = "red",
  Blue = "blue",
}

export const KEY: unique symbol = Symbol("key");

export type Branded<Value> = Value & { readonly brand: "coin" };

export class Lamp {
  constructor(readonly on: boolean) {}
}

export class Torch extends Lamp {
  readonly beam = 1;
}

export class Money {
  private constructor(readonly cents: number) {}

  static readonly zero = new Money(0);
}

export class Box<Item> {
  constructor(readonly replace: (item: Item) => Item) {}
}

/** A subtype of an array, as a RegExp's match is. */
export interface Page<Item> extends Array<Item> {
  readonly cursor?: string;
  readonly total: number;
}

export interface NonEmpty<Item> extends ReadonlyArray<Item> {
  readonly 0: Item;
}

// What a match must cover, for each kind of value that can be matched.

export type Tag = string | number;

type TagOf<Value, Key extends string> = Value extends Tag
  ? Value
  : Value extends Record<Key, infer Name extends Tag>
    ? Name
    : never;

type WithTag<Value, Key extends string, Name> = Value extends unknown
  ? Name extends TagOf<Value, Key>
    ? Value
    : never
  : never;

export interface PlainCases<Value, Key extends string> {
  readonly plain: true;
  readonly variants: { [Name in TagOf<Value, Key>]: WithTag<Value, Key, Name> };
  readonly args: { [Name in TagOf<Value, Key>]: [value: WithTag<Value, Key, Name>] };
}

type PayloadOf<Value, Name, Key> = Value extends { readonly type: Name }
  ? Value[Key & keyof Value]
  : never;

/** Maybe and Result say which key holds each arm's argument; its type is in the value. */
export interface WrapperCases<Value, Keys> {
  readonly variants: { [Name in keyof Keys]: Extract<Value, { type: Name }> };
  readonly args: {
    [Name in keyof Keys]: Keys[Name] extends string
      ? [value: PayloadOf<Value, Name, Keys[Name]>]
      : [];
  };
}

export interface Matchable {
  "~cases"(): { readonly args: unknown; readonly variants: unknown };
}

export type CasesOf<Value> = [Value] extends [Matchable]
  ? ReturnType<Value["~cases"]>
  : [Value] extends [{ readonly "~payloads": infer Keys }]
    ? WrapperCases<Value, Keys>
    : PlainCases<Value, "type">;

// Metro passes a dependency, as well as the application, through this preset.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import { describe, expect, test } from "vitest";

const require = createRequire(import.meta.url);
const { transformSync } = require("@babel/core");

const library = require.resolve("sumguard/portable").replace(/cjs$/, "js");

const APPLICATION = `
import * as t from "sumguard";
const Size = t.define("Size", ["small", "large"]);
const variants = { water: {}, coffee: { size: Size, tags: t.setOf(t.string) } };
class Account extends t.defineStruct("Account", { cents: t.integer }) {
  label = "account";
  doubled() { return this.with({ cents: this.cents * 2 }); }
}
export const drinks = [false, true].map((frozen) => {
  const Drink = t.define("Drink", variants, { frozen });
  const coffee = Drink.coffee({ size: "small", tags: new Set(["iced"]) });
  const text = JSON.stringify(coffee.with({ size: Size.large }));
  return Drink.fromJSON(text).match({ water: 0, coffee: ({ size, tags }) => [size.type, ...tags] });
});
const account = Account.parse({ cents: 2 }).doubled();
export const accounts = [account instanceof Account, account.cents, account.label];
const { error } = t.struct({ size: Size }).validate({ size: 1 });
export const errors = [
  error instanceof t.ValidationError && error.message,
  t.Result.try(() => new Account({}), t.ValidationError).error.issues[0].code,
  t.Result.try(() => Size.small.match({}), t.MatchError).error.name,
];
export const equal = t.equals(new Map([[1, [Size.small]]]), new Map([[1, [Size.small]]]));
`;

describe.each(["default", "hermes-stable"])("the profile %s", (profile) => {
  function load(code: string, filename: string, sumguard?: unknown) {
    const presets = [["module:@react-native/babel-preset", { unstable_transformProfile: profile }]];
    const lowered = transformSync(code, { filename, presets, babelrc: false, configFile: false });
    const exports = {};
    const find = (name: string) => (name === "sumguard" ? sumguard : require(name));
    compileFunction(lowered.code, ["exports", "require"])(exports, find);
    return exports;
  }

  test("lowers the library and an application, which then works", () => {
    const sumguard = load(readFileSync(library, "utf8"), library);
    expect({ ...load(APPLICATION, "application.js", sumguard) }).toEqual({
      drinks: [
        ["large", "iced"],
        ["large", "iced"],
      ],
      accounts: [true, 4, "account"],
      errors: ["size: expected Size, got number", "missing", "UnmatchedVariantError"],
      equal: true,
    });
  });
});

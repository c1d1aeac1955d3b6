import * as t from "sumguard";
import { expectTypeOf, test } from "vitest";

declare const input: unknown;

class Account extends t.defineStruct("Account", { name: t.string, balance: t.number }) {
  deposit(amount: number) {
    return this.with({ balance: this.balance + amount });
  }
}
const account = new Account({ name: "cash", balance: 0 });

test("the class is a Type that gives the subclass", () => {
  expectTypeOf<t.Infer<typeof Account>>().toEqualTypeOf<Account>();
  expectTypeOf(Account.parse(input)).toEqualTypeOf<Account>();
  expectTypeOf(Account.validate(input).orThrow()).toEqualTypeOf<Account>();
  expectTypeOf(Account.fromJSON("{}")).toEqualTypeOf<Account>();
  expectTypeOf(t.parse(Account, input)).toEqualTypeOf<Account>();
  expectTypeOf(t.arrayOf(Account).parse(input)).toEqualTypeOf<Account[]>();
  expectTypeOf(t.struct({ a: t.optional(Account) }).parse(input).a).toEqualTypeOf<
    Account | undefined
  >();
  expectTypeOf(Account.or(t.null).parse(input)).toEqualTypeOf<Account | null>();
  expectTypeOf(Account.with(t.null).parse(input)).toEqualTypeOf<[Account, null]>();
  expectTypeOf(t.unknown.pipe(Account).parse(input)).toEqualTypeOf<Account>();
  expectTypeOf(
    t.compose(Account, (account) => account.deposit(1)).parse(input),
  ).toEqualTypeOf<Account>();
  if (input instanceof Account) expectTypeOf(input).toEqualTypeOf<Account>();
  if (Account.is(input)) expectTypeOf(input).not.toExtend<Account>();
});

test("it is taken where any Type is", () => {
  const first = <T>(item: t.Type<unknown, T>) => item.parse(input);
  expectTypeOf(first(Account).balance).toEqualTypeOf<number>();
});

test("it is a member like any other", () => {
  const Entry = t.define("Entry", { credit: [{ to: Account }], split: { to: t.arrayOf(Account) } });
  expectTypeOf(Entry.credit(account).to).toEqualTypeOf<Account>();
  expectTypeOf(Entry.split({ to: [{ name: "", balance: 0 }] }).to).toEqualTypeOf<Account[]>();
  Entry.credit(account).match({ credit: (to) => expectTypeOf(to).toEqualTypeOf<Account>(), _: 0 });
});

test("copies keep the subclass", () => {
  class Savings extends Account {
    readonly rate = 2;
  }
  expectTypeOf(account.deposit(1)).toEqualTypeOf<Account>();
  expectTypeOf(account.clone()).toEqualTypeOf<Account>();
  expectTypeOf(t.update(account, { name: "" })).toEqualTypeOf<Account>();
  expectTypeOf(Savings.parse(input).deposit(1)).toEqualTypeOf<Savings>();
  expectTypeOf(account.attributes()).toEqualTypeOf<{ name: string; balance: number }>();
});

test("a subclass may override a helper, and add statics", () => {
  class Money extends t.defineStruct("Money", [{ cents: t.integer }]) {
    static zero() {
      return new this(0);
    }

    override toString() {
      return `${this.cents}c`;
    }

    override equals(other: unknown) {
      return super.equals(other);
    }
  }
  expectTypeOf(Money.zero()).toEqualTypeOf<Money>();
  expectTypeOf(Money.zero().members()).toEqualTypeOf<[number]>();
});

test("self and shadowed names work as in a sum", () => {
  class Team extends t.defineStruct("Team", { members: t.arrayOf(t.self), size: t.number }) {}
  const team = new Team({ members: [{ members: [], size: 0 }], size: 1 });
  expectTypeOf(team.members[0]?.members[0]?.size).toEqualTypeOf<number | undefined>();
  expectTypeOf(team.with({ members: [team] })).toEqualTypeOf<Team>();
});

test("mistakes do not compile", () => {
  class Point extends t.defineStruct("Point", [{ x: t.number }], { frozen: true }) {}
  // @ts-expect-error It is frozen.
  new Point(1).x = 2;
  // @ts-expect-error It would throw.
  new Point(1).set("x", 2);
  // @ts-expect-error Its members are positional.
  new Point({ x: 1 });
  // @ts-expect-error A member is missing.
  new Account({ name: "cash" });
  // @ts-expect-error It has no tag.
  account.type;
  // @ts-expect-error There is nothing to match.
  account.match({ _: 0 });
  expectTypeOf({ ...new Point(1) }).not.toExtend<Point>();
});

import * as t from "sumguard";
import { typeOf } from "./same.js";

enum Role {
  Guest,
  Owner,
}

export const Id = t.brand(t.uuid, "Id");
export const User = t.struct({
  name: t.string.pipe(t.trim, t.minLength(1)),
  age: t.withDefault(t.integer.pipe(t.min(0)), 0),
  email: t.optional(t.email),
  note: t.exactOptional(t.nullable(t.string)),
});
interface User {
  name: string;
  age: number;
  email?: string | undefined;
  note?: string | null;
}

typeOf(User.parse(null)).is<User>(true);
typeOf([{}].map(User.parse)).is<User[]>(true);
typeOf([1, "a"].filter(t.string.is)).is<string[]>(true);
typeOf(([] as unknown[]).filter(t.string.is)).is<string[]>(true);
typeOf(t.validate(User, null, { maxIssues: 1 })).is<t.Result<User, t.ValidationError>>(true);
export const held: t.Type<unknown, User> = User;
export const input: t.Input<typeof User> = { name: "Ada" };
// @ts-expect-error a string is no Id until it is parsed
export const id: t.Infer<typeof Id> = "text";
// @ts-expect-error a check of another kind
t.string.pipe(t.positive);

export const Named = t.pick(User, "name");
export const Patch = t.partial(t.omit(User, "email", "note"));
export const Owner = t.extend(Named, { since: t.date });
export const Deep = t.deepPartial(t.deepStrict(t.struct({ owner: t.required(Owner) })));
typeOf(Patch.parse(null).age).is<number | undefined>(true);
typeOf(Owner.parse(null)).is<{ name: string; since: Date }>(true);
typeOf(Deep.parse(null).owner?.since).is<Date | undefined>(true);
typeOf(t.keyOf(Owner).parse(null)).is<"name" | "since">(true);

typeOf(t.enum(Role).parse(0)).is<Role>(true);
typeOf(t.literal("a", 1).or(t.nil).parse(0)).is<"a" | 1 | null | undefined>(true);
typeOf(t.union(t.bigint, t.instanceOf(Error)).parse(0)).is<bigint | Error>(true);
typeOf(Named.and(t.struct({ n: t.number })).parse(0)).is<{ name: string; n: number }>(true);
typeOf(t.tuple(t.string, t.boolean).parse(0)).is<[string, boolean]>(true);
typeOf(t.map.of(t.string.with(t.setOf(t.date))).parse(0)).is<Map<string, Set<Date>>>(true);
typeOf(t.hashOf(t.literal("a"), t.number).parse(0)).is<{ a?: number }>(true);
typeOf(t.iterableOf(t.symbol).parse(0)).is<symbol[]>(true);
typeOf(t.readonly(t.array.of(t.string)).parse(0)).is<readonly string[]>(true);
typeOf(t.withFallback(t.url, "").parse(0)).is<string>(true);

export const Length = t.string.pipe((text) => text.length, t.positive);
export const Range = t
  .struct({ from: t.number, to: t.number })
  .pipe(t.refine(({ from, to }) => from <= to, "is reversed", { path: ["to"] }));
export const Noted = t.annotate(t.withMessage(t.nonEmpty, "is empty"), { title: "Text" });
typeOf(Length.parse(0)).is<number>(true);
typeOf(Length.ensure(0)).is<string>(true);
typeOf(Range.parse(0)).is<{ from: number; to: number }>(true);
typeOf(t.compose(t.string, Noted, (text) => [text]).parse(0)).is<string[]>(true);

export interface Folder {
  folders: Folder[];
}
export const Folder: t.Type<Folder> = t.struct({ folders: t.arrayOf(t.lazy(() => Folder)) });

export const Row = t.schema({ id: Number, cells: [String, t.many(Boolean)] });
export const repeat = t.fn([t.string, t.integer], t.string, (text, times) => text.repeat(times));
typeOf(Row.parse(0)).is<{ id: number; cells: [string, ...boolean[]] }>(true);
typeOf(repeat("a", 2)).is<string>(true);

export function narrow(value: unknown, text: string) {
  if (!t.email.is(text)) typeOf(text).is<string>(true);
  if (Length.is(value)) typeOf(value).is<string>(true);
  const size = t
    .matchType(value)
    .when(Length, (length) => length)
    .otherwise(() => null);
  typeOf(size).is<number | null>(true);
  t.typecheck(value, t.date);
  typeOf(value).is<Date>(true);
}

export const Stored = t.json(Owner);
export const Query = t.coerce(User, { zone: "utc" });
export const Body = t.jsonText(User);
export const Pattern = t.withJSON(t.regexp, t.string, {
  encode: (regexp) => regexp.source,
  decode: (source) => new RegExp(source),
});
export const Described = t.withJSONSchema(User);
export const schema = t.toJSONSchema(User, { target: "draft-07", side: "output" });
export const description = t.describe(User);
typeOf(t.encode(Pattern, /a/)).is<t.Json>(true);
typeOf(Query.parse(0)).is<User>(true);
typeOf(Body.parse(new Uint8Array())).is<User>(true);
typeOf(t.fromStandard(Length).parse(0)).is<number>(true);
if (description.kind === "struct") typeOf(description.fields.map((f) => f.name)).is<string[]>(true);

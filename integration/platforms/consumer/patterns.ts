import * as t from "sumguard";
import { typeOf } from "./same.js";

enum Status {
  Ok = 200,
}

export const listed = <Item>(item: Item | null) =>
  t
    .match(item)
    .when(null, [])
    .when(t.noneOf(null), (given) => [given])
    .exhaustive();
export const rowsOf = <Data>(query: { data: Data | undefined }): Data[] =>
  t
    .match(query)
    .when({ data: t.noneOf(undefined) }, ({ data }) => [data])
    .otherwise([]);
export const hasId = <Value>(value: Value) => t.matches(value, { id: String });
export const dates: Date[] = listed(new Date());

export const area = t
  .match("3x4".match(/(\d)x(\d)/))
  .when([String, String, String], ([, width, height]) => +width * +height)
  .otherwise(0);
typeOf(area).is<number>(true);

export const incomplete = <Data>(status: number, flags: Record<string, boolean>, data: Data) => [
  // @ts-expect-error: other numbers are left
  t.match(status).when(Status.Ok, 0).exhaustive(),
  // @ts-expect-error: the key may be absent
  t.match(flags).when({ beta: Boolean }, 0).exhaustive(),
  // @ts-expect-error: the data may be anything
  t.match({ data }).when({ data: null }, 0).exhaustive(),
];

import { PGlite } from "@electric-sql/pglite";
import { asc, eq } from "drizzle-orm";
import { customType, jsonb, pgEnum, pgTable, serial, text } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";
import { Kysely, PGliteDialect, type Generated } from "kysely";
import * as t from "sumguard";
import { afterAll, beforeEach, describe, expect, expectTypeOf, test } from "vitest";
import {
  classDraft,
  ClassOrder,
  ClassPay,
  classPlaced,
  ClassStatus,
  draft,
  Pay,
  placed,
  Status,
  summary,
} from "./orders.js";

const postgres = await PGlite.create();
await postgres.exec(`
  create type status as enum (${Status.names.map((name) => `'${name}'`).join()});
  create table orders (id serial primary key, status status not null, was text not null, pay jsonb not null);`);
beforeEach(async () => void (await postgres.exec("truncate orders")));
afterAll(() => postgres.close());

const stored = async () =>
  (await postgres.query("select status, was, pay from orders order by id")).rows;
const ROWS = [
  { status: "draft", was: "draft", pay: { type: "cash" } },
  { status: "placed", was: "draft", pay: { type: "card", last4: "1234" } },
];

describe("Drizzle", () => {
  const db = drizzle(postgres);

  test("a plain enum and a plain sum go into text, pgEnum and jsonb, and come back", async () => {
    const orders = pgTable("orders", {
      id: serial(),
      status: pgEnum("status", Status.names)().notNull(),
      was: text({ enum: Status.names }).notNull(),
      pay: jsonb().$type<Pay>().notNull(),
    });
    await db
      .insert(orders)
      .values([draft, placed].map((order) => ({ ...order, was: Status.draft })));
    const rows = await db.select().from(orders).orderBy(asc(orders.id));
    const found = await db
      .select({ pay: orders.pay })
      .from(orders)
      .where(eq(orders.status, Status.placed));

    expectTypeOf(rows).toEqualTypeOf<{ id: number; status: Status; was: Status; pay: Pay }[]>();
    expect(await stored()).toEqual(ROWS);
    expect(rows.map(summary)).toEqual(["to pay by cash", "paid by 1234"]);
    expect(found).toStrictEqual([{ pay: placed.pay }]);
  });

  test("a variant of define goes through a custom column", async () => {
    const status = customType<{ data: t.Infer<typeof ClassStatus>; driverData: string }>({
      dataType: () => "text",
      toDriver: ({ type }) => type,
      fromDriver: ClassStatus.parse,
    });
    const pay = customType<{ data: t.Infer<typeof ClassPay> }>({
      dataType: () => "jsonb",
      toDriver: JSON.stringify,
      fromDriver: ClassPay.parse,
    });
    const orders = pgTable("orders", {
      id: serial(),
      status: status().notNull(),
      was: status().notNull(),
      pay: pay().notNull(),
    });
    await db
      .insert(orders)
      .values([classDraft, classPlaced].map((order) => ({ ...order, was: ClassStatus.draft })));

    expect(await stored()).toEqual(ROWS);
    expect(
      await db
        .select({ status: orders.status, pay: orders.pay })
        .from(orders)
        .orderBy(asc(orders.id)),
    ).toStrictEqual([classDraft, classPlaced]);
  });

  test("without that, a text column gets how the enum prints", async () => {
    const orders = pgTable("orders", {
      status: text(),
      was: text().$type<t.Infer<typeof ClassStatus>>(),
      pay: jsonb(),
    });
    await db
      .insert(orders)
      .values({ status: "draft", was: ClassStatus.draft, pay: classPlaced.pay });
    expect(await stored()).toEqual([{ status: "draft", was: "Status.draft", pay: placed.pay }]);
  });

  test("the names of define make a pgEnum too, and so do those from an object of constants", () => {
    const Role = t.definePlain("Role", Object.values({ ADMIN: "ADMIN" } as const));
    expect(pgEnum("role", Role.names).enumValues).toEqual(["ADMIN"]);
    expect(pgEnum("status", ClassStatus.names).enumValues).toEqual(["draft", "placed"]);
  });
});

describe("Kysely", () => {
  interface Database {
    orders: { id: Generated<number>; status: Status; was: Status; pay: Pay };
  }
  const db = new Kysely<Database>({ dialect: new PGliteDialect({ pglite: postgres }) });
  const selectAll = () => db.selectFrom("orders").select(["status", "pay"]).orderBy("id");

  test("a plain enum and a plain sum go into text, an enum type and jsonb, and come back", async () => {
    await db
      .insertInto("orders")
      .values([draft, placed].map((order) => ({ ...order, was: Status.draft })))
      .execute();

    expect(await stored()).toEqual(ROWS);
    expect((await selectAll().execute()).map(summary)).toEqual(["to pay by cash", "paid by 1234"]);
    expect(
      await selectAll()
        .where("status", "=", Status.placed)
        .where("was", "in", Status.names)
        .execute(),
    ).toStrictEqual([placed]);
  });

  test("a variant of define goes in as plain data, and is parsed on the way out", async () => {
    const rows = [classDraft, classPlaced].map((order) => ({ ...order, was: ClassStatus.draft }));
    await db.insertInto("orders").values(t.toPlain(rows)).execute();

    expect(await stored()).toEqual(ROWS);
    expect((await selectAll().execute()).map(ClassOrder.parse)).toStrictEqual([
      classDraft,
      classPlaced,
    ]);
  });
});

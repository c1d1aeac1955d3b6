// `withKeys` is called before it can see these parts, and must still reach them.
import * as t from "sumguard";
import { expect, test } from "vitest";
import { issuesOf, sent } from "../layout/support.js";

const snake = (type) => t.withKeys(type, "snake_case");
const ISO = "1970-01-01T00:00:00.000Z";
const Row = t.struct({ rowId: t.integer, seenAt: t.optional(t.date) });
const row = { rowId: 1, seenAt: new Date(ISO) };

test("a style around a ref renames that sum there, and nowhere else", () => {
  const { Book, Person } = t.defineGroup({
    Book: { novel: { writtenBy: snake(t.ref("Person")), editedBy: t.ref("Person") } },
    Person: { known: { lastName: t.string } },
  });
  const book = Book.novel({
    writtenBy: Person.known({ lastName: "Eliot" }),
    editedBy: Person.known({ lastName: "Lewes" }),
  });
  const data = {
    type: "novel",
    writtenBy: { type: "known", last_name: "Eliot" },
    editedBy: { type: "known", lastName: "Lewes" },
  };
  expect([Book.parse(data), JSON.parse(JSON.stringify(book))]).toStrictEqual([book, data]);
  expect(issuesOf(Book, { ...data, writtenBy: { type: "known" } })).toEqual([
    "writtenBy.last_name: expected string, got undefined",
  ]);
});

test("a style around self renames every level below the first", () => {
  const Step = t.define("Step", { go: { stepId: t.integer, nextStep: t.optional(snake(t.self)) } });
  const steps = Step.go({
    stepId: 1,
    nextStep: Step.go({ stepId: 2, nextStep: Step.go({ stepId: 3 }) }),
  });
  const data = {
    type: "go",
    stepId: 1,
    nextStep: { type: "go", step_id: 2, next_step: { type: "go", step_id: 3 } },
  };
  expect([Step.parse(data), sent(Step, steps)]).toStrictEqual([steps, data]);
});

test("a style around a parameter renames each argument, and reads its Dates", () => {
  const Box = t.defineGeneric("Box", (Item) => ({ full: { theItem: snake(Item) } }));
  const data = { type: "full", theItem: { row_id: 1, seen_at: ISO } };
  const box = Box.full({ theItem: row });
  expect([Box.of(Row).parse(data), sent(Box.of(Row), box)]).toStrictEqual([box, data]);
  expect(Box.of(t.string).parse({ type: "full", theItem: "aB" }).theItem).toBe("aB");
});

test("a style does not force a lazy Type, and renames it at its first use", () => {
  const Early = snake(t.struct({ firstRow: t.lazy(() => Late) }));
  const Late = Row;
  const data = { first_row: { row_id: 1, seen_at: ISO } };
  expect([Early.parse(data), sent(Early, { firstRow: row })]).toEqual([{ firstRow: row }, data]);
});

test("a given key reaches a lazy option of a union", () => {
  const Either = t.withKeys(t.struct({ rowId: t.string }).or(t.lazy(() => Row)), { rowId: "id" });
  expect([{ id: "a" }, { id: 1 }].map((data) => Either.parse(data))).toEqual([
    { rowId: "a" },
    { rowId: 1 },
  ]);
  expect(sent(Either, row)).toEqual({ id: 1, seenAt: ISO });
});

test("a wrong key behind lazy throws when data first reaches it", () => {
  const Missing = t.withKeys(
    t.lazy(() => Row),
    { rowID: "id" },
  );
  expect(() => Missing.parse({})).toThrow(
    "withKeys: the Type has no key rowID; it has rowId, seenAt",
  );
  const Clashing = snake(t.lazy(() => t.struct({ rowId: t.integer, rowID: t.integer })));
  expect(() => Clashing.parse({})).toThrow("rowId and rowID would both be row_id");
});

test("a struct may hold itself through a style", () => {
  const Folder = snake(
    t.struct({ folderId: t.integer, subFolders: t.arrayOf(t.lazy(() => Folder)) }),
  );
  const folder = { folderId: 1, subFolders: [{ folderId: 2, subFolders: [] }] };
  const data = { folder_id: 1, sub_folders: [{ folder_id: 2, sub_folders: [] }] };
  expect([Folder.parse(data), sent(Folder, folder)]).toEqual([folder, data]);
  expect(issuesOf(Folder, { folder_id: 1, sub_folders: [{ sub_folders: [] }] })).toEqual([
    "sub_folders.0.folder_id: expected integer, got undefined",
  ]);
  // A pass that made a new Type for each level would give a schema with no end.
  expect(JSON.stringify(t.toJSONSchema(Folder))).toContain('"$ref"');
});

// A client's types are generated from our components, and a program that uses them is compiled.
import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import openapiTS, { astToString } from "openapi-typescript";
import * as t from "sumguard";
import ts from "typescript";
import { expect, test } from "vitest";

const Pet = t.define("Pet", { cat: { lives: t.integer }, dog: { name: t.string } });
const Event = t.define("Event", { closed: {}, moved: { to: t.string } }, { tag: "kind" });
const Owner = t.struct({
  id: t.annotate(t.integer, { readOnly: true }),
  pets: t.arrayOf(Pet),
  last: t.nullable(Event),
  meta: t.object,
  labels: t.struct({ main: t.string }, { unknownKeys: "keep" }),
});

const CLIENT = `
import type { components } from "./api.js";
type Owner = components["schemas"]["Owner"];

export function describe(pet: Owner["pets"][number]): string {
  switch (pet.type) {
    case "cat":
      // @ts-expect-error: a cat has no name
      pet.name;
      return pet.lives.toFixed();
    case "dog":
      return pet.name.trim();
    default:
      return pet satisfies never;
  }
}

export function place(event: Exclude<Owner["last"], string | null>): string {
  switch (event.kind) {
    case "closed":
      return "nowhere";
    case "moved":
      return event.to.trim();
  }
}

export const owner: Owner = { id: 1, pets: [], last: null, meta: { a: 1 }, labels: { main: "", b: 2 } };
// @ts-expect-error: it is read-only
owner.id = 2;
`;

test.each([
  ["3.0.3", "openapi-3.0", "output"],
  ["3.1.0", "openapi-3.1", "output"],
  ["3.1.0", "openapi-3.1", "input"],
] as const)("a switch on a sum's tag narrows: %s, %s, %s", async (openapi, target, side) => {
  const named = { Owner, Pet, Cat: Pet.variants.cat, Dog: Pet.variants.dog, Event };
  const schemas = t.toJSONSchemas(named, { target, side });
  expect(schemas.Pet).toHaveProperty("discriminator");
  const document = {
    openapi,
    info: { title: "Pets", version: "1" },
    paths: {},
    components: { schemas },
  };

  const folder = fileURLToPath(new URL(`../.scratch/${target}-${side}`, import.meta.url));
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/api.ts`, astToString(await openapiTS(JSON.stringify(document))));
  writeFileSync(`${folder}/client.ts`, CLIENT);

  const options = {
    strict: true,
    noEmit: true,
    types: [],
    lib: ["lib.es2022.d.ts"],
    module: ts.ModuleKind.Preserve,
  };
  const program = ts.createProgram([`${folder}/client.ts`], options);
  expect(
    ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost(options)),
  ).toBe("");
});

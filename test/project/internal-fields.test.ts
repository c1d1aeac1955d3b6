// The build renames these fields in code, and cannot in text.
import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { INTERNAL_FIELDS } from "../../tsup.config.js";

const folder = new URL("../../src/compiler/", import.meta.url);

function wordsInText(name: string): string[] {
  const file = ts.createSourceFile(name, readFileSync(new URL(name, folder), "utf8"), 99);
  const words: string[] = [];
  const visit = (node: ts.Node) => {
    if (ts.isTemplateLiteralToken(node))
      words.push(...(node.text.match(/(?<=\.|static )\w+|\w+(?=[\w, ]* \} =)/g) ?? []));
    ts.forEachChild(node, visit);
  };
  visit(file);
  return words;
}

test("generated code names no field that the build renames", () => {
  const words = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .flatMap(wordsInText);
  expect(words).toEqual(expect.arrayContaining(["issuesLeft", "anchorNode", "has"]));
  expect(words.filter((word) => INTERNAL_FIELDS.includes(word))).toEqual([]);
});

// Two formats that others designed, as their own producers give them.

import { createRequire } from "node:module";
import { parse } from "acorn";
import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { sent } from "./support.js";

const require = createRequire(import.meta.url);

describe("ESTree, from acorn", () => {
  const [expr, stmt] = [t.ref("Expr"), t.ref("Stmt")];
  const at = { start: t.integer, end: t.integer };
  const operation = { ...at, left: expr, operator: t.string, right: expr };
  const callable = {
    ...at,
    id: t.nullable(expr),
    expression: t.boolean,
    generator: t.boolean,
    async: t.boolean,
    params: t.arrayOf(expr),
  };
  const { Expr, Stmt } = t.defineGroup(
    {
      Expr: {
        Identifier: { ...at, name: t.string },
        Literal: { ...at, value: t.union(t.string, t.number, t.boolean, t.null), raw: t.string },
        ArrayExpression: { ...at, elements: t.arrayOf(t.nullable(expr)) },
        BinaryExpression: operation,
        LogicalExpression: operation,
        AssignmentExpression: operation,
        UnaryExpression: { ...at, operator: t.string, prefix: t.boolean, argument: expr },
        ConditionalExpression: { ...at, test: expr, consequent: expr, alternate: expr },
        MemberExpression: {
          ...at,
          object: expr,
          property: expr,
          computed: t.boolean,
          optional: t.boolean,
        },
        CallExpression: { ...at, callee: expr, arguments: t.arrayOf(expr), optional: t.boolean },
        FunctionExpression: { ...callable, body: stmt },
        ArrowFunctionExpression: { ...callable, body: t.union(stmt, expr) },
        Other: { node: t.object },
      },
      Stmt: {
        ExpressionStatement: { ...at, expression: expr, directive: t.optional(t.string) },
        BlockStatement: { ...at, body: t.arrayOf(stmt) },
        ReturnStatement: { ...at, argument: t.nullable(expr) },
        IfStatement: { ...at, test: expr, consequent: stmt, alternate: t.nullable(stmt) },
        WhileStatement: { ...at, test: expr, body: stmt },
        FunctionDeclaration: { ...callable, body: stmt },
        VariableDeclaration: {
          ...at,
          kind: t.literal("var", "let", "const"),
          declarations: t.arrayOf(
            t.struct({
              type: t.literal("VariableDeclarator"),
              ...at,
              id: expr,
              init: t.nullable(expr),
            }),
          ),
        },
      },
    },
    { Expr: { frozen: true, fallback: "Other" }, Stmt: { frozen: true } },
  );
  const Program = t.struct({
    type: t.literal("Program"),
    ...at,
    body: t.arrayOf(Stmt),
    sourceType: t.string,
  });
  const treeOf = (source: string) =>
    JSON.parse(JSON.stringify(parse(source, { ecmaVersion: 2022 })));

  const SOURCE = `"use strict";
    function gcd(a, b) { while (b !== 0) { let rest = a % b; a = b; b = rest; } return a; }
    const pick = (list) => (list.length > 1 && !list[0] ? [null, , "x"] : function () { return; });
    if (pick(\`\${gcd(4, 6)}\`)) console.log(new Date(), -1.5); else { var done; }`;

  test("a program decodes, and encodes back equal", () => {
    expect(sent(Program, Program.parse(treeOf(SOURCE)))).toEqual(treeOf(SOURCE));
  });

  test("a match evaluates what the engine does", () => {
    const evaluate = (node: t.Infer<typeof Expr>): number =>
      t
        .match(node)
        .when({ type: "Literal", value: Number }, ({ value }) => value)
        .when({ type: "UnaryExpression", operator: "-" }, ({ argument }) => -evaluate(argument))
        .when({ operator: "+", left: Expr }, ({ left, right }) => evaluate(left) + evaluate(right))
        .when(
          { type: "BinaryExpression", operator: "*" },
          ({ left, right }) => evaluate(left) * evaluate(right),
        )
        .otherwise(NaN);
    const [statement] = Program.parse(treeOf("2 * (3 + -4.5) + 1")).body;
    expect(
      statement.match({ ExpressionStatement: ({ expression }) => evaluate(expression), _: NaN }),
    ).toBe(2 * (3 + -4.5) + 1);
  });

  test("a statement outside the subset is named by its path", () => {
    expect(() => Program.parse(treeOf("if (a) { for (;;); }"))).toThrow(
      /^body\[0\]\.consequent\.body\[0\]\.type: expected/,
    );
  });
});

describe("GitHub's recorded webhooks", () => {
  const open = <F extends t.Fields>(fields: F) => t.struct(fields, { unknownKeys: "keep" });
  const User = open({ login: t.string, siteAdmin: t.boolean, avatarUrl: t.url });
  const common = {
    number: t.integer,
    pullRequest: open({
      createdAt: t.isoDateTime,
      mergedAt: t.nullable(t.isoDateTime),
      user: User,
      requestedReviewers: t.arrayOf(User),
    }),
    repository: open({ fullName: t.string }),
    sender: User,
    organization: t.optional(t.object),
    installation: t.optional(open({ nodeId: t.string })),
  };
  const Event = t.define(
    "Event",
    {
      opened: common,
      closed: common,
      reviewRequested: { ...common, requestedReviewer: User },
      other: { payload: t.object },
    },
    { frozen: true, fallback: "other", unknownKeys: "reject" },
  );
  const Sent = t.withKeys(
    t.withLayout(Event, {
      kind: "internal",
      tag: "action",
      tags: { reviewRequested: "review_requested" },
    }),
    "snake_case",
  );
  const payloads = require("@octokit/webhooks-examples").find(
    ({ name }) => name === "pull_request",
  ).examples;

  test("each decodes, and encodes back equal, known or not", () => {
    const events = payloads.map((payload) => Sent.parse(payload));
    expect(new Set(events.map(({ type }) => type))).toEqual(new Set(Event.names));
    expect(events.map((event) => sent(Sent, event))).toEqual(payloads);
  });

  test("the members have their declared names, and an unknown action is kept whole", () => {
    for (const payload of payloads) {
      const read = Sent.parse(payload).match({
        reviewRequested: ({ requestedReviewer }) => requestedReviewer.avatarUrl,
        other: (event) => event.payload,
        _: ({ pullRequest }) => pullRequest.createdAt,
      });
      const known = {
        opened: payload.pull_request.created_at,
        closed: payload.pull_request.created_at,
        review_requested: payload.requested_reviewer?.avatar_url,
      };
      expect(read).toBe(known[payload.action] ?? payload);
    }
  });
});

// JSON-RPC and protobuf, as their specifications have them.
import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { issuesOf, sent } from "./support.js";

describe("JSON-RPC", () => {
  const Call = t.define("Call", {
    initialized: {},
    "tools/list": { cursor: t.optional(t.string), limit: t.withDefault(t.integer, 50) },
    subtract: [{ minuend: t.number }, { subtrahend: t.number }],
    page: [{ from: t.optional(t.integer) }, { to: t.optional(t.integer) }],
  });
  const SentCall = t.withLayout(Call, { kind: "adjacent", tag: "method", content: "params" });
  const header = { jsonrpc: t.literal("2.0"), id: t.union(t.integer, t.string, t.null) };
  const Header = t.partial(t.struct(header), "id");

  // A variant takes no further fields, so the header and the call are read and written side by side.
  const Request = t.withJSON(t.struct({ header: Header, call: Call }), t.object, {
    encode: ({ header, call }) => ({ ...header, ...(t.encode(SentCall, call) as object) }),
    decode: (message) => ({ header: Header.parse(message), call: SentCall.parse(message) }),
  });

  test.each([
    [{ id: 1, method: "subtract", params: [42, 23] }, Call.subtract(42, 23)],
    [{ id: "007", method: "tools/list", params: { limit: 5 } }, Call["tools/list"]({ limit: 5 })],
    [{ method: "initialized" }, Call.initialized],
  ])("a request is read and written back: %j", (parts, call) => {
    const message = { jsonrpc: "2.0", ...parts };
    const request = t.json(Request).parse(message);
    expect(request.call).toStrictEqual(call);
    expect(sent(Request, request)).toEqual(message);
  });

  test.each([undefined, null, {}, [], { _meta: {} }])("params of %j are no members", (params) => {
    expect(SentCall.parse({ method: "initialized", params })).toBe(Call.initialized);
  });

  test.each([{}, { params: null }])("params may be left out if no member is needed: %j", (rest) => {
    expect(SentCall.parse({ method: "tools/list", ...rest })).toEqual(
      Call["tools/list"]({ limit: 50 }),
    );
    expect(SentCall.parse({ method: "page", ...rest })).toEqual(Call.page(undefined, undefined));
    expect(issuesOf(SentCall, { method: "subtract", ...rest })[0]).toMatch(
      /^params: expected array/,
    );
  });

  test.each([1, "", [1]])("params of %j are something", (params) => {
    expect(issuesOf(SentCall, { method: "initialized", params })[0]).toMatch(
      /^params: expected null/,
    );
  });

  test("a form leaves params out too", () => {
    const read = (query) => t.coerce(SentCall).parse(new URLSearchParams(query));
    expect(read("method=tools/list").limit).toBe(50);
    expect(read("method=tools/list&params.limit=2").limit).toBe(2);
    expect(read("method=initialized&params.x=")).toBe(Call.initialized);
  });

  const Failure = t.struct({ code: t.integer, message: t.string, data: t.optional(t.unknown) });
  const Reply = t.withLayout(
    t.define("Reply", {
      ok: { ...header, result: t.unknown },
      failed: { ...header, error: Failure },
    }),
    { kind: "untagged" },
  );

  test.each([
    [{ id: 1, result: 19 }, "ok"],
    [{ id: "a", result: null }, "ok"],
    [{ id: 1, result: { error: {} } }, "ok"],
    [{ id: 1, error: { code: -32601, message: "No such method" } }, "failed"],
    [{ id: null, error: { code: -32700, message: "Bad JSON", data: [3] } }, "failed"],
  ])("a reply is read and written back: %j", (parts, name) => {
    const message = { jsonrpc: "2.0", ...parts };
    expect(Reply.parse(message).type).toBe(name);
    expect(sent(Reply, Reply.parse(message))).toEqual(message);
  });
});

describe("a protobuf oneof", () => {
  // A member that holds the empty message makes `encode` write `{}`, as protobuf needs.
  const Frame = t.define("Frame", {
    ping: [{ message: t.struct({}) }],
    text: [{ value: t.string }],
    chunk: { byteOffset: t.withDefault(t.bigint, 0n), data: t.bytes },
  });
  const Sent = t.withLayout(Frame, { kind: "external" });

  test.each([
    [{ ping: {} }, Frame.ping({})],
    [{ text: "" }, Frame.text("")],
    [
      { chunk: { byteOffset: "9007199254740993", data: "AQ==" } },
      Frame.chunk({ byteOffset: 2n ** 53n + 1n, data: Uint8Array.of(1) }),
    ],
  ])("is read and written back: %j", (message, frame) => {
    expect(Sent.parse(message)).toStrictEqual(frame);
    expect(sent(Sent, frame)).toEqual(message);
  });

  test("an empty message is a variant with no members too, under its policy for unknown keys", () => {
    const external = (options?) =>
      t.withLayout(t.define("Frame", { ping: {} }, options), { kind: "external" });
    expect([{}, { later: 1 }].map((ping) => external().parse({ ping }).type)).toEqual([
      "ping",
      "ping",
    ]);
    expect(issuesOf(external({ unknownKeys: "reject" }), { ping: { later: 1 } })).toEqual([
      "ping.later: unknown key",
    ]);
  });

  test("with no tag, an empty object is not a variant with no members", () => {
    expect(t.withLayout(t.define("Frame", { ping: {} }), { kind: "untagged" }).is({})).toBe(false);
  });
});
